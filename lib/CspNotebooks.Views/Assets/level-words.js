// Says what the levels did. An outcome is a level with the state that it leaves.

// Neighbouring levels of which the same is to be said share a sentence. tell(outcome) gives a verb, as it is for one
// level and for several, and the rest.
function sentencesOn(outcomes, tell) {
  const groups = [];
  for (const outcome of outcomes) {
    const words = tell(outcome);
    if (`${groups.at(-1)?.words}` !== `${words}`) groups.push({ words, names: [] });
    groups.at(-1).names.push(outcome.level.name);
  }
  return groups.map(({ words: [singular, plural, rest], names }) => {
    const subject = names.length === levels.length ? 'all four levels' : list(names);
    return capital(`${subject} ${names.length === 1 ? singular : plural} ${rest}.`);
  });
}

function because(problem, { causes, against, among, isAhead }) {
  const rules = list(causes.map(constraint => constraint.name), 3);
  if (against === null) return `${rules} forbids it`;
  if (!isAhead) return `it cannot go with ${problem.pair(against, among[0])} (${rules})`;
  return `no value of ${problem.name(against)} in ${problem.set(against, among)} supports it (${rules})`;
}

// What each level does with one value of an unassigned variable, and why.
function tellValue(problem, outcomes, x, value) {
  const sentences = sentencesOn(outcomes, ({ state }) => {
    const reason = state.reasons[x][value];
    if (reason) return ['removes', 'remove', `it: ${because(problem, reason)}`];
    return state.failed ? ['has', 'have', 'failed, and stopped with it still there'] : ['keeps', 'keep', 'it'];
  });
  return [`${problem.pair(x, value)}.`, ...sentences].join(' ');
}

// What each level made of the latest assignment.
function tellChoice(problem, outcomes, assignments) {
  const depth = assignments.length;
  const opening = depth === 0 ? 'Nothing is assigned.' : `${problem.pair(...assignments.at(-1))}.`;
  if (isSolved(outcomes)) return `${opening} Every variable has a value and every constraint holds: a solution.`;
  const sentences = sentencesOn(outcomes, outcome => outcome.state.failed ? failure(outcome) : pruning(outcome));
  return [opening, ...sentences, ending()].join(' ').trimEnd();

  function failure({ state }) {
    const x = state.emptied;
    if (state.depth < depth) {
      const when = state.depth === 0 ? 'before any assignment' : `at ${problem.pair(...assignments[state.depth - 1])}`;
      return ['has', 'have', `already failed, ${when}`];
    }
    if (!state.isFree(x)) return ['fails', 'fail', 'at once, having removed that value before'];
    return ['wipes', 'wipe', `out the domain of ${problem.name(x)}`];
  }

  // Forward checking is told by what has just gone, and each other level by what it lacks of the one before.
  function pruning(outcome) {
    const { state } = outcome;
    const weaker = outcomes[outcomes.indexOf(outcome) - 1];
    if (!weaker) {
      const fresh = state.reasons.flat().filter(reason => reason.depth === depth).length;
      return ['removes', 'remove', fresh === 0 ? 'nothing' : count(fresh, 'value')];
    }
    const lacking = x => weaker.state.domains[x].filter(value => !state.domains[x].includes(value));
    const more = state.unassigned().flatMap(x => lacking(x).map(value => problem.pair(x, value)));
    return more.length === 0 ? ['removes', 'remove', 'no more'] : ['also rules', 'also rule', `out ${list(more, 4)}`];
  }

  function ending() {
    if (!outcomes.some(({ state }) => state.failed)) return '';
    if (outcomes[0].state.failed) return depth === 0 ? 'There is no solution.' : 'This is a dead end: undo.';
    return 'No solution lies this way. Undo, or go on and see when forward checking finds that out.';
  }
}

function isSolved([{ state }]) {
  return !state.failed && state.unassigned().length === 0;
}
