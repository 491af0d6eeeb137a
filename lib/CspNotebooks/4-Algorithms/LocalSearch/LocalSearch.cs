namespace CspNotebooks;

/// <summary>The one loop of local search, with three parts to replace: how to start, how to move, and when to start again.</summary>
public sealed record LocalSearch : LocalSolver
{
    /// <summary>How each step's move is chosen. By default, by min-conflicts.</summary>
    public MoveRule Moves { get; init; } = MoveRule.MinConflicts;

    /// <summary>When the search starts again. By default, never.</summary>
    public RestartRule Restarts { get; init; } = RestartRule.Never;

    /// <summary>How the first assignment is made. By default, at random.</summary>
    public StartRule From { get; init; } = StartRule.Random;

    /// <inheritdoc/>
    public override string Name => Restarts.Name == RestartRule.AtOnce.Name ? "random sampling"
        : string.Join(", ", new[] { Moves.Name, Restarts.Name, From.Name }.Where(part => part != ""));

    private protected override bool IsBuiltIn => Moves.IsBuiltIn;

    /// <summary>Records each step, up to a solution or to <paramref name="limit"/> steps. At the end of a cell it shows as a stepper.</summary>
    public WalkTrace Trace(Problem problem, int limit = 300, CancellationToken cancellation = default)
    {
        List<SearchEvent> events = [];
        Budget budget = Budget ?? Budget.Default;
        Result result = (this with { Observer = events.Add + Observer, Budget = budget with { Steps = Math.Min(limit, budget.Steps ?? limit) } }).Solve(problem, cancellation);
        return new WalkTrace(events, result);
    }

    /// <summary>Records the conflicts, the temperature and the rate of acceptance of a run of any length.</summary>
    public WalkCurves Curves(Problem problem, CancellationToken cancellation = default) =>
        new(observer => (this with { Observer = observer + Observer }).Solve(problem, cancellation));

    private protected override int[] Search(Walk walk)
    {
        From.Begin(walk);
        while (!walk.IsDone())
        {
            walk.Run.CountStep();
            if (Restarts.IsDue(walk))
            {
                From.Restart(walk, Restarts.Share);
            }
            else
            {
                Step(walk, Moves.Choose(walk));
            }
        }

        return walk.World;
    }

    private static void Step(Walk walk, Move? move)
    {
        Move? tried = move ?? walk.Proposal?.Move;
        var (before, from) = (walk.Conflicts, tried is { } some ? walk.ValueOf(walk.Checked(some).Variable) : 0);
        double delta = walk.Run.Observer is not null && tried is { } priced ? walk.Delta(priced.Variable, priced.Value) : 0;
        if (move is { } made)
        {
            walk.Make(made);
        }

        walk.Run.Observer?.Invoke(tried is var (variable, value)
            ? new Stepped(variable, variable.ValueOf(from), variable.ValueOf(value), move is not null, delta, walk.Conflicts, walk.Proposal?.Temperature) { Evaluation = walk.Evaluation }
            : new Stayed(before) { Evaluation = walk.Evaluation });
        (walk.Step, walk.Proposal) = (walk.Step + 1, null);
    }
}
