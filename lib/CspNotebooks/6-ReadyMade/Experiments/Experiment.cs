using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace CspNotebooks;

/// <summary>Runs seeded algorithms many times.</summary>
public static class Experiment
{
    /// <summary>Makes something that shows, in the host, how many runs of how many are done.</summary>
    internal static Func<Action<int, int>?> HostProgress { get; set; } = () => null;

    /// <summary>Runs each algorithm with the seeds 1 to <paramref name="runs"/>, on all cores. Each run has its algorithm's whole budget.</summary>
    public static RunTimeDistribution Run(Problem problem, int runs, params IEnumerable<Solver> solvers) => Run(problem, runs, solvers, threads: null);

    /// <param name="problem">What to solve.</param>
    /// <param name="runs">How many seeds to try, from 1.</param>
    /// <param name="solvers">The algorithms.</param>
    /// <param name="threads">How many runs go at once. With none, one for each core. It changes no result but the times.</param>
    /// <param name="cancellation">Stops the experiment. Runs that had not finished count as unsolved.</param>
    public static RunTimeDistribution Run(Problem problem, int runs, IEnumerable<Solver> solvers, int? threads, CancellationToken cancellation = default)
    {
        IReadOnlyList<Solver> all = Compare.NotEmpty([.. solvers]);
        if (runs is < 1 or > 1_000_000 || threads < 1)
        {
            throw new ModelException("An experiment needs from 1 to 1,000,000 runs, and at least 1 thread.");
        }

        var trials = new Trial[all.Count * runs];

        // The algorithms take turns, so a stop is fair to all.
        ForEach(trials.Length, threads, HostProgress(), (i, stop) =>
        {
            Solver solver = all[i % all.Count] with { Seed = (i / all.Count) + 1 };
            Result? result = stop.IsCancellationRequested ? null : solver.Solve(problem, stop);
            bool solved = result?.Status is Status.Optimal or Status.Unsatisfiable || (result is { Solution: not null, StoppedBy: null } && Reached(solver, result));
            trials[i] = new Trial(solver.Seed, solved, result?.Statistics ?? new(), result is null ? StopReason.Cancelled : result.StoppedBy);
        }, cancellation);
        return new RunTimeDistribution(problem.Name, [.. all.Select((solver, i) => new Sample(solver.Name, [.. trials.Where((_, at) => at % all.Count == i)]))]);
    }

    /// <summary>Runs differ wildly in length, so each is handed out by itself.</summary>
    internal static void ForEach(int count, int? threads, Action<int, int>? progress, Action<int, CancellationToken> run, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, Budget.HostCancellation);
        int done = 0;
        try
        {
            Parallel.ForEach(Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering), new() { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount }, i =>
            {
                run(i, stop.Token);
                progress?.Invoke(Interlocked.Increment(ref done), count);
            });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }

    private static bool Reached(Solver solver, Result result) => solver is not LocalSolver { Target: double target } || !(result.Problem.Sign * (result.Objective - target) > 0);
}
