namespace CspNotebooks;

/// <summary>The events of one run, in order. At the end of a cell it shows as a stepper.</summary>
public sealed class SearchTrace
{
    internal const int DefaultLimit = 5000;

    internal SearchTrace(IReadOnlyList<SearchEvent> events, Result result)
    {
        Events = events;
        Result = result;
    }

    /// <summary>What the search did, in order.</summary>
    public IReadOnlyList<SearchEvent> Events { get; }

    /// <summary>How the search ended.</summary>
    public Result Result { get; }

    /// <summary>The problem that was searched.</summary>
    public Problem Problem => Result.Problem;

    internal Solver? Solver { get; init; }

    public override string ToString() => $"{Result.Algorithm}: {Result} after {Result.Statistics}";
}
