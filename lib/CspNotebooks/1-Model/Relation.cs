namespace CspNotebooks;

/// <summary>A set of tuples over some variables: a constraint in extension.</summary>
public sealed class Relation
{
    internal const int DefaultMostRows = 5_000_000;

    /// <summary>The rows, end to end.</summary>
    private readonly int[] cells;

    internal Relation(string name, Variable[] scope, int count, int[]? cells = null)
    {
        Name = name;
        Variables = scope;
        Count = count;
        this.cells = cells ?? new int[(long)count * scope.Length];
    }

    /// <summary>A title for views.</summary>
    public string Name { get; private set; }

    /// <summary>The variables of the table's columns.</summary>
    public IReadOnlyList<Variable> Scope => Variables;

    /// <summary>How many rows there are.</summary>
    public int Count { get; }

    /// <summary>One value for each variable of the scope, in each row.</summary>
    public IEnumerable<IReadOnlyList<Value>> Rows =>
        RowNumbers.Select(row => Variables.Select((x, column) => x.ValueOf(Row(row)[column])).ToArray());

    internal Variable[] Variables { get; }

    internal IEnumerable<int> RowNumbers => Enumerable.Range(0, Count);

    /// <summary>When counting: for each row, in how many ways the variables projected away can complete it.</summary>
    internal BigInteger[]? Ways { get; set; }

    /// <summary>When optimizing: each row's cost. A join adds them, and a projection keeps the least.</summary>
    internal double[]? Costs { get; set; }

    /// <summary>
    /// The rows made from a row of each relation, where the two agree on the variables that they share.
    /// </summary>
    public Relation Join(Relation other)
    {
        var twins = Variables.Except(other.Variables).IntersectBy(other.Variables.Select(x => x.Name), x => x.Name);
        if (twins.FirstOrDefault() is { } twin)
        {
            throw new ModelException($"Each relation has its own variable {twin}: they come from different problems.");
        }

        return Join(other, CheckSize);

        static void CheckSize(long size)
        {
            if (size > DefaultMostRows)
            {
                throw new ModelException(
                    $"This join would have {Prose.Number(size)} rows, and the limit is {Prose.Number(DefaultMostRows)}."
                );
            }
        }
    }

    /// <summary>The rows with only some variables' columns, each once.</summary>
    public Relation Project(params IEnumerable<string> names)
    {
        return Project([.. names.Distinct().Select(Column)], out _);

        Variable Column(string name) =>
            Array.Find(Variables, x => x.Name == name)
            ?? throw new ModelException($"The relation is on {Prose.List(Scope)}, and has no column {name}.");
    }

    public override string ToString() => $"{Name}: {Prose.Count(Count, "row")}";

    internal static Relation Of(string name, Variable[] scope, IEnumerable<int[]> rows)
    {
        int[] cells = [.. rows.SelectMany(row => row)];
        return new(name, scope, scope is [] ? rows.Count() : cells.Length / scope.Length, cells);
    }

    internal static Relation Of(string name, Cost cost, IEnumerable<int[]> worlds) =>
        Tabulate(name, cost.Variables, worlds, cost.Evaluate);

    /// <summary>Those of some worlds that have a finite cost, as rows over a scope.</summary>
    internal static Relation Tabulate(
        string name,
        Variable[] scope,
        IEnumerable<int[]> worlds,
        Func<int[], double> costOf
    )
    {
        List<int> cells = [];
        List<double> costs = [];
        foreach (int[] world in worlds)
        {
            double cost = costOf(world);
            if (double.IsFinite(cost))
            {
                costs.Add(cost);
                foreach (var x in scope)
                {
                    cells.Add(world[x.Index]);
                }
            }
        }

        return new(name, scope, costs.Count, [.. cells]) { Costs = [.. costs] };
    }

    /// <param name="other">The other relation.</param>
    /// <param name="checkSize">Gets the size of the join before it is built, and may refuse it by throwing.</param>
    /// <param name="tick">Called for each piece of work, so that a budget can stop it.</param>
    internal Relation Join(Relation other, Action<long>? checkSize, Action? tick = null)
    {
        Variable[] shared = [.. Variables.Intersect(other.Variables)];
        Variable[] extra = [.. other.Variables.Except(shared)];
        int[] sharedColumns = Columns(shared);
        int[] extraColumns = other.Columns(extra);
        var index = new RowIndex(other, shared, tick);
        long size = RowNumbers.Sum(row => (long)Partners(row).Length);
        checkSize?.Invoke(size);

        var joined = new Relation($"{Name} ⋈ {other.Name}", [.. Variables, .. extra], (int)size)
        {
            Ways = Ways is null ? null : new BigInteger[size],
            Costs = (Costs ?? other.Costs) is null ? null : new double[size],
        };
        int made = 0;
        for (int row = 0; row < Count; row++)
        {
            foreach (int partner in Partners(row))
            {
                Row(row).CopyTo(joined.Row(made));
                other.Copy(partner, extraColumns, joined.Row(made)[Variables.Length..]);
                joined.Ways?[made] = Ways![row] * other.Ways![partner];
                joined.Costs?[made] = (Costs?[row] ?? 0) + (other.Costs?[partner] ?? 0);
                made++;
                tick?.Invoke();
            }
        }

        return joined;

        ReadOnlySpan<int> Partners(int row)
        {
            tick?.Invoke();
            return index.Matching(cells, row * Variables.Length, sharedColumns);
        }
    }

