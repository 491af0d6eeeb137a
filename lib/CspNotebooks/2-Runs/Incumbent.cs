namespace CspNotebooks;

/// <summary>A moment at which an optimization found a better solution, or proved a better bound.</summary>
/// <param name="Work">The work done by then.</param>
/// <param name="Objective">The best solution's objective, if there was one.</param>
/// <param name="Bound">What no solution can beat, if anything was known.</param>
public sealed record Milestone(Statistics Work, double? Objective, double? Bound);

/// <summary>
/// The best solution so far, and what is proved of the best there is. Both are costs: when maximizing, the objective
/// negated.
/// </summary>
internal sealed class Incumbent(Run run)
{
    private const int MostMilestones = 2000;

    public Solution? Solution { get; private set; }

    /// <summary>The cost to beat.</summary>
    public double Cost { get; private set; } = run.Problem.Ceiling;

    /// <summary>No solution costs less.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    public List<Milestone> History { get; } = [];

    /// <summary>The bound that needs no search: each cost at its own least.</summary>
    public void Start() =>
        Prove(run.Problem.Addends.Sum(cost => cost.Range.Sampled ? double.NegativeInfinity : cost.Range.Least));

    /// <summary>Keeps a solution if it is better. True if it was.</summary>
    public bool Offer(int[] world)
    {
        double cost = run.Problem.Sign * run.Problem.Objective(world);
        if (cost >= Cost)
        {
            return false;
        }

        Solution = new(run.Problem, world);
        Cost = cost;
        Bound = Math.Min(Bound, cost);
        Note();
        return true;
    }

    /// <summary>Notes that no solution better than the best so far costs less than this.</summary>
    public void Prove(double bound)
    {
        if (Math.Min(bound, Cost) > Bound)
        {
            Bound = Math.Min(bound, Cost);
            Note();
        }
    }

    private void Note()
    {
        if (History.Count == MostMilestones)
        {
            int position = 0;
            History.RemoveAll(_ => position++ % 2 == 1);
        }

        // Adding zero turns −0 into 0.
        double? bound = double.IsFinite(Bound) ? run.Problem.Sign * Bound + 0.0 : null;
        History.Add(new(run.Statistics, Solution?.Objective, bound));
    }
}
