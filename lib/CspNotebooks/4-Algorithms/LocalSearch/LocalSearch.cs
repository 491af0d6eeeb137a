namespace CspNotebooks;

/// <summary>
/// The one loop of local search, with three parts to replace: how to start, how to move, and when to start again.
/// </summary>
public sealed record LocalSearch : LocalSolver
{
    /// <summary>How each step's move is chosen. By default, by min-conflicts.</summary>
    public MoveRule Moves { get; init; } = MoveRule.MinConflicts;

    /// <summary>When the search starts again. By default, never.</summary>
    public RestartRule Restarts { get; init; } = RestartRule.Never;

    /// <summary>How the first assignment is made. By default, at random.</summary>
    public StartRule From { get; init; } = StartRule.Random;

    /// <inheritdoc/>
    public override string Name =>
        Restarts.Name == RestartRule.AtOnce.Name
            ? "random sampling"
            : Prose.Commas(new[] { Moves.Name, Restarts.Name, From.Name }.Where(part => part != ""));

    private protected override bool IsBuiltIn => Moves.IsBuiltIn;

    /// <summary>Each round is one try: a start, and a walk from there. Only a solution or the budget ends it.</summary>
    private protected override int[] Search(Walk walk)
    {
        while (true)
        {
            From.Begin(walk, Restarts.Share);
            while (!walk.IsDone && !Restarts.StopsWalk(walk))
            {
                var move = Moves.Choose(walk);
                walk.Take(move);
            }

            if (walk.IsDone)
            {
                return walk.World;
            }
        }
    }

    /// <summary>
    /// Records each step, up to a solution or to <paramref name="limit"/> steps. At the end of a cell it shows as a
    /// stepper.
    /// </summary>
    public WalkTrace Trace(Problem problem, int limit = 300, CancellationToken cancellation = default)
    {
        List<SearchEvent> events = [];
        return new(events, Recording(events.Add, limit).Solve(problem, cancellation));
    }

    /// <summary>Records the conflicts, the temperature and the rate of acceptance of a run of any length.</summary>
    public WalkCurves Curves(Problem problem, CancellationToken cancellation = default) =>
        new(observer => Recording(observer).Solve(problem, cancellation));
}
