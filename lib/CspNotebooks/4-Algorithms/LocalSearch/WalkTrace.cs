namespace CspNotebooks;

/// <summary>Something that a local search did.</summary>
public abstract record WalkEvent : SearchEvent
{
    /// <inheritdoc cref="Walk.Evaluation"/>
    public double Evaluation { get; init; }
}

/// <summary>A local search starts, or starts again, from these values.</summary>
/// <param name="Values">A value for each variable, in the problem's order.</param>
/// <param name="Conflicts">How many conflicts those values have.</param>
public sealed record Began(IReadOnlyList<Value> Values, long Conflicts) : WalkEvent;

/// <summary>One step of a local search.</summary>
/// <param name="Variable">The variable that was picked.</param>
/// <param name="From">The value that it had.</param>
/// <param name="To">The value that was picked for it.</param>
/// <param name="Accepted">Whether the move was made. Annealing turns some down.</param>
/// <param name="Delta">What the move does, or would do, to the weighted conflicts.</param>
/// <param name="Conflicts">The conflicts after the step.</param>
/// <param name="Temperature">The temperature, when annealing.</param>
public sealed record Stepped(
    Variable Variable,
    Value From,
    Value To,
    bool Accepted,
    double Delta,
    long Conflicts,
    double? Temperature
) : WalkEvent;

/// <summary>A step in which the rule had no move to offer.</summary>
/// <param name="Conflicts">How many conflicts there still are.</param>
public sealed record Stayed(long Conflicts) : WalkEvent;

/// <summary>The steps of one local search, in order.</summary>
public sealed class WalkTrace
{
    internal WalkTrace(IReadOnlyList<SearchEvent> events, Result result)
    {
        Events = events;
        Result = result;
    }

    /// <summary>What the search did, in order.</summary>
    public IReadOnlyList<SearchEvent> Events { get; }

    /// <summary>How the search ended.</summary>
    public Result Result { get; }

    public override string ToString() => $"{Result.Algorithm}: {Result} after {Result.Statistics}";
}
