namespace CspNotebooks;

/// <summary>
/// An algorithm that, given time, meets every solution exactly once. Each of the lectures' tasks follows from that.
/// </summary>
public abstract record CompleteSolver : Solver
{
    /// <summary>About 400 MB of listed solutions.</summary>
    private const int MostStoredValues = 100_000_000;

    private protected CompleteSolver() { }

    public override Result Solve(Problem problem, CancellationToken cancellation = default) =>
        problem.Goal == Goal.Satisfy ? Find(problem, cancellation) : Best(problem, cancellation);

    /// <summary>Is there a solution?</summary>
    public Answer Exists(Problem problem, CancellationToken cancellation = default) =>
        new("Is there a solution?", Find(problem, cancellation), yesIfFound: true);

    /// <summary>The first solution, whatever its cost.</summary>
    public new Result Find(Problem problem, CancellationToken cancellation = default)
    {
        var run = Start(problem, cancellation);
        Solution[] first = [.. Solutions(run).Take(1)];
        return new(run, Name, first, first.Length);
    }

    /// <summary>The solutions one at a time: the search goes only as far as you read.</summary>
    /// <exception cref="SearchStoppedException">The budget ran out, or the run was cancelled.</exception>
    public IEnumerable<Solution> Enumerate(Problem problem, CancellationToken cancellation = default)
    {
        var run = Start(problem, cancellation);
        foreach (var solution in Solutions(run))
        {
            yield return solution;
        }

        if (run.StoppedBy is { } reason)
        {
            throw new SearchStoppedException(reason);
        }
    }

    /// <summary>Every solution, with their count.</summary>
    public Result All(Problem problem, CancellationToken cancellation = default)
    {
        var run = Start(problem, cancellation);
        int most = MostStoredValues / (problem.Variables.Count + 16);
        List<Solution> all = [.. Solutions(run).Take(most)];
        if (all.Count == most)
        {
            run.StoppedBy = StopReason.Memory;
        }

        return new(run, Name, all, all.Count) { Counted = true };
    }

    /// <summary>How many solutions there are, without keeping any.</summary>
    public Result Count(Problem problem, CancellationToken cancellation = default)
    {
        var run = Start(problem, cancellation);
        var count = run.Attempt(() => CountSolutions(run));
        return new(run, Name, [], count) { Counted = true };
    }

    /// <summary>
    /// How many solutions have an objective at least as good as <paramref name="bound"/>, give or take rounding.
    /// </summary>
    public Result CountWithin(Problem problem, double bound, CancellationToken cancellation = default)
    {
        var run = Start(WithObjective(problem), cancellation);
        if (double.IsNaN(bound))
        {
            throw new ModelException("The bound must be a number.");
        }

        double rounding = double.IsFinite(bound) ? Math.Clamp(1e-9 * Math.Abs(bound), 1e-9, 0.5) : 0;
        var count = run.Attempt(() => CountBelow(run, problem.Sign * bound + rounding));
        return new(run, Name, [], count) { Counted = true };
    }

    /// <summary>
    /// The solution with the best objective. A run that is stopped gives the best that it found, and its bound.
    /// </summary>
    public Result Best(Problem problem, CancellationToken cancellation = default)
    {
        var run = Start(WithObjective(problem), cancellation);
        var best = new Incumbent(run);
        run.Incumbent = best;
        foreach (int[] world in Worlds(run, Improvements))
        {
            best.Offer(world);
        }

        best.Prove(run.StoppedBy is null ? best.Cost : best.Bound);
        return new(run, Name, best);
    }

    /// <summary>
    /// Does a statement hold in every solution? It does exactly when no solution satisfies its negation.
    /// </summary>
    public Answer TrueInAllModels(Problem problem, Term statement, CancellationToken cancellation = default)
    {
        var doubted = problem.Copy();
        doubted.Require(!statement);
        return new($"Is {statement} true in all models?", Find(doubted, cancellation), yesIfFound: false);
    }

    /// <summary>Records the search up to its first solution, or up to <paramref name="limit"/> events.</summary>
    public SearchTrace Trace(
        Problem problem,
        int limit = SearchTrace.DefaultLimit,
        CancellationToken cancellation = default
    ) => Record(limit, solver => solver.Find(problem, cancellation));

    /// <summary>Records the search for all solutions, or up to <paramref name="limit"/> events.</summary>
    public SearchTrace TraceAll(
        Problem problem,
        int limit = SearchTrace.DefaultLimit,
        CancellationToken cancellation = default
    ) => Record(limit, solver => solver.All(problem, cancellation));

    /// <summary>Records the search for the best solution, or up to <paramref name="limit"/> events.</summary>
    public SearchTrace TraceBest(
        Problem problem,
        int limit = SearchTrace.DefaultLimit,
        CancellationToken cancellation = default
    ) => Record(limit, solver => solver.Best(problem, cancellation));

    /// <summary>
    /// The algorithm itself. It yields the same array for each solution, so counting copies none.
    /// </summary>
    internal abstract IEnumerable<int[]> Search(Run run);

    /// <summary>
    /// Solutions among which is a best one: all of them, unless the algorithm can skip those that are no better.
    /// </summary>
    internal virtual IEnumerable<int[]> Improvements(Run run) => Search(run);

    /// <summary>Counts by meeting each solution, unless the algorithm knows a shorter way.</summary>
    internal virtual BigInteger CountSolutions(Run run) => Worlds(run, Search).LongCount();

    /// <summary>Counts the solutions that cost less than a limit.</summary>
    internal virtual BigInteger CountBelow(Run run, double limit)
    {
        var limited = run.Problem.Copy();
        limited.Require(CostLimit.Below(run.Problem, limit));
        return run.On(limited, () => CountSolutions(run));
    }

    private protected sealed override Result FindFirst(Problem problem, CancellationToken cancellation) =>
        Find(problem, cancellation);

    private static Problem WithObjective(Problem problem) =>
        problem.Goal != Goal.Satisfy
            ? problem
            : throw new ModelException(
                "This problem has no objective, so no solution is better than another. "
                    + "Call Minimize, Maximize or Cost on it first."
            );

    /// <summary>Lazy, so that an algorithm's set-up is timed and can be stopped too.</summary>
    private static IEnumerable<int[]> Worlds(Run run, Func<Run, IEnumerable<int[]>> search)
    {
        return run.Watch(SetUpAndSearch());

        IEnumerable<int[]> SetUpAndSearch()
        {
            run.Incumbent?.Start();
            foreach (int[] world in search(run))
            {
                run.Observer?.Invoke(new SolutionFound(new(run.Problem, world)));
                yield return world;
            }
        }
    }

    private IEnumerable<Solution> Solutions(Run run) =>
        Worlds(run, Search).Select(world => new Solution(run.Problem, world));

    private SearchTrace Record(int limit, Func<CompleteSolver, Result> task)
    {
        List<SearchEvent> events = [];
        return new(events, task(this with { Observer = Keep })) { Solver = this };

        void Keep(SearchEvent happened)
        {
            if (events.Count >= limit)
            {
                throw new SearchStoppedException(StopReason.TraceLimit);
            }

            events.Add(happened);
            Observer?.Invoke(happened);
        }
    }
}
