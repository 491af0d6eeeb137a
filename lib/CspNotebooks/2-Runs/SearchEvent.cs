namespace CspNotebooks;

/// <summary>Something that an algorithm did. Views are built from these alone.</summary>
public abstract record SearchEvent;

/// <summary>A value is tried: one node of the search tree.</summary>
/// <param name="Variable">The variable that is assigned.</param>
/// <param name="Value">The value that it takes.</param>
public sealed record Assigned(Variable Variable, Value Value) : SearchEvent;

/// <summary>A value left a domain.</summary>
/// <param name="Variable">Whose domain.</param>
/// <param name="Value">The value.</param>
/// <param name="Against">The variable that had no support for it, if there is one.</param>
/// <param name="Causes">The constraints that ruled it out.</param>
public sealed record Pruned(Variable Variable, Value Value, Variable? Against, IReadOnlyList<Constraint> Causes)
    : SearchEvent;

/// <summary>The current node, or the problem itself before any node, cannot lead to a solution.</summary>
/// <param name="Violated">The constraint that the assignment breaks, if that is why.</param>
/// <param name="Emptied">The variable with no value left, if that is why.</param>
public sealed record Failed(Constraint? Violated, Variable? Emptied) : SearchEvent;

/// <summary>An assignment is taken back, and with it all that was pruned since.</summary>
/// <param name="Variable">The variable that is free again.</param>
public sealed record Unassigned(Variable Variable) : SearchEvent;

/// <summary>A variable has no more values to try, so the search backs up.</summary>
/// <param name="Variable">The variable whose values have all been tried.</param>
public sealed record Exhausted(Variable Variable) : SearchEvent
{
    /// <summary>If it does have values left, the bound or the constraint that none of them can meet.</summary>
    public Constraint? Hopeless { get; init; }
}

/// <summary>Every variable has a value, and every constraint holds.</summary>
/// <param name="Solution">The values that were found.</param>
public sealed record SolutionFound(Solution Solution) : SearchEvent;

/// <summary>Too many values left the ends of a domain to list them one by one.</summary>
/// <param name="Variable">The variable that is pruned.</param>
/// <param name="Left">What is left of its domain.</param>
/// <param name="Cause">The constraint that pruned it, if one is known.</param>
public sealed record Narrowed(Variable Variable, Domain Left, Constraint? Cause) : SearchEvent;

/// <summary>The search goes on with only part of a domain: one node. <see cref="Unassigned"/> takes it back.</summary>
/// <param name="Variable">The variable whose domain is split.</param>
/// <param name="Kept">The part that is searched now.</param>
public sealed record Split(Variable Variable, Domain Kept) : SearchEvent;

/// <summary>A variable's conflict set is now this: the earlier variables that are to blame for its failures.</summary>
/// <param name="Variable">The variable that fails.</param>
/// <param name="ConflictSet">The earlier variables that are to blame.</param>
public sealed record Blamed(Variable Variable, IReadOnlyList<Variable> ConflictSet) : SearchEvent;

/// <summary>
/// A variable has no value left, and the search goes back to the most recent culprit. With none, it ends.
/// </summary>
/// <param name="From">The variable that has no value left.</param>
/// <param name="To">The most recent culprit, or null if there is none.</param>
/// <param name="ConflictSet">All the culprits.</param>
public sealed record Jumped(Variable From, Variable? To, IReadOnlyList<Variable> ConflictSet) : SearchEvent
{
    /// <summary>Whether only the culprit is taken back, and the assignments made since stay.</summary>
    public bool KeepsAssignments { get; init; }
}

/// <summary>A no-good is stored: a constraint that every solution satisfies.</summary>
/// <param name="NoGood">The constraint that is stored.</param>
public sealed record Learnt(Constraint NoGood) : SearchEvent;

/// <summary>Limited discrepancy search starts again from the root.</summary>
/// <param name="Discrepancies">This round's number of choices against the heuristic.</param>
public sealed record RoundStarted(int Discrepancies) : SearchEvent
{
    /// <summary>Whether the round also takes the paths with fewer.</summary>
    internal bool AtMost { get; init; }
}

/// <summary>Two values no longer go together, because a third variable has no value that goes with both.</summary>
/// <param name="First">One variable of the pair.</param>
/// <param name="FirstValue">Its value.</param>
/// <param name="Second">The other variable of the pair.</param>
/// <param name="SecondValue">Its value.</param>
/// <param name="Via">The third variable, which has no value for the two.</param>
public sealed record PairRemoved(Variable First, Value FirstValue, Variable Second, Value SecondValue, Variable Via)
    : SearchEvent;

/// <summary>A variable's tables are joined, and it is projected out of the join.</summary>
/// <param name="Variable">The variable that is eliminated.</param>
/// <param name="Tables">The tables that mention it.</param>
/// <param name="Joined">Their join.</param>
/// <param name="Projected">The join without the variable, which takes their place.</param>
public sealed record Eliminated(Variable Variable, IReadOnlyList<Relation> Tables, Relation Joined, Relation Projected)
    : SearchEvent;

/// <summary>The search starts again from the root, with what it has learnt.</summary>
public sealed record Restarted : SearchEvent;
