namespace CspNotebooks;

/// <summary>A soft constraint given by any function. What is not told about its costs is found by trying its tuples.</summary>
internal sealed class FunctionCost : Cost
{
    private const int MostTried = 100_000;

    private readonly string name;
    private readonly Func<int[], double> cost;
    private readonly Lazy<(double Least, double Most, bool Sampled, bool Infinite)> known;

    /// <param name="scope">Its variables.</param>
    /// <param name="name">What views call it.</param>
    /// <param name="cost">The cost in a world.</param>
    /// <param name="costs">Its extremes, or all its costs, if the caller knows them.</param>
    public FunctionCost(IEnumerable<Variable> scope, string name, Func<int[], double> cost, IEnumerable<double>? costs = null)
        : base([.. scope.Distinct()])
    {
        (this.name, this.cost) = (name, cost);
        known = new(() => Summary(costs ?? Tried(), sampled: costs is null && Worlds.Count(Variables) > MostTried), LazyThreadSafetyMode.PublicationOnly);
    }

    public bool IsUsers { get; init; }

    /// <summary>A better bound on a box than the least of all costs.</summary>
    public Func<Box, double>? Bound { get; init; }

    internal override bool RunsUserCode => IsUsers;

    internal override bool MayBeInfinite => known.Value.Infinite;

    internal override (double Least, double Most, bool Sampled) Range => (known.Value.Least, known.Value.Most, known.Value.Sampled);

    public static double Checked(double cost) => cost is not (double.NaN or double.NegativeInfinity) ? cost
        : throw new ModelException($"A cost must be a real number or positive infinity, not {Prose.Real(cost)}.");

    public override string ToString() => name;

    internal override double Evaluate(int[] world) => Checked(cost(world));

    internal override double Least(Box box)
    {
        int decided = 0;
        while (decided < Variables.Length && box.Lows[Variables[decided].Index] == box.Highs[Variables[decided].Index])
        {
            decided++;
        }

        return decided == Variables.Length ? Evaluate(box.Lows) : Bound?.Invoke(box) ?? (Range.Sampled ? double.NegativeInfinity : Range.Least);
    }

    private static (double, double, bool, bool) Summary(IEnumerable<double> costs, bool sampled)
    {
        double[] all = [.. costs], finite = [.. all.Where(double.IsFinite).DefaultIfEmpty()];
        return (finite.Min(), finite.Max(), sampled, sampled || all.Any(double.IsInfinity));
    }

    private IEnumerable<double> Tried()
    {
        var (world, random) = (NewWorld(), new SeededRandom(0));
        return Worlds.Count(Variables) <= MostTried ? Worlds.Over(Variables, world).Select(Evaluate) : Enumerable.Range(0, 1000).Select(_ =>
        {
            Array.ForEach(Variables, x => world[x.Index] = x.Domain.At(random.Next(x.Domain.Size)));
            return Evaluate(world);
        });
    }
}
