// Show.PickValues: keeps the list of assignments, and paints what the levels leave after it over ValuePicker's drawing.
function startValuePicker(view) {
  const problem = readProblem(view.dataset.problem);
  const given = JSON.parse(view.dataset.given);
  const sentence = view.querySelector('.sentence');
  const explanation = view.querySelector('.explanation');
  const prompt = explanation.textContent;
  const choices = [...view.querySelectorAll('.choice')].map(element => {
    const [x, value] = element.dataset.c.split(' ').map(Number);
    return { element, x, value };
  });
  const elements = choices.map(choice => choice.element);
  let assignments = given;
  let outcomes = [];

  function valueOf(x) {
    return assignments.find(([assigned]) => assigned === x)?.[1];
  }

  function explain({ x, value }) {
    if (valueOf(x) === undefined) return tellValue(problem, outcomes, x, value);
    return `${problem.pair(x, valueOf(x))} is assigned. Undo takes back the latest assignment.`;
  }

  function choose(choice) {
    const { x, value } = choice;
    const { state } = outcomes[0];
    if (valueOf(x) !== undefined) {
      sentence.textContent = explain(choice);
    } else if (state.failed) {
      sentence.textContent = `Every level has failed, as ${problem.name(state.emptied)} has no value left.`;
    } else if (!state.domains[x].includes(value)) {
      sentence.textContent = `${problem.pair(x, value)} is ruled out: ${because(problem, state.reasons[x][value])}.`;
    } else {
      show([...assignments, [x, value]]);
    }
  }

  // A value's look and mark, and what a screen reader says after its name.
  function standingOf(x, value) {
    if (valueOf(x) === value) return { look: 'chosen', status: ', assigned' };
    if (valueOf(x) !== undefined) return { look: 'unused', status: ', not taken' };
    const level = outcomes.find(({ state }) => state.reasons[x][value])?.level;
    if (!level) return { look: 'left' };
    const look = level === levels[0] ? 'gone' : 'gone beyond';
    return { look, mark: level.mark, status: `, removed by ${level.name}` };
  }

  function paintChoice({ element, x, value }) {
    const { look, mark = '', status = '' } = standingOf(x, value);
    element.dataset.s = look;
    element.querySelector('.mark').textContent = mark;
    element.setAttribute('aria-label', problem.pair(x, value) + status);
  }

  // A variable's column, region or row.
  function paintPlace(element) {
    const x = +element.dataset.x;
    const chosen = choices.find(choice => choice.x === x && choice.value === valueOf(x));
    const isWipedOut = !chosen && outcomes.some(({ state }) => state.emptied === x);
    element.dataset.s = isWipedOut ? 'failed' : chosen?.element.dataset.paint ?? '';
  }

  function paintTable() {
    const table = view.querySelector('.levels');
    const briefs = JSON.parse(table.dataset.briefs);
    outcomes.forEach(({ state }, column) => {
      const weaker = outcomes[column - 1]?.state ?? state;
      state.domains.forEach((domain, x) => {
        const cell = table.tBodies[0].rows[x].cells[column + 1];
        cell.textContent = domain.map(value => briefs[x][value]).join(' ') || '∅';
        cell.dataset.s = domain.length < weaker.domains[x].length ? 'fewer' : '';
        if (!state.isFree(x)) cell.dataset.s = 'chosen';
        if (domain.length === 0) cell.dataset.s = 'failed';
      });
      table.tFoot.rows[0].cells[column + 1].textContent = state.failed ? '✗ fails' : '';
    });
  }

  function show(wanted, opening = '') {
    assignments = wanted;
    outcomes = levels.map(level => ({ level, state: propagate(problem, level, assignments) }));
    choices.forEach(paintChoice);
    view.querySelectorAll('[data-x]').forEach(paintPlace);
    paintTable();
    sentence.textContent = opening + tellChoice(problem, outcomes, assignments);
    sentence.dataset.s = outcomes.some(({ state }) => state.failed) ? 'failed' : '';
    if (isSolved(outcomes)) sentence.dataset.s = 'solved';
    explanation.textContent = prompt;
    view.querySelector('.tally').textContent = assignments.map(step => problem.pair(...step)).join(', ');
    enable(view.querySelector('.undo'), assignments.length > 0);
    enable(view.querySelector('.reset'), `${assignments}` !== `${given}`);
  }

  function undo() {
    if (assignments.length > 0) show(assignments.slice(0, -1), `Took back ${problem.pair(...assignments.at(-1))}. `);
  }

  // On the board a variable is a column. Elsewhere its values stand in a row.
  function onArrow(target, right, down) {
    const from = choices.find(choice => choice.element === target);
    if (!from) return view.querySelector('.choice[tabindex="0"]').focus();
    const [toVariable, toValue] = view.querySelector('.board') ? [right, down] : [down, right];
    const domain = choices.filter(choice => choice.x === from.x + toVariable);
    domain[Math.min(from.value + toValue, domain.length - 1)]?.element.focus();
  }

  for (const choice of choices) {
    const { element } = choice;
    element.setAttribute('role', 'button');
    element.addEventListener('click', () => choose(choice));
    element.addEventListener('pointerenter', () => explanation.textContent = explain(choice));
  }
  view.addEventListener('focusin', ({ target }) => {
    const choice = choices.find(({ element }) => element === target);
    if (!choice) return;
    makeTabStop(elements, target);
    explanation.textContent = explain(choice);
  });

  // A screen reader takes an image as a whole, and would find no button in it.
  view.querySelector('svg')?.setAttribute('role', 'group');
  makeTabStop(elements, (choices.find(({ x }) => valueOf(x) === undefined) ?? choices[0]).element);
  takeInput(view, { undo, reset: () => show(given), onArrow });
  show(given);
}
startEach('values', startValuePicker);
