namespace CspNotebooks;

/// <summary>
/// The search behind the auto solver. Each decision is a literal, tried true and then false. After ever more failures
/// it restarts, keeping what it has refuted as no-goods. When optimizing, each solution must beat the last.
/// </summary>
internal sealed class EngineSearch(Run run, PropagationEngine settings, bool optimizing, SearchPlan? plan = null)
{
    private const double FirstRestart = 100;
    private const double RestartGrowth = 1.3;
    private const int LongestNoGood = 200;
    private const int NarrowGap = 16;

    private readonly Brancher brancher = new(new(run, new(run.Problem.Variables), settings, optimizing), plan);
    private readonly List<(Literal Literal, Mark Mark, bool Refuted)> path = [];
    private readonly int[] world = new int[run.Problem.Variables.Count];

    /// <summary>How many dead ends it bears before the next restart.</summary>
    private double patience = plan?.Restarts == false ? double.PositiveInfinity : FirstRestart;
    private long deadEnds;
    private long restarts;
    private long mostNodes;

    /// <summary>By how much it first tries to beat the best solution.</summary>
    private long leap;

    /// <summary>Makes the recursion end at once. The path stays as it is, for a restart to learn from.</summary>
    private bool interrupted;

    /// <summary>Whether the whole tree has been seen.</summary>
    public bool Finished { get; private set; }

    private Engine Engine => brancher.Engine;

    private Store Store => Engine.Store;

    private DomainStore Domains => Store.Domains;

    private bool IsPaused => run.Nodes >= mostNodes;

    /// <param name="untilNodes">Leaves the search unfinished once the run has so many nodes.</param>
    public IEnumerable<int[]> Solutions(long untilNodes = long.MaxValue)
    {
        mostNodes = untilNodes;
        return SolutionsOf(SearchWithRestarts());
    }

    private IEnumerable<Step> SearchWithRestarts()
    {
        bool unfinished = Noted(Engine.Start());
        while (unfinished && !IsPaused)
        {
            yield return Recurse(Branch());
            unfinished = interrupted;
            if (unfinished && !IsPaused)
            {
                unfinished = Restart();
            }
        }

        Finished = !unfinished;
    }

    private IEnumerable<Step> Branch()
    {
        if (NextDecision() is not { } decision)
        {
            yield return Found(ReadWorld());
            LeaveSolution();
            yield break;
        }

        if (Decide(decision, refuted: false))
        {
            yield return Recurse(Branch());
        }

        if (interrupted)
        {
            yield break;
        }

        TakeBack();
        if (Decide(!decision, refuted: true))
        {
            yield return Recurse(Branch());
        }

        if (!interrupted)
        {
            TakeBack();
        }
    }

    private Literal? NextDecision()
    {
        if (plan is null && path.Count == 0 && Engine.Model.Objective is int objective && !Domains.IsFixed(objective))
        {
            // While solutions come easily, ask for twice the gain each time, so that a wide objective takes few.
            if (leap > 1)
            {
                return Literal.AtMost(objective, (int)Math.Max(Domains.Min(objective), Domains.Max(objective) - leap));
            }

            // The tightest demand propagates most, and is often easier to meet or refute than one in between.
            if (restarts % 3 == 2 && Domains.Size(objective) <= NarrowGap)
            {
                return Literal.AtMost(objective, Domains.Min(objective));
            }
        }

        return brancher.Next();
    }

    /// <summary>Makes a literal true, and propagates. True if the search is to go on below it.</summary>
    private bool Decide(Literal literal, bool refuted)
    {
        run.CountNode();
        path.Add((literal, Domains.Mark(), refuted));
        if (run.Observer is { } observer)
        {
            var variable = Store.Variables[literal.Variable];
            bool assigns = literal is { Inside: true, IsValue: true } && literal.Variable < world.Length;
            observer(
                assigns
                    ? new Assigned(variable, variable.ValueOf(literal.Low))
                    : new Branched(variable, brancher.Condition(literal))
            );

            // An assignment's own event says what becomes of the other values.
            Store.Observer = assigns ? null : observer;
        }

        literal.MakeTrue(Store);
        Store.Observer = run.Observer;
        bool consistent = Noted(Engine.Tighten());
        interrupted = IsPaused;
        if (!consistent)
        {
            CountDeadEnd();
        }

        return consistent && !interrupted;
    }

    private void TakeBack()
    {
        var (literal, mark, _) = path[^1];
        path.RemoveLast();
        Domains.Undo(mark);
        run.Observer?.Invoke(new Unassigned(Store.Variables[literal.Variable]));
    }

    /// <summary>Passes on the outcome of a propagation. A failure is counted, reported and learnt from.</summary>
    private bool Noted(bool consistent)
    {
        if (!consistent)
        {
            run.CountFailure();
            run.Observer?.Invoke(new Failed(Engine.Blame().Violated, Engine.Blame().Emptied));
            brancher.Failed(path is [.., var last] ? last.Literal.Variable : Brancher.None);
        }

        return consistent;
    }

    private void CountDeadEnd()
    {
        deadEnds++;
        if (deadEnds > patience)
        {
            deadEnds = 0;
            leap = 0;
            patience *= RestartGrowth;
            interrupted = true;
        }
    }

    private int[] ReadWorld()
    {
        var domains = Domains.Slots;
        for (int x = 0; x < world.Length; x++)
        {
            world[x] = domains[x].Min;
        }

        return world;
    }

    private void LeaveSolution()
    {
        if (!optimizing)
        {
            // Without a bound to keep them out, a restart could meet solutions again.
            patience = double.PositiveInfinity;
        }
        else if (plan is null)
        {
            brancher.Remember();
            leap = Math.Clamp(2 * leap, 1, int.MaxValue);
            interrupted = true;
        }
        else
        {
            CountDeadEnd();
        }
    }

    /// <summary>
    /// Each refuted decision is impossible under the decisions above it that still stand
    /// (Lecoutre, Sais, Tabary and Vidal, 2007). False if that leaves no solution.
    /// </summary>
    private bool Restart()
    {
        List<Literal> standing = [];
        List<Clause> noGoods = [];
        foreach (var (literal, _, refuted) in path)
        {
            if (!refuted)
            {
                standing.Add(!literal);
            }
            else if (standing.Count <= LongestNoGood)
            {
                noGoods.Add(new([.. standing, literal]));
            }
        }

        while (path.Count > 0)
        {
            TakeBack();
        }

        interrupted = false;
        restarts++;
        run.Observer?.Invoke(new Restarted());
        Engine.Clauses.Add(noGoods);
        Store.Enter(null);
        return Noted(Engine.TightenAtRoot());
    }
}
