namespace CspNotebooks;

public sealed partial class Relation
{
    internal const int DefaultMostRows = 5_000_000;

    /// <summary>The rows made from a row of each relation, where the two agree on the variables that they share.</summary>
    public Relation Join(Relation other)
    {
        if (Variables.FirstOrDefault(mine => other.Variables.Any(theirs => theirs.Name == mine.Name && !theirs.Equals(mine))) is { } twin)
        {
            throw new ModelException($"Each relation has its own variable {twin}: they come from different problems.");
        }

        return Join(other, null, size => size <= DefaultMostRows ? null : $"This join would have {Prose.Number(size)} rows, and the limit is {Prose.Number(DefaultMostRows)}.");
    }

    /// <summary>The rows with only some variables' columns, each once.</summary>
    public Relation Project(params IEnumerable<string> names) => Project(
        [.. names.Distinct().Select(name => Array.Find(Variables, variable => variable.Name == name) ?? throw new ModelException($"The relation is on {Prose.List(Scope)}, and has no column {name}."))],
        null);

    /// <param name="other">The other relation.</param>
    /// <param name="run">Pays for the work, if there is one.</param>
    /// <param name="objection">Gets the size of the join before it is built, and gives a reason to refuse it, or null.</param>
    internal Relation Join(Relation other, Run? run, Func<long, string?> objection)
    {
        Variable[] shared = [.. Variables.Intersect(other.Variables)], scope = [.. Variables.Union(other.Variables)];
        int[] mine = Columns(shared), extra = other.Columns(scope[Variables.Length..]);
        var partners = new RowIndex(other, shared, run);
        long size = 0;
        for (int row = 0; row < Count; row++)
        {
            size += partners.Matching(cells, row * Variables.Length, mine).Length;
            run?.Spend(1);
        }

        int[] joined = objection(size) is { } reason ? throw new ModelException(reason) : new int[size * scope.Length];
        BigInteger[]? ways = Ways is null || other.Ways is null ? null : new BigInteger[size];
        double[]? costs = Costs is null && other.Costs is null ? null : new double[size];
        for (int row = 0, made = 0; row < Count; row++)
        {
            foreach (int partner in partners.Matching(cells, row * Variables.Length, mine))
            {
                Span<int> target = joined.AsSpan(made * scope.Length, scope.Length);
                Row(row).CopyTo(target);
                other.Pick(partner, extra, target[Variables.Length..]);
                ways?[made] = Ways![row] * other.Ways![partner];
                costs?[made] = (Costs?[row] ?? 0) + (other.Costs?[partner] ?? 0);
                made++;
                run?.CountChecks(1);
            }
        }

        return new Relation($"{Name} ⋈ {other.Name}", scope, joined, (int)size, ways, costs);
    }

    internal Relation Project(Variable[] onto, Run? run) => Project(onto, run, out _);

    /// <param name="onto">The columns to keep.</param>
    /// <param name="run">Pays for the work, if there is one.</param>
    /// <param name="sources">For each new row, the cheapest row that it came from.</param>
    internal Relation Project(Variable[] onto, Run? run, out List<int> sources)
    {
        var groups = new RowIndex(this, onto, run);
        List<BigInteger>? ways = Ways is null ? null : [];
        sources = [];
        for (int group = 0; group < groups.Count; group++)
        {
            int first = sources.Count;
            foreach (int row in groups[group])
            {
                // When counting within a bound, rows of different costs stay apart.
                int same = first;
                while (ways is not null && same < sources.Count && Costs?[sources[same]] != Costs?[row])
                {
                    same++;
                    run?.Spend(1);
                }

                if (same == sources.Count)
                {
                    sources.Add(row);
                    ways?.Add(0);
                }

                sources[same] = Costs?[row] < Costs?[sources[same]] ? row : sources[same];
                ways?[same] += Ways![row];
            }
        }

        int[] columns = Columns(onto), projected = new int[sources.Count * onto.Length];
        for (int row = 0; row < sources.Count; row++)
        {
            Pick(sources[row], columns, projected.AsSpan(row * onto.Length));
        }

        string name = $"projection on {(onto is [] ? "nothing" : string.Join<Variable>(", ", onto))}";
        return new Relation(name, onto, projected, sources.Count, ways?.ToArray(), Costs is null ? null : [.. sources.Select(row => Costs[row])]);
    }

    private int[] Columns(Variable[] variables) => [.. variables.Select(variable => Array.IndexOf(Variables, variable))];

    private void Pick(int row, int[] columns, Span<int> target)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            target[i] = Row(row)[columns[i]];
        }
    }

    /// <summary>A relation's rows, grouped by their values in some columns. Groups keep the order of their first rows.</summary>
    internal sealed class RowIndex
    {
        private readonly Dictionary<Key, int> groups = [];
        private readonly int[] starts, rows;

        public RowIndex(Relation relation, Variable[] by, Run? run)
        {
            int[] columns = relation.Columns(by), groupOf = new int[relation.Count];
            for (int row = 0; row < relation.Count; row++)
            {
                var key = new Key(relation.cells, row * relation.Variables.Length, columns);
                groupOf[row] = groups.TryGetValue(key, out int group) ? group : groups[key] = groups.Count;
                run?.Spend(1);
            }

            (starts, rows) = (new int[groups.Count + 2], new int[relation.Count]);
            Array.ForEach(groupOf, group => starts[group + 2]++);
            for (int group = 2; group < starts.Length; group++)
            {
                starts[group] += starts[group - 1];
            }

            for (int row = 0; row < relation.Count; row++)
            {
                rows[starts[groupOf[row] + 1]++] = row;
            }
        }

        public int Count => groups.Count;

        public ReadOnlySpan<int> this[int group] => rows.AsSpan(starts[group]..starts[group + 1]);

        /// <summary>The rows whose indexed columns hold the values at some positions after an offset of an array.</summary>
        public ReadOnlySpan<int> Matching(int[] values, int offset, int[] positions) => groups.TryGetValue(new Key(values, offset, positions), out int group) ? this[group] : [];

        private readonly struct Key(int[] values, int offset, int[] positions) : IEquatable<Key>
        {
            private int this[int i] => values[offset + positions[i]];

            public bool Equals(Key other)
            {
                int i = 0;
                while (i < positions.Length && this[i] == other[i])
                {
                    i++;
                }

                return i == positions.Length;
            }

            public override bool Equals(object? obj) => obj is Key other && Equals(other);

            public override int GetHashCode()
            {
                var hash = default(HashCode);
                for (int i = 0; i < positions.Length; i++)
                {
                    hash.Add(this[i]);
                }

                return hash.ToHashCode();
            }
        }
    }
}
