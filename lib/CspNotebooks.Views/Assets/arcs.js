// Arc consistency, one move at a time. It is GAC, and also AC-3 when all constraints on a pair of variables come as
// one: the arc (X, Y) is then ⟨X, c⟩. A move gives a new state and leaves the old one, so undo has nothing to restore.
class ArcRun {
  // WaitingArcs writes the plan. Its arcs are in the order of the first queue, in which they also return.
  constructor(problem, plan) {
    this.arcs = plan.arcs.map(([x, c, name]) => ({ x, constraint: problem.constraints[c], name }));
    this.assignments = plan.assignments;
    const losses = plan.gone.map(([x, value, why]) => ({ x, value, why }));
    const isGone = (x, value) => losses.some(loss => loss.x === x && loss.value === value);
    this.start = {
      domains: problem.domains().map((domain, x) => domain.filter(value => !isGone(x, value))),
      losses,
      queue: this.arcs,
      assigned: [],
      revisions: 0,
      emptied: null,
    };
  }

  // The state after an arc is tested, with what that did as its "revised".
  revise(state, arc) {
    const { x, constraint } = arc;
    const lost = state.domains[x].filter(value => !this.hasSupport(state.domains.with(x, [value]), constraint));
    const next = this.narrowed(state, x, value => !lost.includes(value));
    next.queue = state.queue.filter(waiting => waiting !== arc);
    next.losses = [...state.losses, ...lost.map(value => ({ x, value, arc }))];
    next.revisions++;
    const affected = lost.length > 0 ? this.affected(next, x, constraint) : [];
    const queued = affected.filter(other => !next.queue.includes(other));
    next.queue.push(...queued);
    next.revised = { arc, lost, queued, waiting: affected.filter(other => !queued.includes(other)) };
    return next;
  }

  assignNext(state) {
    const [x, value] = this.assignments[state.assigned.length];
    const next = this.narrowed(state, x, left => left === value);
    next.assigned = [...state.assigned, [x, value]];
    next.queue = this.affected(next, x, null);
    return next;
  }

  // As in the library, the next assignment is made when the queue is empty.
  settled(state) {
    const isDue = state.queue.length === 0 && state.emptied === null && state.assigned.length < this.assignments.length;
    return isDue ? this.settled(this.assignNext(state)) : state;
  }

  isOver(state) {
    return state.emptied !== null || this.settled(state).queue.length === 0;
  }

  // The end of the algorithm's own run: it always takes the oldest arc.
  oldestFirst() {
    let state = this.start;
    while (!this.isOver(state)) state = this.settled(this.revise(state, state.queue[0]));
    return state;
  }

  narrowed(state, x, keeps) {
    const left = state.domains[x].filter(keeps);
    return { ...state, domains: state.domains.with(x, left), emptied: left.length === 0 ? x : null };
  }

  // The arcs that may have relied on a value of x, but for those of the constraint that removed it.
  affected(state, x, cause) {
    if (state.emptied !== null) return [];
    const isFree = y => !state.assigned.some(([assigned]) => assigned === y);
    const around = this.arcs.filter(({ constraint }) => constraint !== cause && constraint.scope.includes(x));
    return around.filter(arc => arc.x !== x && isFree(arc.x));
  }

  hasSupport(domains, constraint, world = [], position = 0) {
    if (position === constraint.scope.length) return constraint.holds(world);
    const x = constraint.scope[position];
    return domains[x].some(value => {
      world[x] = value;
      return this.hasSupport(domains, constraint, world, position + 1);
    });
  }
}
