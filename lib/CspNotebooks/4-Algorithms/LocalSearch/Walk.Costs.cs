namespace CspNotebooks;

// Optimizing. A cost is treated as a constraint that is broken while it is above its least, by the amount that it is above.
public sealed partial class Walk
{
    private const long Patience = 1_000_000;

    private readonly double hardWeight, leastCost;
    private double excess, leastExcess = double.PositiveInfinity;
    private long unsettledCosts, workAtBest;
    private bool perfect;

    /// <summary>What the search tries to lower: the conflicts or, with an objective, the cost plus a high price for each conflict.</summary>
    public double Evaluation => Run.Incumbent is null ? Conflicts : Math.Round(leastCost + excess + (hardWeight * Conflicts), 9);

    /// <summary>The cost at which to stop.</summary>
    internal double Target { get; init; } = double.NegativeInfinity;

    /// <summary>Whether to stop, when optimizing, once the best has stood for twice the work that it took to find, and for some time.</summary>
    internal bool GivesUp { get; init; }

    private long Work => Run.Checks + (10 * Run.Steps);

    /// <summary>Keeps the present assignment if it is the best solution so far. True if the search may end.</summary>
    internal bool IsDone()
    {
        if (Run.Incumbent is not { } best)
        {
            return Conflicts == 0;
        }

        if (Conflicts == 0 && (excess < leastExcess || unsettledCosts == 0))
        {
            (leastExcess, workAtBest) = (excess, best.Offer(World) ? Work : workAtBest);
            perfect |= unsettledCosts == 0;
            best.Prove(perfect ? best.Cost : best.Bound);
        }

        return perfect || (best.Solution is not null && (best.Cost <= Target || (GivesUp && Work > Patience + (3 * workAtBest))));
    }

    /// <summary>A cost, as a constraint that always holds but has a price. That an infinite cost is forbidden is another constraint.</summary>
    private sealed class Priced(Cost cost) : Constraint(cost.Variables)
    {
        public (double Least, double Most, bool Sampled) Range { get; } = cost.Range;

        internal override bool Holds(int[] world) => true;

        internal override double Penalty(int[] world) => Math.Min(cost.Evaluate(world), Range.Sampled ? 1e12 : Range.Most) - Range.Least;
    }
}
