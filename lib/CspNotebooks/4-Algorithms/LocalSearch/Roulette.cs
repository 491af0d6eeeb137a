namespace CspNotebooks;

/// <summary>Some slices laid end to end, so that a random point falls in each in proportion to its width.</summary>
internal sealed class Roulette
{
    private readonly double[] ends;

    public Roulette(IEnumerable<double> widths)
    {
        ends = [.. widths];
        for (int i = 1; i < ends.Length; i++)
        {
            ends[i] += ends[i - 1];
        }
    }

    public double Total => ends[^1];

    /// <summary>Slices in proportion to e^(−cost/T). At a temperature of 0, only the best have any width.</summary>
    public static Roulette Boltzmann(IEnumerable<double> costs, double temperature)
    {
        double least = costs.Min();
        return new(costs.Select(cost => Cooling.Acceptance(cost - least, temperature)));
    }

    public int Spin(SeededRandom random) => At((1 - random.NextDouble()) * Total);

    /// <summary>The first slice that reaches a point, or else the last.</summary>
    public int At(double point)
    {
        int found = Array.BinarySearch(ends, point);
        return found < 0 ? Math.Min(~found, ends.Length - 1) : Array.IndexOf(ends, point);
    }
}
