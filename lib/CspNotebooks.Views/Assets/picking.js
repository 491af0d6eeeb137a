// What the views that take clicks have in common. Variables and values go by their positions, and a world holds one
// value for each variable.

// The problem as ProblemTables writes it.
function readProblem(json) {
  const [variables, constraints, tables] = JSON.parse(json);
  const problem = { variables: variables.map(([name, values]) => ({ name, values })) };
  problem.constraints = constraints.map(([name, scope, table]) => {
    const row = world => scope.reduce((row, x) => row * problem.variables[x].values.length + world[x], 0);
    return { name, scope, holds: world => tables[table][row(world)] === '1' };
  });
  problem.name = x => problem.variables[x].name;
  problem.value = (x, value) => problem.variables[x].values[value];
  problem.pair = (x, value) => `${problem.name(x)} = ${problem.value(x, value)}`;
  problem.set = (x, values) => `{${values.map(value => problem.value(x, value)).join(', ')}}`;
  problem.domains = () => problem.variables.map(variable => [...variable.values.keys()]);
  return problem;
}

function count(number, noun) {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

// "a, b and c", cut as Prose.List cuts it.
function list(items, most = 8) {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join() : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

function capital(text) {
  return text[0].toUpperCase() + text.slice(1);
}

// Of some elements, Tab stops at one alone. The arrow keys reach the others.
function makeTabStop(elements, stop) {
  for (const element of elements) element.setAttribute('tabindex', element === stop ? 0 : -1);
}

// Wires the buttons and keys of a view. onArrow gets the element in focus and the steps to the right and down.
function takeInput(view, { undo, reset, onArrow }) {
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  view.querySelector('.undo').addEventListener('click', undo);
  view.querySelector('.reset').addEventListener('click', reset);
  view.addEventListener('keydown', event => {
    const { key, target } = event;
    const isCommand = event.ctrlKey || event.metaKey || event.altKey;
    const undoes = isCommand ? key === 'z' : key === 'Backspace';
    const leaves = key === 'Escape' || (key === 'Enter' && event.shiftKey);
    // A real button is pressed by the browser.
    const presses = (key === 'Enter' || key === ' ') && !target.matches('button');
    if (leaves || (isCommand && !undoes)) return;

    // To a notebook, a plain letter is a command: it may cut the cell.
    event.stopPropagation();
    if (undoes) undo();
    else if (key in arrows) onArrow(target, ...arrows[key]);
    else if (presses) target.dispatchEvent(new MouseEvent('click'));
    else return;
    event.preventDefault();
  });
}

// A button that is disabled outright would lose the focus, and the notebook would get the next key.
function enable(button, enabled) {
  button.setAttribute('aria-disabled', !enabled);
}

// Starts each view of a kind once, as start.js does. One that is part of a stepper waits for the stepper.
function startEach(kind, start) {
  function startNew() {
    for (const view of document.querySelectorAll(`.csp [data-pick="${kind}"]`)) {
      const stepper = view.closest('.stepper');
      if (view.cspStarted || (stepper && !stepper.cspPause)) continue;
      view.cspStarted = true;
      view.classList.add('live');
      start(view);
    }
  }
  startNew();
  window[`cspWatch-${kind}`] ??= setInterval(startNew, 150);
}
