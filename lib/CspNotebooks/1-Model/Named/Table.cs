namespace CspNotebooks;

/// <summary>The terms' values are one of the listed rows.</summary>
internal sealed class Table(Term[] columns, Rows rows) : Constraint(Term.VariablesIn(columns))
{
    public Term[] Columns => rows.Columns;

    public Rows Rows => rows;

    public override string ToString() => $"table({NamedConstraint.List(columns)}, {Prose.Count(rows.Count, "row")})";

    internal override bool Holds(int[] world) => rows.Find(world) is not null;

    internal override bool MayHold(Box box) => rows.AnyWithin(box);
}

/// <summary>Rows of values under some columns, sorted so that a world's row is found by bisection.</summary>
internal sealed class Rows
{
    private readonly Term[] columns;
    private readonly long[][] sorted;
    private readonly int[] positions;

    public Rows(string name, Term[] columns, IEnumerable<IReadOnlyList<Value>> rows)
    {
        IReadOnlyList<Value>[] given = [.. rows];
        if (Array.FindIndex(given, row => row.Count != columns.Length) is >= 0 and var ragged)
        {
            throw new ModelException($"Row {ragged + 1} of {name} has {Prose.Count(given[ragged].Count, "value")}, for {Prose.Count(columns.Length, "variable")}.");
        }

        Term[][] byColumn = [.. columns.Select((column, i) => Term.Alike([column, .. given.Select(row => Term.Of(row[i]))]))];
        this.columns = [.. byColumn.Select(column => column[0])];
        sorted = [.. given.Select((_, row) => byColumn.Select(column => column[row + 1].Low).ToArray())];
        positions = [.. Enumerable.Range(0, given.Length)];
        Array.Sort(sorted, positions, Comparer<long[]>.Create((a, b) => a.SequenceCompareTo(b)));
    }

    public Term[] Columns => columns;

    public long[][] Sorted => sorted;

    public int Count => sorted.Length;

    /// <summary>The position of a row that is listed twice, if any is.</summary>
    public int? FirstRepeated =>
        Enumerable.Range(0, Count).Skip(1).Where(i => sorted[i].SequenceEqual(sorted[i - 1])).Select(i => (int?)positions[i]).FirstOrDefault();

    public bool AnyWithin(Box box) => NextWithin(box, 0) < Count;

    /// <summary>The first sorted row, from one on, that lies in a box; or the count.</summary>
    public int NextWithin(Box box, int row)
    {
        for (int column = 0; row < Count && column < columns.Length;)
        {
            var (low, high) = box.Range(columns[column]);
            (row, column) = low <= sorted[row][column] && sorted[row][column] <= high ? (row, column + 1) : (row + 1, 0);
        }

        return row;
    }

    /// <summary>Where a sorted row was listed.</summary>
    public int PositionOf(int row) => positions[row];

    /// <summary>The position, as listed, of the row that a world gives the columns.</summary>
    public int? Find(int[] world)
    {
        Span<long> tuple = NamedConstraint.Evaluate(columns, world);
        for (int from = 0, to = sorted.Length; from < to;)
        {
            int middle = (from + to) / 2, order = sorted[middle].SequenceCompareTo(tuple);
            if (order == 0)
            {
                return positions[middle];
            }

            (from, to) = order < 0 ? (middle + 1, to) : (from, middle);
        }

        return null;
    }
}
