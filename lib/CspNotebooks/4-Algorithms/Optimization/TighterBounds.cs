namespace CspNotebooks;

/// <summary>
/// Makes any complete algorithm optimize: after each solution it solves the problem again, with a constraint that the
/// next be better.
/// </summary>
public sealed record TighterBounds : CompleteSolver
{
    /// <summary>The algorithm for each round. The budget and the seed are those of the whole.</summary>
    public CompleteSolver Solver { get; init; } = new Backtracking { Inference = Inference.Engine };

    /// <inheritdoc/>
    public override string Name => $"tighter bounds by {Solver.Name}";

    internal override IEnumerable<int[]> Search(Run run) => Solver.Search(run);

    internal override IEnumerable<int[]> Improvements(Run run)
    {
        var tighter = run.Problem;
        while (run.On(tighter, () => Solver.Search(run).FirstOrDefault()) is { } solution)
        {
            yield return solution;
            tighter = run.Problem.Copy();
            tighter.Require(CostLimit.Below(run.Problem, run.Incumbent!.Cost));
            run.Observer?.Invoke(new Restarted());
        }
    }
}
