namespace CspNotebooks;

/// <summary>A set of tuples over some variables: a constraint in extension.</summary>
public sealed partial class Relation
{
    /// <summary>The rows, end to end.</summary>
    private readonly int[] cells;

    internal Relation(string name, Variable[] scope, int[] cells, int count, BigInteger[]? ways = null, double[]? costs = null) =>
        (Name, Variables, this.cells, Count, Ways, Costs) = (name, scope, cells, count, ways, costs);

    /// <summary>A title for views.</summary>
    public string Name { get; }

    /// <summary>The variables of the table's columns.</summary>
    public IReadOnlyList<Variable> Scope => Variables;

    /// <summary>How many rows there are.</summary>
    public int Count { get; }

    /// <summary>One value for each variable of the scope, in each row.</summary>
    public IEnumerable<IReadOnlyList<Value>> Rows =>
        Enumerable.Range(0, Count).Select(row => Variables.Select((variable, column) => variable.ValueOf(Row(row)[column])).ToArray());

    internal Variable[] Variables { get; }

    /// <summary>When counting: for each row, in how many ways the variables projected away can complete it.</summary>
    internal BigInteger[]? Ways { get; }

    /// <summary>When optimizing: each row's cost. A join adds them, and a projection keeps the least.</summary>
    internal double[]? Costs { get; }

    public override string ToString() => $"{Name}: {Prose.Count(Count, "row")}";

    /// <param name="name">What views call it.</param>
    /// <param name="scope">The columns.</param>
    /// <param name="rows">The tuples. One array may be reused for all.</param>
    internal static Relation Of(string name, Variable[] scope, IEnumerable<int[]> rows)
    {
        List<int> cells = [];
        int count = 0;
        foreach (int[] row in rows)
        {
            cells.AddRange(row);
            count++;
        }

        return new Relation(name, scope, [.. cells], count);
    }

    /// <summary>Those of some worlds that have a finite cost, as rows over its scope.</summary>
    internal static Relation Of(string name, Cost cost, IEnumerable<int[]> worlds)
    {
        List<double> costs = [];
        Relation rows = Of(name, cost.Variables, worlds.Where(IsFinite).Select(world => Array.ConvertAll(cost.Variables, x => world[x.Index])));
        return new Relation(name, rows.Variables, rows.cells, rows.Count, null, [.. costs.Where(double.IsFinite)]);

        bool IsFinite(int[] world)
        {
            costs.Add(cost.Evaluate(world));
            return double.IsFinite(costs[^1]);
        }
    }

    internal ReadOnlySpan<int> Row(int row) => cells.AsSpan(row * Variables.Length, Variables.Length);

    internal Relation Named(string name) => new(name, Variables, cells, Count, Ways, Costs);

    /// <summary>The same rows, each standing for one way.</summary>
    internal Relation Counting() => new(Name, Variables, cells, Count, [.. Enumerable.Repeat(BigInteger.One, Count)], Costs);

    internal Relation Where(Func<int, bool> keep)
    {
        int[] kept = [.. Enumerable.Range(0, Count).Where(keep)];
        if (kept.Length == Count)
        {
            return this;
        }

        var rows = new int[kept.Length * Variables.Length];
        for (int i = 0; i < kept.Length; i++)
        {
            Row(kept[i]).CopyTo(rows.AsSpan(i * Variables.Length));
        }

        return new Relation(Name, Variables, rows, kept.Length, Ways is null ? null : [.. kept.Select(row => Ways[row])], Costs is null ? null : [.. kept.Select(row => Costs[row])]);
    }
}
