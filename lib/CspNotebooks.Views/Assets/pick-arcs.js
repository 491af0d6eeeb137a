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

  // What the student's moves have painted over, to put back before the stepper goes on.
  let covered = [];

  function replayed(state, move) {
    if (move === null) return state;
    return move === 'assign' ? run.assignNext(state) : run.revise(state, run.arcs[move]);
  }

  function paint(element, look, text) {
    covered.push([element, element.dataset.s, text === undefined ? undefined : element.textContent]);
    element.dataset.s = look;
    if (text !== undefined) element.textContent = text;
  }

  function uncover() {
    for (const [element, look, text] of covered.toReversed()) paint(element, look ?? '', text);
    covered = [];
  }

  function paintArc(state, arc, line) {
    let [look, verdict] = [state.queue.includes(arc) ? 'todo' : 'consistent', ''];
    if (arc === state.revised.arc && !state.queue.includes(arc)) {
      [look, verdict] = state.revised.lost.length > 0 ? ['inconsistent', '✗'] : ['tested', '✓'];
    }
    paint(line, look);
    paint(line.querySelector('text'), '', verdict);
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
    const told = tellRevision(problem, plan, own.at(-2) ?? run.settled(base), state);
    const isOver = run.isOver(state);
    const score = tellTally(own.length, state, isOver, algorithm);
    paint(sentence, moodOf(state), isOver ? `${told} ${score}` : told);
    paint(tally, '', score);
  }

  function pick(arc) {
    stepper?.cspPause();
    const state = own.at(-1) ?? run.settled(base);
    if (run.isOver(state)) {
      paint(sentence, moodOf(state), tellEnd(problem, plan, state));
    } else if (!state.queue.includes(arc)) {
      paint(sentence, '', `${arc.name} is not in the ${plan.holder}: testing it now would remove nothing.`);
    } else {
      own.push(run.settled(run.revise(state, arc)));
      queue.focus({ preventScroll: true });
      show();
    }
  }

  function keepMoves(count) {
    own = own.slice(0, count);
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
  takeInput(stepper ? view : whole, { undo: () => keepMoves(-1), reset: () => keepMoves(0), onArrow });
  stepper?.addEventListener('csp-frame', event => {
    base = frames[event.detail];
    keepMoves(0);
  });
  whole.classList.add('takes-arcs');
  show();
}
startEach('arcs', startArcPicker);
