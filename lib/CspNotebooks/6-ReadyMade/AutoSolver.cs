namespace CspNotebooks;

/// <summary>
/// The library's best search, for when the answer matters more than the algorithm: the propagation engine under
/// dom/wdeg, with restarts. It optimizes by ever tighter bounds. A crossword by words is filled through its letter
/// index instead.
/// </summary>
public sealed record AutoSolver : CompleteSolver
{
    /// <summary>The nodes that search may spend on soft constraints before elimination is tried.</summary>
    private const int HeadStart = 3000;

    /// <summary>The widest problem that is counted by elimination.</summary>
    private const int WidestCount = 12;

    private static readonly Backtracking ForCrosswords = new()
    {
        Inference = Crossword.IndexedArcConsistency,
        VariableOrder = VariableOrder.DomOverWdeg,
        ValueOrder = Crossword.LeastConstraining(look: int.MaxValue),
    };

    /// <summary>The propagation that it searches over.</summary>
    public PropagationEngine Engine { get; init; } = Inference.Engine;

    /// <inheritdoc/>
    public override string Name => "auto" + Engine.Name["engine".Length..];

    internal override IEnumerable<int[]> Search(Run run)
    {
        bool isCrossword = run.Problem.Constraints.Any(constraint => constraint is Crossing);
        return isCrossword ? ForCrosswords.Search(run) : new EngineSearch(run, Engine, optimizing: false).Solutions();
    }

    /// <summary>
    /// Soft constraints give weak bounds. So if a short search does not settle them, elimination gets its turn before a
    /// long one.
    /// </summary>
    internal override IEnumerable<int[]> Improvements(Run run)
    {
        bool hasSoftConstraints = run.Problem.Costs.Any(cost => cost is not TermCost);
        var search = new EngineSearch(run, Engine, optimizing: true);
        foreach (int[] world in search.Solutions(untilNodes: hasSoftConstraints ? HeadStart : long.MaxValue))
        {
            yield return world;
        }

        if (search.Finished)
        {
            yield break;
        }

        int[][]? best = UnlessRefused(() => VariableElimination.BestInFlatTables(run));
        foreach (int[] world in best ?? new EngineSearch(run, Engine, optimizing: true).Solutions())
        {
            yield return world;
        }
    }

    /// <summary>A narrow problem is counted by elimination, which need not meet each solution.</summary>
    internal override BigInteger CountBelow(Run run, double limit) =>
        UnlessRefused(() => CountIfNarrow(run, limit)) ?? base.CountBelow(run, limit);

    private static BigInteger? CountIfNarrow(Run run, double limit)
    {
        var steps = EliminationOrder.MinFill.Steps(run, ConstraintGraph.WithCosts(run.Problem));
        bool isNarrow = steps.All(step => step.Neighbours.Count <= WidestCount);
        return isNarrow ? new VariableElimination { MostRows = 1_000_000 }.CountBelow(run, limit) : null;
    }

    /// <summary>
    /// Elimination refuses what is too large for it. A mistake in the model itself will show again in the search.
    /// </summary>
    private static T? UnlessRefused<T>(Func<T> eliminate)
    {
        try
        {
            return eliminate();
        }
        catch (ModelException)
        {
            return default;
        }
    }
}
