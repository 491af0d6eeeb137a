namespace CspNotebooks;

/// <summary>An algorithm with its settings. Vary one with <c>solver with { … }</c>.</summary>
public abstract record Solver
{
    private protected Solver() { }

    /// <summary>What a run may spend. With none, <see cref="Budget.Default"/> holds.</summary>
    public Budget? Budget { get; init; }

    /// <summary>The same seed gives the same random choices on every machine.</summary>
    public long Seed { get; init; }

    /// <summary>Gets each event as it happens. With no observer, events cost nothing.</summary>
    public Action<SearchEvent>? Observer { get; init; }

    /// <summary>What views and charts call this algorithm.</summary>
    public abstract string Name { get; }

    /// <summary>Looks for one solution or, if the problem has an objective, for the best.</summary>
    public abstract Result Solve(Problem problem, CancellationToken cancellation = default);

    /// <summary>The first solution, whatever its cost.</summary>
    public Result Find(Problem problem, CancellationToken cancellation = default) => FindFirst(problem, cancellation);

    public sealed override string ToString() => Name;

    /// <summary>The names in a fixed order of variables, checked.</summary>
    internal static string[] EachOnce(IEnumerable<string> names)
    {
        string? twice = names.CountBy(name => name).FirstOrDefault(times => times.Value > 1).Key;
        return twice is null ? [.. names] : throw new ModelException($"The order names {twice} twice.");
    }

    private protected abstract Result FindFirst(Problem problem, CancellationToken cancellation);

    private protected Run Start(Problem problem, CancellationToken cancellation) =>
        new(problem, Budget, Observer, Seed, cancellation);

    /// <summary>This algorithm with one more observer.</summary>
    private protected Solver Recording(Action<SearchEvent> keep) => this with { Observer = keep + Observer };

    private protected Solver Recording(Action<SearchEvent> keep, int mostSteps)
    {
        var budget = Budget ?? Budget.Default;
        return Recording(keep) with { Budget = budget with { Steps = Math.Min(mostSteps, budget.Steps ?? mostSteps) } };
    }
}
