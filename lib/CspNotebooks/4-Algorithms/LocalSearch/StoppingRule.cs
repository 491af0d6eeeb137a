namespace CspNotebooks;

/// <summary>When a local search may end: at a solution or, when optimizing, at one that is good enough.</summary>
/// <param name="run">The run, which keeps the best solution so far.</param>
/// <param name="target">A cost that is good enough.</param>
/// <param name="givesUp">
/// Whether to stop once the best has stood for twice the work that it took to find, and for some time.
/// </param>
internal sealed class StoppingRule(Run run, double? target = null, bool givesUp = false)
{
    private const long Patience = 1_000_000;

    private double leastExcess = double.PositiveInfinity;
    private long workAtBest;
    private bool perfect;

    private long Work => run.Checks + 10 * run.Steps;

    /// <summary>Keeps the present assignment if it is the best solution so far. True if the search may end.</summary>
    public bool Offer(Scorer scores)
    {
        if (run.Incumbent is not { } best)
        {
            return scores.Conflicts == 0;
        }

        if (scores.Conflicts == 0 && (scores.Excess < leastExcess || scores.UnsettledCosts == 0))
        {
            leastExcess = scores.Excess;
            if (best.Offer(scores.World))
            {
                workAtBest = Work;
            }

            if (scores.UnsettledCosts == 0)
            {
                perfect = true;
                best.Prove(best.Cost);
            }
        }

        bool stalled = givesUp && Work > Patience + 3 * workAtBest;
        return perfect || (best.Solution is not null && (best.Cost <= target || stalled));
    }
}
