namespace CspNotebooks;

/// <summary>A soft constraint in extension: a cost for each tuple. Only the tuples with a finite cost are kept.</summary>
public sealed class CostTable
{
    internal CostTable(Relation relation) => Relation = relation;

    /// <summary>The variables of the table's columns.</summary>
    public IReadOnlyList<Variable> Scope => Relation.Scope;

    /// <summary>Each tuple of values, with its cost.</summary>
    public IEnumerable<(IReadOnlyList<Value> Tuple, double Cost)> Rows => Relation.Rows.Zip(Relation.Costs!);

    internal Relation Relation { get; }

    /// <summary>The cost of one value for each variable of the scope, in the scope's order.</summary>
    public double this[params IReadOnlyList<Value> tuple]
    {
        get
        {
            int[] codes = tuple.Count == Scope.Count ? [.. Scope.Zip(tuple, (variable, value) => variable.CodeOf(value))]
                : throw new ModelException($"The table is on {Prose.List(Scope)}, so it needs {Prose.Count(Scope.Count, "value")}, not {tuple.Count}.");
            return Relation.Costs!.Where((_, row) => Relation.Row(row).SequenceEqual(codes)).FirstOrDefault(double.PositiveInfinity);
        }
    }

    public static implicit operator CostTable(Cost cost) => cost.ToTable();

    /// <summary>The pointwise sum. Its scope is the union of the two.</summary>
    public static CostTable operator +(CostTable left, CostTable right) => new(left.Relation.Join(right.Relation).Named($"{left.Relation.Name} + {right.Relation.Name}"));

    /// <summary>The pointwise minimum. Its scope is the union of the two.</summary>
    public static CostTable Min(CostTable left, CostTable right)
    {
        Func<int[], double> first = left.Lookup(), second = right.Lookup();
        return new FunctionCost(left.Scope.Union(right.Scope), $"min({left.Relation.Name}, {right.Relation.Name})", world => Math.Min(first(world), second(world))).ToTable();
    }

    /// <summary>Takes some variables out: each tuple of the others gets the least cost that those can give it.</summary>
    public CostTable MinOver(params IReadOnlyList<string> names) => new(Relation
        .Project(Scope.Except(Relation.Project(names).Scope).Select(variable => variable.Name))
        .Named($"min over {string.Join(", ", names)} of {Relation.Name}"));

    public override string ToString() => $"{Relation}";

    private Func<int[], double> Lookup()
    {
        var (index, columns) = (new Relation.RowIndex(Relation, Relation.Variables, null), Scope.Select(variable => variable.Index).ToArray());
        return world => index.Matching(world, 0, columns) is [var row] ? Relation.Costs![row] : double.PositiveInfinity;
    }
}
