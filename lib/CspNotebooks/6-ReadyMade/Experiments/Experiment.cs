namespace CspNotebooks;

/// <summary>Runs seeded algorithms many times.</summary>
public static class Experiment
{
    /// <summary>Makes something that shows, in the host, how many runs of how many are done.</summary>
    internal static Func<Action<int, int>?> HostProgress { get; set; } = () => null;

    /// <summary>
    /// Runs each algorithm with the seeds 1 to <paramref name="runs"/>, on all cores. Each run has its algorithm's
    /// whole budget.
    /// </summary>
    public static RunTimeDistribution Run(Problem problem, int runs, params IEnumerable<Solver> solvers) =>
        Run(problem, runs, solvers, threads: null);

    /// <param name="problem">What to solve.</param>
    /// <param name="runs">How many seeds to try, from 1.</param>
    /// <param name="solvers">The algorithms.</param>
    /// <param name="threads">
    /// How many runs go at once. With none, one for each core. It changes no result but the times.
    /// </param>
    /// <param name="cancellation">Stops the experiment. Runs that had not finished count as unsolved.</param>
    public static RunTimeDistribution Run(
        Problem problem,
        int runs,
        IEnumerable<Solver> solvers,
        int? threads,
        CancellationToken cancellation = default
    )
    {
        var all = Compare.NotEmpty([.. solvers]);
        if (runs is < 1 or > 1_000_000 || threads < 1)
        {
            throw new ModelException("An experiment needs from 1 to 1,000,000 runs, and at least 1 thread.");
        }

        // The algorithms take turns, so a stop is fair to all.
        var seeded = Enumerable.Range(1, runs).SelectMany(seed => all.Select(solver => solver with { Seed = seed }));
        var rounds = InParallel([.. seeded], threads, HostProgress(), Try, cancellation).Chunk(all.Count).ToList();
        var samples = all.Select((solver, i) => new Sample(solver.Name, [.. rounds.Select(round => round[i])]));
        return new(problem.Name, [.. samples]);

        Trial Try(Solver solver, CancellationToken stop)
        {
            if (stop.IsCancellationRequested)
            {
                return new(solver.Seed, false, new(), StopReason.Cancelled);
            }

            var result = solver.Solve(problem, stop);
            bool proved = result.Status is Status.Optimal or Status.Unsatisfiable;
            double? target = (solver as LocalSolver)?.Target ?? (solver as ImprovingSolver)?.Target;
            bool missedTarget = problem.Sign * (result.Objective - target) > 0;
            bool found = result is { Solution: not null, StoppedBy: null } && !missedTarget;
            return new(solver.Seed, proved || found, result.Statistics, result.StoppedBy);
        }
    }

    /// <summary>Runs differ wildly in length, so each is handed out by itself, as <c>ForAsync</c> does.</summary>
    internal static TResult[] InParallel<TJob, TResult>(
        TJob[] jobs,
        int? threads,
        Action<int, int>? progress,
        Func<TJob, CancellationToken, TResult> run,
        CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, Budget.HostCancellation);
        var results = new TResult[jobs.Length];
        int done = 0;
        ParallelOptions options = new() { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount };
        Parallel.ForAsync(0, jobs.Length, options, RunOne).GetAwaiter().GetResult();
        return results;

        ValueTask RunOne(int i, CancellationToken _)
        {
            results[i] = run(jobs[i], stop.Token);
            progress?.Invoke(Interlocked.Increment(ref done), jobs.Length);
            return default;
        }
    }
}