    /// <param name="onto">The columns to keep.</param>
    /// <param name="sources">For each new row, the cheapest row that it came from.</param>
    /// <param name="tick">Called for each piece of work.</param>
    internal Relation Project(Variable[] onto, out List<int> sources, Action? tick = null)
    {
        var groups = new RowIndex(this, onto, tick);
        List<BigInteger>? ways = Ways is null ? null : [];
        sources = [];
        for (int group = 0; group < groups.Count; group++)
        {
            int first = sources.Count;
            foreach (int row in groups[group])
            {
                // A group merges into one row, except that rows of different costs stay apart when counting.
                int merged = first;
                while (ways is not null && merged < sources.Count && Costs?[sources[merged]] != Costs?[row])
                {
                    merged++;
                    tick?.Invoke();
                }

                if (merged == sources.Count)
                {
                    sources.Add(row);
                    ways?.Add(0);
                }
                else if (Costs?[row] < Costs?[sources[merged]])
                {
                    sources[merged] = row;
                }

                ways?[merged] += Ways![row];
            }
        }

        var projected = Take(sources, onto);
        projected.Ways = ways?.ToArray();
        return projected.Named($"projection on {(onto is [] ? "nothing" : Prose.Commas(onto))}");
    }

    internal Relation Where(Func<int, bool> keep)
    {
        List<int> kept = [.. RowNumbers.Where(keep)];
        return kept.Count == Count ? this : Take(kept, Variables);
    }

    /// <summary>Some rows, with some of their columns.</summary>
    internal Relation Take(List<int> rows, Variable[] scope)
    {
        int[] columns = Columns(scope);
        var taken = new Relation(Name, scope, rows.Count) { Ways = Pick(Ways), Costs = Pick(Costs) };
        for (int i = 0; i < rows.Count; i++)
        {
            Copy(rows[i], columns, taken.Row(i));
        }

        return taken;

        T[]? Pick<T>(T[]? all) => all is null ? null : [.. rows.Select(row => all[row])];
    }

    internal Span<int> Row(int row) => cells.AsSpan(row * Variables.Length, Variables.Length);

    /// <summary>Renames a relation that has just been built.</summary>
    internal Relation Named(string name)
    {
        Name = name;
        return this;
    }

    private int[] Columns(Variable[] scope) => [.. scope.Select(x => Array.IndexOf(Variables, x))];

    private void Copy(int row, int[] columns, Span<int> target)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            target[i] = Row(row)[columns[i]];
        }
    }

    /// <summary>
    /// A relation's rows, grouped by their values in some columns. Groups keep the order of their first rows.
    /// </summary>
    internal sealed class RowIndex
    {
        private readonly Dictionary<Key, int> groups = [];
        private readonly Incidence<int> rows;

        public RowIndex(Relation relation, Variable[] by, Action? tick)
        {
            int[] columns = relation.Columns(by);
            int[] groupOf = [.. relation.RowNumbers.Select(GroupOf)];
            rows = new(Count, groupOf.Select((group, row) => (group, row)));

            int GroupOf(int row)
            {
                tick?.Invoke();
                var key = new Key(relation.cells, row * relation.Variables.Length, columns);
                return groups.TryAdd(key, Count) ? Count - 1 : groups[key];
            }
        }

        public int Count => groups.Count;

        public ReadOnlySpan<int> this[int group] => rows[group];

        /// <summary>The rows whose indexed columns hold the values at some positions after an offset.</summary>
        public ReadOnlySpan<int> Matching(int[] values, int offset, int[] positions) =>
            groups.TryGetValue(new(values, offset, positions), out int group) ? rows[group] : [];

        /// <summary>Some values of an array, which are compared where they lie.</summary>
        private readonly record struct Key(int[] Values, int Offset, int[] Positions)
        {
            private int this[int i] => Values[Offset + Positions[i]];

            public bool Equals(Key other)
            {
                int i = 0;
                while (i < Positions.Length && this[i] == other[i])
                {
                    i++;
                }

                return i == Positions.Length;
            }

            public override int GetHashCode()
            {
                HashCode hash = new();
                for (int i = 0; i < Positions.Length; i++)
                {
                    hash.Add(this[i]);
                }

                return hash.ToHashCode();
            }
        }
    }
}
