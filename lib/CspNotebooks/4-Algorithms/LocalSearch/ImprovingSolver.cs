namespace CspNotebooks;

/// <summary>
/// A local search that goes from solution to solution, and never breaks a constraint on its way. It keeps the best.
/// </summary>
public abstract record ImprovingSolver : Solver
{
    private protected ImprovingSolver() { }

    /// <summary>An objective that is good enough to stop at.</summary>
    public double? Target { get; init; }

    /// <summary>After how many solutions in a row that are no better it gives up.</summary>
    private protected virtual long Patience => long.MaxValue;

    /// <summary>The best solution that it meets. That is optimal only if it reaches a proved bound.</summary>
    public sealed override Result Solve(Problem problem, CancellationToken cancellation = default)
    {
        if (problem.Goal == Goal.Satisfy)
        {
            return Find(problem, cancellation);
        }

        var run = Start(problem, cancellation);
        var best = new Incumbent(run);
        run.Incumbent = best;
        run.Attempt(() => KeepBest(run, best));
        return new(run, Name, best);
    }

    /// <summary>Records up to <paramref name="limit"/> steps. At the end of a cell it shows as a stepper.</summary>
    public WalkTrace Trace(Problem problem, int limit = 100, CancellationToken cancellation = default)
    {
        List<SearchEvent> events = [];
        return new(events, Recording(events.Add, limit).Solve(problem, cancellation));
    }

    /// <summary>The algorithm itself: each solution that it stands on, in turn. With none, there is none.</summary>
    private protected abstract IEnumerable<int[]> Improve(Run run);

    private protected sealed override Result FindFirst(Problem problem, CancellationToken cancellation)
    {
        var run = Start(problem, cancellation);
        Solution[] first = [.. run.Watch(Improve(run)).Take(1).Select(world => new Solution(run.Problem, world))];
        return new(run, Name, first, first.Length);
    }

    private Solution? KeepBest(Run run, Incumbent best)
    {
        best.Start();
        long noBetter = 0;
        foreach (int[] world in Improve(run))
        {
            noBetter = best.Offer(world) ? 0 : noBetter + 1;
            bool isGoodEnough = best.Cost <= best.Bound || best.Cost <= run.Problem.Sign * Target;
            if (isGoodEnough || noBetter >= Patience)
            {
                break;
            }
        }

        return best.Solution;
    }
}
