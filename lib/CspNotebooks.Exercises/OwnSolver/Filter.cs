namespace CspNotebooks.Exercises;

/// <summary>A propagator of the solver of notebook 14: some variables, and the code that prunes them.</summary>
public sealed class Filter
{
    private readonly Func<bool> prune;

    /// <summary>Makes a filter that prunes for a constraint. Each of its runs counts as one check.</summary>
    public Filter(SearchRun run, Constraint constraint, Func<bool> prune)
    {
        Scope = [.. constraint.Scope];
        this.prune = () =>
        {
            run.Propagating(constraint);
            return prune();
        };
    }

    /// <summary>The variables that it reads and prunes.</summary>
    public Variable[] Scope { get; }

    /// <summary>Prunes. False if the constraint can no longer hold, as when a domain is empty.</summary>
    public bool Run() => prune();
}
