namespace CspNotebooks;

/// <summary>
/// A soft constraint given by any function. What is not told about its costs is found by trying its tuples.
/// </summary>
/// <param name="scope">Its variables.</param>
/// <param name="name">What views call it.</param>
/// <param name="cost">The cost in a world.</param>
/// <param name="costs">Its extremes, or all its costs, if the caller knows them.</param>
internal sealed class FunctionCost(
    IEnumerable<Variable> scope,
    string name,
    Func<int[], double> cost,
    IEnumerable<double>? costs = null
) : Cost([.. scope.Distinct()])
{
    /// <summary>A better bound on a box than the least of all costs.</summary>
    public Func<Box, double>? Bound { get; init; }

    internal override bool MayBeInfinite => Known.Sampled || Known.Infinite;

    internal override (double Least, double Most, bool Sampled) Range => (Known.Least, Known.Most, Known.Sampled);

    private Summary Known => field ??= Summarize();

    /// <summary>A price for breaking a constraint.</summary>
    public static FunctionCost OfBreaking(Constraint rule, double price, string when) =>
        new(rule.Scope, $"{Prose.Real(price)} {when}", world => rule.Holds(world) ? 0 : price, [0, Checked(price)])
        {
            RunsUserCode = rule.RunsUserCode,
        };

    /// <summary>A list of tuples with their costs, and one cost for all others.</summary>
    public static FunctionCost OfTable(
        Term[] columns,
        (IReadOnlyList<Value> Tuple, double Cost)[] entries,
        double otherwise
    )
    {
        var rows = new Rows("cost", columns, [.. entries.Select(entry => entry.Tuple)]);
        if (rows.Repeated.ToArray() is [var twice, ..])
        {
            throw new ModelException(
                $"cost lists [{Prose.Commas(entries[twice].Tuple)}] twice. Give each tuple one row."
            );
        }

        double[] costs = [.. entries.Select(entry => Checked(entry.Cost)), Checked(otherwise)];
        return new(Term.VariablesIn(columns), $"cost({Prose.Commas(columns)})", CostIn, costs) { Bound = LeastIn };

        double CostIn(int[] world) => rows.Find(world) is int row ? costs[row] : otherwise;

        double LeastIn(Box box)
        {
            double unlisted = 1;
            bool mayBeUndefined = false;
            foreach (var column in columns)
            {
                var (low, high) = box.Range(column);
                unlisted *= high - (double)low + 1;
                mayBeUndefined |= column is not Variable && column.MayBeUndefined;
            }

            double least = double.PositiveInfinity;
            for (int row = rows.NextWithin(box, 0); row < rows.Count; row = rows.NextWithin(box, row + 1))
            {
                least = Math.Min(least, costs[rows.Positions[row]]);
                unlisted--;
            }

            return unlisted > 0 || mayBeUndefined ? Math.Min(least, otherwise) : least;
        }
    }

    public override string ToString() => name;

    internal override double Evaluate(int[] world) => Checked(cost(world));

    internal override double Least(Box box)
    {
        if (Bound is not null)
        {
            return Bound(box);
        }

        foreach (var x in Variables)
        {
            if (box.Lows[x.Index] != box.Highs[x.Index])
            {
                return Known.Sampled ? double.NegativeInfinity : Known.Least;
            }
        }

        return Evaluate(box.Lows);
    }

    private Summary Summarize()
    {
        bool sampled = costs is null && Worlds.Count(Variables) > 100_000;
        var all = (costs ?? Tried(sampled).Select(Evaluate)).ToArray();
        var finite = all.Where(double.IsFinite).DefaultIfEmpty();
        return new(finite.Min(), finite.Max(), sampled, all.Any(double.IsInfinity));
    }

    private IEnumerable<int[]> Tried(bool sampled) =>
        sampled ? Worlds.Sample(Variables, 1000) : Worlds.Over(Variables, Worlds.For(Variables));

    private sealed record Summary(double Least, double Most, bool Sampled, bool Infinite);
}
