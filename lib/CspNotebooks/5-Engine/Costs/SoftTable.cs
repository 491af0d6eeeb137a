namespace CspNotebooks;

/// <summary>
/// The costs of all tuples of some variables. They are never written to: what has moved out of the table is noted for
/// each value, in cells that backtracking restores.
/// </summary>
internal sealed class SoftTable(CostBound bound, Variable[] variables)
{
    private readonly Cells<double> reals = bound.Domains.Reals;
    private readonly int[] movedCells = [.. variables.Select(bound.NewValueCells)];

    /// <summary>A tuple's place is the origin plus its values times the strides.</summary>
    private readonly long[] strides = [.. variables.Select((_, i) => (long)SizeOf(variables[(i + 1)..]))];
    private long origin;

    public int[] Scope { get; } = Propagator.IndicesOf(variables);

    public double[] Costs { get; } = new double[(int)SizeOf(variables)];

    public static double SizeOf(params Variable[] scope) =>
        scope.Aggregate(1.0, (size, x) => size * (x.High - x.Low + 1));

    /// <summary>
    /// Tabulates a sum, and gives its least. That is taken off, so that what stays is never negative.
    /// </summary>
    public double Fill(Cost[] addends)
    {
        origin = -variables.Zip(strides, (x, stride) => x.Low * stride).Sum();
        Array.Fill(Costs, double.PositiveInfinity);
        foreach (int[] world in Worlds.Over(variables, bound.Store.Box.Lows))
        {
            bound.Spend(addends.Length);
            long place = origin + Scope.Zip(strides, (x, stride) => world[x] * stride).Sum();
            Costs[place] = addends.Sum(cost => cost.Evaluate(world));
        }

        double least = Costs.Min();
        foreach (ref double cost in Costs.AsSpan())
        {
            cost -= Finite(least);
        }

        return least;
    }

    /// <summary>An infinite cost dooms its value, so it need not be taken from where it came.</summary>
    public static double Finite(double amount) => double.IsFinite(amount) ? amount : 0;

    public void NoteMove(int position, int value, double amount) =>
        reals[movedCells[position] + value] += Finite(amount);

    /// <summary>A value's cost in a unary table.</summary>
    public double CostOf(int value) => Costs[origin + value];

    /// <summary>What is left of a pair's cost in a binary table.</summary>
    [MethodImpl(Inline)]
    public double Left(int a, int b) => Costs[origin + (a * strides[0]) + b] - Moved(0, a) - Moved(1, b);

    /// <summary>The least that is left of the tuples with one value.</summary>
    public double LeastWith(int position, int value)
    {
        bound.Spend(Scope.Length);
        return LeastFrom(position == 0 ? 1 : 0, position, origin + (value * strides[position]), Moved(position, value));
    }

    private double Moved(int position, int value) => reals[movedCells[position] + value];

    /// <summary>
    /// Tries the tuples from one position on, until one has nothing left. It recurses once a variable.
    /// </summary>
    private double LeastFrom(int position, int given, long row, double moved)
    {
        double least = double.PositiveInfinity;
        int next = position + 1 == given ? position + 2 : position + 1;
        foreach (int value in bound.Values(Scope[position]))
        {
            long at = row + (value * strides[position]);
            double gone = moved + Moved(position, value);
            least = Math.Min(least, next == Scope.Length ? Costs[at] - gone : LeastFrom(next, given, at, gone));
            if (least <= bound.Negligible)
            {
                break;
            }
        }

        return least;
    }
}
