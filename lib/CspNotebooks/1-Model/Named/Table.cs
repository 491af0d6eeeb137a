namespace CspNotebooks;

/// <summary>The terms' values are one of the listed rows.</summary>
internal sealed class Table(Rows rows) : Constraint(Term.VariablesIn(rows.Columns))
{
    public Term[] Columns => rows.Columns;

    public Rows Rows => rows;

    public override string ToString() => $"table([{Prose.Commas(Columns)}], {Prose.Count(rows.Count, "row")})";

    internal override bool Holds(int[] world) => rows.Find(world) is not null;

    internal override bool MayHold(Box box) => rows.NextWithin(box, 0) < rows.Count;
}

/// <summary>Rows of values under some columns, sorted so that a world's row is found by bisection.</summary>
internal sealed class Rows
{
    public Rows(string name, Term[] columns, IReadOnlyList<Value>[] rows)
    {
        int ragged = Array.FindIndex(rows, row => row.Count != columns.Length);
        if (ragged >= 0)
        {
            throw new ModelException(
                $"Row {ragged + 1} of {name} has {Prose.Count(rows[ragged].Count, "value")}, "
                    + $"for {Prose.Count(columns.Length, "variable")}."
            );
        }

        // Each column's heading, and under it its values as constants, which know their codes.
        Term[] Encode(Term heading, int i) => TypeChecks.Alike([heading, .. rows.Select(row => Term.Of(row[i]))]);
        var encoded = columns.Select(Encode).ToArray();
        Columns = [.. encoded.Select(column => column[0])];
        Positions = [.. Enumerable.Range(0, rows.Length)];
        Sorted = [.. Positions.Select(row => encoded.Select(column => column[row + 1].Low).ToArray())];
        Array.Sort(Sorted, Positions, Comparer<long[]>.Create((a, b) => a.SequenceCompareTo(b)));
    }

    public Term[] Columns { get; }

    public long[][] Sorted { get; }

    /// <summary>Where each sorted row was listed.</summary>
    public int[] Positions { get; }

    public int Count => Sorted.Length;

    /// <summary>The positions of the rows that are listed more than once.</summary>
    public IEnumerable<int> Repeated => Positions.Where((_, i) => i > 0 && Sorted[i].SequenceEqual(Sorted[i - 1]));

    /// <summary>The first sorted row, from one on, that lies in a box; or the count.</summary>
    public int NextWithin(Box box, int row)
    {
        while (row < Count && !IsWithin(box, Sorted[row]))
        {
            row++;
        }

        return row;
    }

    /// <summary>The position, as listed, of the row that a world gives the columns.</summary>
    public int? Find(int[] world)
    {
        int row = Sorted.BinarySearch(new Sought(NamedConstraint.Evaluate(Columns, world)));
        return row < 0 ? null : Positions[row];
    }

    private bool IsWithin(Box box, long[] row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            var (low, high) = box.Range(Columns[i]);
            if (row[i] < low || row[i] > high)
            {
                return false;
            }
        }

        return true;
    }

    private readonly ref struct Sought(Span<long> tuple) : IComparable<long[]>
    {
        private readonly Span<long> tuple = tuple;

        public int CompareTo(long[]? row) => tuple.SequenceCompareTo(row);
    }
}
