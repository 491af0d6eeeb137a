namespace CspNotebooks;

/// <summary>
/// The library's best search, for when the answer matters more than the algorithm: the propagation engine under dom/wdeg, with restarts.
/// It optimizes by ever tighter bounds. A crossword by words is filled through its letter index instead.
/// </summary>
public sealed record AutoSolver : CompleteSolver
{
    private const int HeadStart = 3000, WidestCount = 12;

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

    internal override IEnumerable<int[]> Search(Run run) =>
        run.Problem.Constraints.Any(constraint => constraint is Crossing) ? ForCrosswords.Search(run) : new EngineSearch(run, Engine, optimizing: false).Solutions();

    /// <summary>Soft constraints give weak bounds. So if a short search does not settle them, elimination gets its turn before a long one.</summary>
    internal override IEnumerable<int[]> Improvements(Run run)
    {
        var search = new EngineSearch(run, Engine, optimizing: true);
        foreach (int[] world in search.Solutions(untilNodes: run.Problem.Costs.All(cost => cost is TermCost) ? long.MaxValue : HeadStart))
        {
            yield return world;
        }

        foreach (int[] world in search.Finished ? [] : UnlessRefused(() => Buckets.Solve(run)) ?? new EngineSearch(run, Engine, optimizing: true).Solutions())
        {
            yield return world;
        }
    }

    /// <summary>A narrow problem is counted by elimination, which need not meet each solution.</summary>
    internal override BigInteger CountBelow(Run run, double limit) => UnlessRefused(() =>
        EliminationOrder.MinFill.Steps(run, ConstraintGraph.WithCosts(run.Problem)).All(step => step.Neighbours.Count <= WidestCount)
            ? new VariableElimination { MostRows = 1_000_000 }.CountBelow(run, limit)
            : (BigInteger?)null) ?? base.CountBelow(run, limit);

    /// <summary>Elimination refuses what is too large for it. A mistake in the model itself will show again in the search.</summary>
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
