namespace CspNotebooks;

/// <summary>A soft constraint as a list of tuples with their costs, and one cost for all others.</summary>
internal sealed class TableCost(Term[] columns, Rows rows, double[] costs, double otherwise) : Cost(Term.VariablesIn(columns))
{
    internal override bool MayBeInfinite { get; } = costs.Append(otherwise).Any(double.IsInfinity);

    internal override (double Least, double Most, bool Sampled) Range { get; } =
        costs.Append(otherwise).Where(double.IsFinite).DefaultIfEmpty().ToArray() is var finite ? (finite.Min(), finite.Max(), false) : default;

    public static TableCost Of(Term[] columns, (IReadOnlyList<Value> Tuple, double Cost)[] entries, double otherwise)
    {
        var rows = new Rows("cost", columns, entries.Select(entry => entry.Tuple));
        return rows.FirstRepeated is int repeated
            ? throw new ModelException($"cost lists [{string.Join(", ", entries[repeated].Tuple)}] twice. Give each tuple one row.")
            : new TableCost(columns, rows, [.. entries.Select(entry => FunctionCost.Checked(entry.Cost))], FunctionCost.Checked(otherwise));
    }

    public override string ToString() => $"cost({string.Join<Term>(", ", columns)})";

    internal override double Evaluate(int[] world) => rows.Find(world) is int row ? costs[row] : otherwise;

    internal override double Least(Box box)
    {
        double least = double.PositiveInfinity, unlisted = 1;
        bool mayBeUndefined = false;
        foreach (Term column in columns)
        {
            unlisted *= box.Range(column).High - (double)box.Range(column).Low + 1;
            mayBeUndefined |= column is not Variable && column.MayBeUndefined;
        }

        for (int row = rows.NextWithin(box, 0); row < rows.Count; row = rows.NextWithin(box, row + 1), unlisted--)
        {
            least = Math.Min(least, costs[rows.PositionOf(row)]);
        }

        return unlisted > 0 || mayBeUndefined ? Math.Min(least, otherwise) : least;
    }
}
