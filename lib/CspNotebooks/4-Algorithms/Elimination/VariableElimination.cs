namespace CspNotebooks;

/// <summary>
/// Removes one variable at a time, leaving a table of what it allows its neighbours. Then it builds solutions
/// backwards, with no dead end.
/// </summary>
public sealed record VariableElimination : CompleteSolver
{
    /// <summary>Which variable is eliminated next. By default, by min-fill.</summary>
    public EliminationOrder Order { get; init; } = EliminationOrder.MinFill;

    /// <summary>Keeps the tables arc consistent with each other, which makes later ones smaller.</summary>
    public bool Consistency { get; init; }

    /// <summary>
    /// A table that would have more rows is refused, with a <see cref="ModelException"/>, before it is built.
    /// </summary>
    public int MostRows { get; init; } = Relation.DefaultMostRows;

    /// <inheritdoc/>
    public override string Name => $"elimination, {Order.Name}{(Consistency ? ", with consistency" : "")}";

    private static IEnumerable<Step> Eliminate<TTable>(Tables<TTable> tables)
    {
        if (tables.SelectVariable() is not { } variable)
        {
            // Each solution of the smaller problem is joined with what was kept, the last eliminated first.
            yield return Recurse(tables.HasSolution ? tables.WayBack : []);
            yield break;
        }

        var mentioning = tables.TakeAllOn(variable);
        var joined = tables.Join(mentioning);
        var projected = tables.ProjectAway(variable, joined);
        tables.Add(projected);
        tables.Keep(variable, joined);
        yield return Recurse(Eliminate(tables));
    }

    /// <summary>
    /// A best solution, if there is one, with no table to show. Null if the tables would be too large.
    /// </summary>
    internal static int[][]? BestInFlatTables(Run run) => FlatTables.For(run) is { } tables ? [.. Solve(tables)] : null;

    internal override IEnumerable<int[]> Search(Run run) => Solve(new RelationTables(run, this));

    /// <summary>Each row carries a cost: a join adds those, and a projection keeps the least.</summary>
    internal override IEnumerable<int[]> Improvements(Run run) =>
        Solve(new RelationTables(run, this, run.Incumbent!.Cost)).Take(1);

    internal override BigInteger CountSolutions(Run run) => Count(run, limit: null);

    internal override BigInteger CountBelow(Run run, double limit) => Count(run, limit);

    private static IEnumerable<int[]> Solve<TTable>(Tables<TTable> tables) => SolutionsOf(Eliminate(tables));

    /// <summary>
    /// Each row carries the number of ways to complete it: a join multiplies those, and a projection adds them.
    /// </summary>
    private BigInteger Count(Run run, double? limit)
    {
        var tables = new RelationTables(run, this, limit, counting: true);
        return Solve(tables).Any() ? tables.Ways : 0;
    }
}
