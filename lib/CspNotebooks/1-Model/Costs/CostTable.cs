namespace CspNotebooks;

/// <summary>
/// A soft constraint in extension: a cost for each tuple. Only the tuples with a finite cost are kept.
/// </summary>
public sealed class CostTable
{
    internal CostTable(Relation relation) => Relation = relation;

    /// <summary>The variables of the table's columns.</summary>
    public IReadOnlyList<Variable> Scope => Relation.Scope;

    /// <summary>Each tuple of values, with its cost.</summary>
    public IEnumerable<(IReadOnlyList<Value> Tuple, double Cost)> Rows => Relation.Rows.Zip(Relation.Costs!);

    internal Relation Relation { get; }

    private string Name => Relation.Name;

    private Relation.RowIndex Index => field ??= new(Relation, Relation.Variables, null);

    /// <summary>The cost of one value for each variable of the scope, in the scope's order.</summary>
    public double this[params IReadOnlyList<Value> tuple] => CostIn(Worlds.Of("The table", Scope, tuple));

    public static implicit operator CostTable(Cost cost) => cost.ToTable();

    /// <summary>The pointwise sum. Its scope is the union of the two.</summary>
    public static CostTable operator +(CostTable left, CostTable right) =>
        new(left.Relation.Join(right.Relation).Named($"{left.Name} + {right.Name}"));

    /// <summary>The pointwise minimum. Its scope is the union of the two.</summary>
    public static CostTable Min(CostTable left, CostTable right)
    {
        double Lesser(int[] world) => Math.Min(left.CostIn(world), right.CostIn(world));
        return new FunctionCost(left.Scope.Union(right.Scope), $"min({left.Name}, {right.Name})", Lesser);
    }

    /// <summary>
    /// Takes some variables out: each tuple of the others gets the least cost that those can give it.
    /// </summary>
    public CostTable MinOver(params IReadOnlyList<string> names)
    {
        var others = Scope.Except(Relation.Project(names).Scope).Select(x => x.Name);
        return new(Relation.Project(others).Named($"min over {Prose.Commas(names)} of {Name}"));
    }

    public override string ToString() => $"{Relation}";

    private double CostIn(int[] world)
    {
        var rows = Index.Matching(world, 0, [.. Scope.Select(x => x.Index)]);
        return rows is [var row] ? Relation.Costs![row] : double.PositiveInfinity;
    }
}
