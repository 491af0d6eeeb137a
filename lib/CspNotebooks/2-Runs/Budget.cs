namespace CspNotebooks;

/// <summary>How much a run may spend. When it runs out, the result says "unknown", never "no solution".</summary>
public sealed record Budget
{
    private static readonly AsyncLocal<CancellationToken> Host = new();

    /// <summary>No limit of any kind.</summary>
    public static Budget Unlimited { get; } = new();

    /// <summary>
    /// The budget of an algorithm that was given none: a few seconds in a notebook, otherwise unlimited.
    /// </summary>
    public static Budget Default { get; set; } = Unlimited;

    /// <summary>How long the run may take. Null is no limit.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>How many values may be tried.</summary>
    public long? Nodes { get; init; }

    /// <summary>How many steps a local search may take, or how many generations.</summary>
    public long? Steps { get; init; }

    /// <summary>
    /// The stop button of the running cell, or a checker's time limit, so that students pass no token.
    /// </summary>
    internal static CancellationToken HostCancellation
    {
        get => Host.Value;
        set => Host.Value = value;
    }

    public static Budget Seconds(double seconds)
    {
        if (seconds is not >= 0)
        {
            throw new ModelException("A time limit cannot be negative.");
        }

        bool isEndless = seconds >= TimeSpan.MaxValue.TotalSeconds / 2;
        return new() { Time = isEndless ? null : TimeSpan.FromSeconds(seconds) };
    }
}

/// <summary>Why a run ended before it had its answer.</summary>
public enum StopReason
{
    Time,
    Nodes,
    Memory,
    Cancelled,

    /// <summary>The trace was full.</summary>
    TraceLimit,
    Steps,
}

/// <summary>
/// Ends a lazy enumeration that was stopped: ending quietly would claim that there are no more solutions.
/// </summary>
public sealed class SearchStoppedException(StopReason reason) : Exception(Explain(reason))
{
    /// <summary>Why the run was stopped.</summary>
    public StopReason Reason { get; } = reason;

    internal static string Explain(StopReason reason) =>
        reason switch
        {
            StopReason.Time => "The time budget ran out. "
                + "To raise it, give the algorithm { Budget = Budget.Seconds(60) }, or set Budget.Default.",
            StopReason.Nodes => "The budget of nodes ran out. "
                + "To raise it, give the algorithm { Budget = new Budget { Nodes = 1_000_000 } }.",
            StopReason.Steps => "The search ran out of steps. "
                + "To allow more, give the algorithm { Budget = new Budget { Steps = 1_000_000 } }.",
            StopReason.Memory => "The run stopped before it filled the memory. "
                + "Count or enumerate the solutions instead of listing them, or use smaller domains.",
            StopReason.TraceLimit => "The trace is cut here. "
                + "For a longer one pass a larger limit, as in Trace(problem, limit: 20_000).",
            _ => "The run was stopped.",
        };
}
