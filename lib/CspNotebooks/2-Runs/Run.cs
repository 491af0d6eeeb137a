using System.Diagnostics;

namespace CspNotebooks;

/// <summary>One run of an algorithm: it counts the work, watches the budget and carries the observer.</summary>
internal sealed class Run(
    Problem problem,
    Budget? budget,
    Action<SearchEvent>? observer,
    long seed,
    CancellationToken cancellation
)
{
    private readonly Budget budget = budget ?? Budget.Default;
    private long mostNodes = (budget ?? Budget.Default).Nodes ?? long.MaxValue;
    private readonly Stopwatch clock = new();
    private long failures;
    private long comparisons;
    private long fuel;

    /// <summary>A copy, so that results stay true when the student goes on to add constraints.</summary>
    public Problem Problem { get; private set; } = problem.Copy();

    /// <summary>Call it as <c>Observer?.Invoke(new …)</c>: with no observer, the event is never built.</summary>
    public Action<SearchEvent>? Observer { get; set; } = observer;

    public SeededRandom Random { get; } = new(seed);

    /// <summary>Whether one step may take long, so that the clock must be read at every one.</summary>
    public bool RunsUserCode { get; set; } =
        observer is not null
        || problem.Constraints.Any(constraint => constraint.RunsUserCode)
        || problem.Costs.Any(cost => cost.RunsUserCode);

    /// <summary>Whether the observer also hears of each arc and pair. A search's trace would drown in them.</summary>
    public bool TracesArcs { get; init; }

    public Action<SearchEvent>? ArcObserver => TracesArcs ? Observer : null;

    public StopReason? StoppedBy { get; set; }

    public Statistics Statistics =>
        new()
        {
            Nodes = Nodes,
            Checks = Checks,
            Failures = failures,
            Steps = Steps,
            Comparisons = comparisons,
            Seconds = clock.Elapsed.TotalSeconds,
        };

    /// <summary>The best so far, when optimizing.</summary>
    public Incumbent? Incumbent { get; set; }

    public long Nodes { get; private set; }

    public long Checks { get; private set; }

    public long Steps { get; private set; }

    public void CountStep()
    {
        if (Steps >= budget.Steps)
        {
            throw new SearchStoppedException(StopReason.Steps);
        }

        Steps++;
        Spend(16);
    }

    public void CountNode()
    {
        if (Nodes >= mostNodes)
        {
            throw new SearchStoppedException(StopReason.Nodes);
        }

        Nodes++;
        Spend(16);
    }

    [MethodImpl(Inline)]
    public void CountChecks(int count)
    {
        Checks += count;
        Spend(1);
    }

    [MethodImpl(Inline)]
    public void CountCheck(int work)
    {
        Checks++;
        Spend(work);
    }

    public void CountFailure() => failures++;

    public void CountComparisons(int count) => comparisons += count;

    /// <summary>Notes some work. Reading the clock costs more than a check, so it is read only now and then.</summary>
    [MethodImpl(Inline)]
    public void Spend(int work)
    {
        fuel -= work;
        if (fuel < 0)
        {
            Poll();
        }
    }

    /// <summary>
    /// Runs a lazy search until it ends or is stopped. The clock stands still while the caller holds a solution.
    /// </summary>
    public IEnumerable<int[]> Watch(IEnumerable<int[]> search)
    {
        using var worlds = search.GetEnumerator();
        var findNext = worlds.MoveNext;
        while (StoppedBy is null && Attempt(findNext))
        {
            yield return worlds.Current;
        }
    }

    /// <summary>Times some work. If it is stopped, the result is null, false or zero, and the run notes why.</summary>
    public T? Attempt<T>(Func<T> work)
    {
        clock.Start();
        try
        {
            return work();
        }
        catch (SearchStoppedException stop)
        {
            StoppedBy = stop.Reason;
            return default;
        }
        finally
        {
            clock.Stop();
        }
    }

    /// <summary>Does work that has no result unless it ends.</summary>
    /// <exception cref="SearchStoppedException">It was stopped.</exception>
    public T Finish<T>(Func<T> work)
    {
        var result = Attempt(work);
        return StoppedBy is { } reason ? throw new SearchStoppedException(reason) : result!;
    }

    /// <summary>Gives some work so many more nodes. False if it needs more.</summary>
    public bool EndsWithin(long allowance, Action work)
    {
        long overall = mostNodes;
        mostNodes = Nodes + Math.Min(allowance, overall - Nodes);
        try
        {
            work();
            return true;
        }
        catch (SearchStoppedException stop) when (stop.Reason == StopReason.Nodes && Nodes < overall)
        {
            return false;
        }
        finally
        {
            mostNodes = overall;
        }
    }

    /// <summary>Does part of the work on a variant of the problem, with the same variables.</summary>
    public T On<T>(Problem variant, Func<T> work)
    {
        var original = Problem;
        Problem = variant;
        try
        {
            return work();
        }
        finally
        {
            Problem = original;
        }
    }

    /// <summary>Gives a run that goes step by step its whole time again.</summary>
    public void Resume()
    {
        StoppedBy = null;
        clock.Reset();
    }

    private void Poll()
    {
        fuel = RunsUserCode ? 0 : 4096;
        if (cancellation.IsCancellationRequested || Budget.HostCancellation.IsCancellationRequested)
        {
            throw new SearchStoppedException(StopReason.Cancelled);
        }

        if (clock.Elapsed >= budget.Time)
        {
            throw new SearchStoppedException(StopReason.Time);
        }
    }
}
