namespace CspNotebooks;

/// <summary>A round of large neighbourhood search has ended.</summary>
/// <param name="Freed">The variables that it freed.</param>
/// <param name="After">The solution that the search goes on from.</param>
/// <param name="Nodes">The nodes that the round took.</param>
/// <param name="SawAll">Whether the engine searched all of the neighbourhood.</param>
internal sealed record RoundEnded(Variable[] Freed, Solution After, long Nodes, bool SawAll) : SearchEvent;

/// <summary>Runs the engine for large neighbourhood search. Observers hear of the rounds, not of their nodes.</summary>
internal sealed class Rounds(Run run, long nodesPerRound)
{
    private readonly long allowance =
        nodesPerRound > 0 ? nodesPerRound : throw new ModelException("A round needs at least one node.");

    /// <summary>The solution to start from, or null if the problem has none. This also proves a first bound.</summary>
    public Solution? Begin(Solution? given)
    {
        int[]? world = given is null ? null : WorldOf(given);
        Quietly(() =>
        {
            // With a solution given, the search only propagates, for the bound.
            var search = new EngineSearch(run, Inference.Engine, optimizing: run.Incumbent is not null);
            int[]? found = search.Solutions(untilNodes: given is null ? long.MaxValue : 0).FirstOrDefault();
            world ??= found;
        });
        if (world is null)
        {
            return null;
        }

        var first = new Solution(run.Problem, world);
        run.Observer?.Invoke(new SolutionFound(first));
        return first;
    }

    /// <summary>
    /// The best solution of a part that the engine finds in its nodes. One as good as the current one is taken too, so
    /// that the search can cross a plateau.
    /// </summary>
    public Solution BestOf(Problem part, Solution current, Variable[] freed)
    {
        long nodesBefore = run.Nodes;
        run.CountStep();

        // Keeping the rest is the round's root, so even a round that propagation settles spends some budget.
        run.CountNode();
        part.Ceiling = Math.BitIncrement(CostOf(current));
        var (found, sawAll) = run.On(part, Search);
        Solution after = found is null ? current : new(run.Problem, found.World);
        if (sawAll && freed.Length == part.Variables.Count)
        {
            run.Incumbent!.Prove(CostOf(after));
        }

        run.Observer?.Invoke(new RoundEnded(freed, after, run.Nodes - nodesBefore, sawAll));
        return after;
    }

    /// <summary>A part has an incumbent of its own: its bounds do not hold for the whole problem.</summary>
    private (Solution? Found, bool SawAll) Search()
    {
        var overall = run.Incumbent;
        var best = new Incumbent(run);
        run.Incumbent = best;
        bool sawAll = false;
        try
        {
            Quietly(() =>
            {
                var search = new EngineSearch(run, Inference.Engine, optimizing: true);
                long untilNodes = run.Nodes + Math.Min(allowance - 1, long.MaxValue - run.Nodes);
                foreach (int[] world in search.Solutions(untilNodes))
                {
                    best.Offer(world);
                }

                sawAll = search.Finished;
            });
            return (best.Solution, sawAll);
        }
        finally
        {
            run.Incumbent = overall;
        }
    }

    private void Quietly(Action work)
    {
        var observer = run.Observer;
        run.Observer = null;
        try
        {
            work();
        }
        finally
        {
            run.Observer = observer;
        }
    }

    private double CostOf(Solution solution) => run.Problem.Sign * run.Problem.Objective(solution.World);

    /// <summary>By the variables' names, so that a solution of another copy of the problem will do.</summary>
    private int[] WorldOf(Solution given)
    {
        int[] world = [.. run.Problem.Variables.Select(x => x.CodeOf(given[x.Name]))];
        if (run.Problem.Requirements.FirstOrDefault(rule => !rule.Holds(world)) is { } broken)
        {
            throw new ModelException($"The solution to start from breaks {Prose.Shorten($"{broken}", 100)}.");
        }

        return CostOf(new(run.Problem, world)) < run.Problem.Ceiling
            ? world
            : throw new ModelException("The solution to start from costs more than this problem allows.");
    }
}
