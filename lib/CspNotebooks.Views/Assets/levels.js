// The four levels of look-ahead, step for step as the library runs them. The order of the steps matters: a level stops
// at the first empty domain. PickValuesTests holds the two against each other.

// SearchState and Network in one. An arc has all constraints whose unassigned variables are its two ends.
class State {
  constructor(problem) {
    this.constraints = problem.constraints;
    this.domains = problem.domains();
    this.world = this.domains.map(() => null);
    this.arcs = this.domains.map(() => []);
    this.reasons = this.domains.map(() => []);
    this.depth = 0;
    this.emptied = null;
    for (const constraint of this.constraints) {
      if (constraint.scope.length === 2) this.join(constraint.scope, constraint);
    }
    for (const arcs of this.arcs) arcs.sort((a, b) => a.to - b.to);
  }

  get failed() {
    return this.emptied !== null;
  }

  isFree(x) {
    return this.world[x] === null;
  }

  unassigned() {
    return [...this.world.keys()].filter(x => this.isFree(x));
  }

  arcsFrom(x) {
    return this.arcs[x].filter(arc => this.isFree(arc.to));
  }

  arcsInto(x) {
    return this.arcsFrom(x).map(arc => arc.reverse);
  }

  join(pair, constraint) {
    const [from, to] = [Math.min(...pair), Math.max(...pair)];
    let arc = this.arcs[from].find(known => known.to === to);
    if (!arc) {
      arc = { from, to, members: [] };
      arc.reverse = { from: to, to: from, members: arc.members, reverse: arc };
      this.arcs[from].push(arc);
      this.arcs[to].push(arc.reverse);
    }
    arc.members.push(constraint);
    return arc;
  }

  // A larger constraint joins an arc when this leaves it two unassigned variables.
  assign(x, value) {
    this.depth++;
    this.world[x] = value;
    this.keep(x, this.domains[x].filter(left => left === value));
    this.tightened = [];
    for (const constraint of this.constraints) {
      const free = constraint.scope.filter(y => this.isFree(y));
      if (constraint.scope.includes(x) && free.length === 2) this.tightened.push(this.join(free, constraint));
    }
  }

  keep(x, values) {
    this.domains[x] = values;
    if (values.length === 0) this.emptied = x;
  }

  remove(x, value, reason) {
    this.reasons[x][value] = { ...reason, depth: this.depth };
    this.keep(x, this.domains[x].filter(left => left !== value));
  }

  // Removes a value of arc.from unless some value of arc.to goes with it. True if it went.
  removeUnsupported(arc, value) {
    const causes = new Set();
    for (const other of this.domains[arc.to]) {
      const world = this.world.with(arc.from, value).with(arc.to, other);
      const broken = arc.members.find(constraint => !constraint.holds(world));
      if (!broken) return false;
      causes.add(broken);
    }
    const isAhead = this.isFree(arc.to);
    this.remove(arc.from, value, { causes: [...causes], against: arc.to, among: this.domains[arc.to], isAhead });
    return true;
  }
}

function makeNodeConsistent(state) {
  for (const x of state.unassigned()) {
    const unary = state.constraints.filter(({ scope }) => scope.length === 1 && scope[0] === x);
    for (const value of state.domains[x]) {
      const broken = unary.find(constraint => !constraint.holds(state.world.with(x, value)));
      if (broken) state.remove(x, value, { causes: [broken], against: null });
    }
    if (state.failed) return;
  }
}

function revise(state, arc) {
  const before = state.domains[arc.from];
  for (const value of before) state.removeUnsupported(arc, value);
  return state.domains[arc.from].length < before.length;
}

function forwardCheck(state, assigned) {
  for (const arc of state.arcsInto(assigned)) {
    revise(state, arc);
    if (state.failed) return;
  }
}

// Partial look-ahead asks only the later unassigned variables for support. Full asks them all.
function sweep(state, full) {
  for (const x of state.unassigned()) {
    if (state.failed) return;
    const arcs = state.arcsFrom(x).filter(arc => full || arc.to > x);
    for (const value of state.domains[x]) arcs.some(arc => state.removeUnsupported(arc, value));
  }
}

// A set keeps its members in the order in which they came, so it serves as the queue.
function ac3(state, arcs) {
  const queue = new Set(arcs);
  while (queue.size > 0 && !state.failed) {
    const [arc] = queue;
    queue.delete(arc);
    if (!revise(state, arc)) continue;
    for (const incoming of state.arcsInto(arc.from)) {
      if (incoming !== arc.reverse) queue.add(incoming);
    }
  }
}

function lookAhead(full) {
  return {
    inferOnce: state => sweep(state, full),
    infer(state, assigned) {
      forwardCheck(state, assigned);
      sweep(state, full);
    },
  };
}

const levels = [
  { mark: 'FC', name: 'forward checking', infer: forwardCheck },
  { mark: 'PLA', name: 'partial look-ahead', ...lookAhead(false) },
  { mark: 'FLA', name: 'full look-ahead', ...lookAhead(true) },
  {
    mark: 'MAC',
    name: 'MAC',
    start: state => ac3(state, state.unassigned().flatMap(x => state.arcsFrom(x))),
    infer: (state, x) => ac3(state, [...state.arcsInto(x), ...state.tightened.flatMap(arc => [arc, arc.reverse])]),
  },
];

// What a level leaves after some assignments, as Inference.Propagate gives it.
function propagate(problem, level, assignments) {
  const state = new State(problem);
  makeNodeConsistent(state);
  if (!state.failed) level.start?.(state);
  if (!state.failed && assignments.length === 0) level.inferOnce?.(state);
  for (const [x, value] of assignments) {
    if (state.failed) break;
    state.assign(x, value);
    if (!state.failed) level.infer(state, x);
  }
  return state;
}
