namespace CspNotebooks;

/// <summary>The work that a run did. All but the time are the same on every machine.</summary>
public sealed record Statistics
{
    /// <summary>Values tried.</summary>
    public long Nodes { get; init; }

    /// <summary>
    /// Tests of a pair of values against all constraints on that pair, or of one tuple against one constraint.
    /// </summary>
    public long Checks { get; init; }

    /// <summary>Nodes that broke a constraint or emptied a domain.</summary>
    public long Failures { get; init; }

    /// <summary>The steps of a local search, restarts included, or the generations of a population.</summary>
    public long Steps { get; init; }

    /// <summary>
    /// Comparisons of two scores that a move rule keeps in a priority queue or a table. They test no constraint, so the
    /// checks leave them out.
    /// </summary>
    public long Comparisons { get; init; }

    /// <summary>From the built problem to the answer, the algorithm's own set-up included.</summary>
    public double Seconds { get; init; }

    public override string ToString()
    {
        string steps = Prose.Count(Steps, "step");
        string nodes = Prose.Count(Nodes, "node");
        string checks = Prose.Count(Checks, "check");
        if (Steps == 0)
        {
            return $"{nodes}, {checks}, {Prose.Count(Failures, "failure")}";
        }

        return Nodes == 0 ? $"{steps}, {checks}" : $"{steps}, {nodes}, {checks}";
    }
}
