namespace CspNotebooks;

/// <summary>A propagator joins the queue.</summary>
/// <param name="Propagator">The agent.</param>
/// <param name="By">The variable whose change woke it; null at the start, and for the engine's own variables.</param>
/// <param name="Change">How that domain changed.</param>
public sealed record Woken(Propagator Propagator, Variable? By, Wake Change) : SearchEvent;

/// <summary>A propagator leaves the queue and runs. Its reasoning and its removals follow.</summary>
/// <param name="Propagator">The propagator that runs.</param>
public sealed record Ran(Propagator Propagator) : SearchEvent;

/// <summary>What a propagator saw, before it prunes because of it.</summary>
public abstract record Reasoning : SearchEvent;

/// <summary>
/// One way to give every variable a value within the constraint: a matching for alldifferent, a flow for gcc.
/// </summary>
/// <param name="Pairs">Each variable with its value.</param>
public sealed record Matched(IReadOnlyList<(Variable Variable, Value Value)> Pairs) : Reasoning;

/// <summary>
/// These variables can only take these values, and need all the room in them. With fewer values than that, the
/// constraint fails.
/// </summary>
/// <param name="Variables">The variables that compete.</param>
/// <param name="Values">All the values that they have between them.</param>
public sealed record HallSet(IReadOnlyList<Variable> Variables, IReadOnlyList<Value> Values) : Reasoning;

/// <summary>The linked list of an element, after an item has left it or before the values are read off it.</summary>
/// <param name="Index">The variable that chooses a position.</param>
/// <param name="Value">The variable that equals the item there.</param>
/// <param name="Items">All the items, in the order of their positions.</param>
/// <param name="Linked">The positions, from 1, that the links lead through.</param>
/// <param name="Unlinked">The position that has just left, or null if the values are being read.</param>
internal sealed record ItemsLinked(Variable Index, Variable Value, long[] Items, int[] Linked, int? Unlinked)
    : Reasoning;

/// <summary>From one time up to another, some tasks run wherever they start, and together need so much.</summary>
/// <param name="Starts">Those tasks.</param>
/// <param name="From">When the stretch begins.</param>
/// <param name="To">When it is over.</param>
/// <param name="Need">What they need together.</param>
/// <param name="Pushed">
/// The task that has no room beside them, or null if they overload the resource by themselves.
/// </param>
public sealed record CompulsoryPart(IReadOnlyList<Variable> Starts, long From, long To, long Need, Variable? Pushed)
    : Reasoning;

/// <summary>
/// A task and a set of others cannot all run within a stretch of time, so the task goes after them all, or before.
/// </summary>
/// <param name="Task">The task, or null if the set is too much by itself.</param>
/// <param name="Set">The others.</param>
/// <param name="After">Whether the task goes after the set.</param>
/// <param name="From">When the stretch begins.</param>
/// <param name="To">When it is over.</param>
/// <param name="Work">The sum of all those durations.</param>
public sealed record EdgeFound(Variable? Task, IReadOnlyList<Variable> Set, bool After, long From, long To, long Work)
    : Reasoning;

/// <summary>
/// What each side of an "or" would leave of a variable. A side that cannot hold leaves an empty domain.
/// </summary>
/// <param name="Variable">The variable that is looked at.</param>
/// <param name="Left">Its domain under each side.</param>
public sealed record SidesTried(Variable Variable, IReadOnlyList<Domain> Left) : Reasoning;

/// <summary>
/// The search goes on under a condition that is no assignment: one node. <see cref="Unassigned"/> with the same
/// variable takes it back.
/// </summary>
/// <param name="Variable">The variable under which the choice is filed.</param>
/// <param name="Condition">What holds on this branch.</param>
public sealed record Branched(Variable Variable, Term Condition) : SearchEvent;
