// Says what the student's revision did. The plan tells whether arcs wait in a "queue" or in a "to-do set".
function tellRevision(problem, plan, before, after) {
  const { arc, lost, queued, waiting } = after.revised;
  const names = arcs => list(arcs.map(other => other.name), 4);
  const sentences = [lost.length === 0 ? `${arc.name} is consistent, so nothing goes.` : loss()];
  if (before.revisions === 0 && plan.gone.length > 0) sentences.unshift('Node consistency came first.');
  if (queued.length > 0) sentences.push(`${names(queued)} ${queued.length === 1 ? 'goes' : 'go'} back in.`);
  if (waiting.length > 0) sentences.push(`${names(waiting)} ${waiting.length === 1 ? 'is' : 'are'} waiting already.`);
  const assigned = after.assigned.slice(before.assigned.length).map(step => problem.pair(...step));
  if (assigned.length > 0) sentences.push(`The ${plan.holder} is empty, so now comes ${list(assigned)}.`);
  if (assigned.length > 0 && after.queue.length > 0) sentences.push(`That brings back ${names(after.queue)}.`);
  return [...sentences, tellEnd(problem, plan, after)].join(' ').trimEnd();

  function loss() {
    const values = list(lost.map(value => problem.value(arc.x, value)));
    return `${arc.name} is inconsistent: ${problem.name(arc.x)} loses ${values}, ${lackOfSupport()}.`;
  }

  function lackOfSupport() {
    const { name, scope } = arc.constraint;
    const others = scope.filter(y => y !== arc.x);
    if (others.length === 0) return `which ${name} forbids`;
    if (others.length > 1) return `with which no values of ${list(others.map(problem.name))} satisfy ${name}`;
    const [y] = others;
    return `which no value of ${problem.name(y)} in ${problem.set(y, before.domains[y])} supports`;
  }
}

// Why a click on an arc does nothing, or null if the arc can be revised.
function tellObstacle(problem, plan, run, state, arc) {
  if (run.isOver(state)) return tellEnd(problem, plan, run.settled(state));
  if (state.queue.length === 0) return `The ${plan.holder} is empty: step forward to the next assignment.`;
  if (state.queue.includes(arc)) return null;
  return `${arc.name} is not in the ${plan.holder}, so it need not be tested now.`;
}

function tellEnd(problem, plan, state) {
  if (state.emptied !== null) {
    const given = list([...plan.premises, ...state.assigned.map(step => problem.pair(...step))]);
    return `${problem.name(state.emptied)} has no value left, so there is no solution${given && ` with ${given}`}.`;
  }
  if (state.queue.length > 0) return '';
  const end = `The ${plan.holder} is empty: every arc is consistent`;
  return isSolution(plan, state) ? `${end}, and the one value left in each domain makes a solution.` : `${end}.`;
}

// AC-3 has no arcs for a constraint on three variables, which may then be broken.
function isSolution(plan, state) {
  return plan.coversAll && state.queue.length === 0 && state.domains.every(domain => domain.length === 1);
}

function tellTally(own, state, isOver, algorithm) {
  const before = state.revisions - own;
  const yours = `You ${isOver ? 'took' : 'have made'} ${count(own, 'revision')}`;
  const sum = before > 0 ? `, after ${before} in the steps before: ${state.revisions} in all` : '';
  return `${yours}${sum}. Oldest arc first, the algorithm takes ${algorithm.revisions}.`;
}
