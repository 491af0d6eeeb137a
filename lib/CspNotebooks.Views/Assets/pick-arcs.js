// Lets the student revise the arcs of a NetworkPanel: from the start in Show.PickArcs, and in a stepper from the frame
// that it shows.
function startArcPicker(view) {
  const problem = readProblem(view.dataset.problem);
  const plan = JSON.parse(view.dataset.plan);
  const run = new ArcRun(problem, plan);
  const algorithm = run.oldestFirst();
  const stepper = view.closest('.stepper');
  const whole = stepper ?? view.closest('.picker');
  const sentence = whole.querySelector('.sentence');
  const queue = view.querySelector('.queue');
  const lines = [...whole.querySelectorAll('.network .arc')];
  const nodes = [...whole.querySelectorAll('.network .variable')];

  // The state at each frame of the stepper, and then after each of the student's moves.
  const frames = [run.start];
  for (const move of plan.moves) frames.push(replayed(frames.at(-1), move));
  let base = frames[stepper?.querySelector('input[type=range]').value ?? 0];
  let own = [];

  // Each puts back something that the student's moves have painted over, so that the stepper can go on.
  const restorers = [];

  function replayed(state, move) {
    if (move === null) return state;
    return move === 'assign' ? run.assignNext(state) : run.revise(state, run.arcs[move]);
  }

  function paint(element, look, text) {
    const oldLook = element.dataset.s ?? '';
    restorers.push(() => element.dataset.s = oldLook);
    element.dataset.s = look;
    if (text === undefined) return;
    const oldText = element.textContent;
    restorers.push(() => element.textContent = oldText);
    element.textContent = text;
  }

  function uncover() {
    while (restorers.length > 0) restorers.pop()();
  }

  function lookOf({ queue, revised }, arc) {
    if (queue.includes(arc)) return 'todo';
    if (arc !== revised.arc) return 'consistent';
    return revised.lost.length > 0 ? 'inconsistent' : 'tested';
  }

  function paintArc(state, arc, line) {
    const look = lookOf(state, arc);
    paint(line, look);
    paint(line.querySelector('text'), '', { inconsistent: '✗', tested: '✓' }[look] ?? '');
  }

  function paintVariable(state, x, node) {
    const isRevised = x === state.revised.arc.x;
    const role = isRevised ? 'active' : '';
    paint(node, x === state.emptied ? 'failed' : role);
    node.querySelectorAll('.member').forEach((member, value) => {
      const loss = state.losses.find(one => one.x === x && one.value === value);
      const text = problem.value(x, value);
      if (loss) {
        paint(member, isRevised && state.revised.lost.includes(value) ? 'gone fresh' : 'gone');
        paint(member.querySelector('title'), '', loss.why ?? `${problem.name(x)} lost ${text} to ${loss.arc.name}`);
      } else {
        paint(member, state.domains[x].includes(value) ? '' : 'unused');
        paint(member.querySelector('title'), '', text);
      }
    });
  }

  function paintQueue(state) {
    const hadFocus = queue.contains(document.activeElement);
    // The focus waits on the list while its buttons are replaced, or the notebook would take it.
    if (hadFocus) queue.focus({ preventScroll: true });
    queue.replaceChildren(...state.queue.map(arc => entry(arc, state.revised?.queued.includes(arc))));
    const buttons = queue.querySelectorAll('button');
    makeTabStop(buttons, buttons[0]);
    if (hadFocus) buttons[0]?.focus({ preventScroll: true });
  }

  function entry(arc, isFresh) {
    const item = document.createElement('li');
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: arc.name });
    button.dataset.s = isFresh ? 'fresh' : '';
    button.addEventListener('click', () => pick(arc));
    for (const event of ['focus', 'pointerenter']) button.addEventListener(event, () => point(arc));
    for (const event of ['blur', 'pointerleave']) button.addEventListener(event, () => point(null));
    item.append(button);
    return item;
  }

  // Shows where in the drawing an arc of the queue is.
  function point(arc) {
    lines.forEach((line, i) => line.classList.toggle('pointed', run.arcs[i] === arc));
  }

  function moodOf(state) {
    if (state.emptied !== null) return 'failed';
    return isSolution(plan, state) ? 'solved' : '';
  }

  function show() {
    const state = own.at(-1) ?? base;
    const tally = view.querySelector('.tally');
    uncover();
    point(null);
    paintQueue(state);
    whole.classList.toggle('by-hand', own.length > 0);
    for (const button of view.querySelectorAll('.undo, .reset')) enable(button, own.length > 0);
    if (own.length === 0) return;

    run.arcs.forEach((arc, i) => paintArc(state, arc, lines[i]));
    nodes.forEach((node, x) => paintVariable(state, x, node));
    const told = tellRevision(problem, plan, own.at(-2) ?? base, state);
    const isOver = run.isOver(state);
    const score = tellTally(own.length, state, isOver, algorithm);
    paint(sentence, moodOf(state), isOver ? `${told} ${score}` : told);
    paint(tally, '', score);
  }

  function pick(arc) {
    stepper?.cspPause();
    const state = own.at(-1) ?? base;
    const obstacle = tellObstacle(problem, plan, run, state, arc);
    if (obstacle) return paint(sentence, moodOf(state), obstacle);
    own.push(run.settled(run.revise(state, arc)));
    queue.focus({ preventScroll: true });
    show();
  }

  function undo() {
    own.pop();
    show();
  }

  function reset() {
    own = [];
    show();
  }

  function onArrow(target, right, down) {
    const buttons = [...queue.querySelectorAll('button')];
    const at = buttons.indexOf(target);
    const next = at < 0 ? buttons[0] : buttons[at + right + down];
    if (!next) return;
    makeTabStop(buttons, next);
    next.focus();
  }

  lines.forEach((line, i) => line.addEventListener('click', () => pick(run.arcs[i])));
  takeInput(stepper ? view : whole, { undo, reset, onArrow });
  stepper?.addEventListener('csp-frame', event => {
    base = frames[event.detail];
    reset();
  });
  whole.classList.add('takes-arcs');
  show();
}
startEach('arcs', startArcPicker);
