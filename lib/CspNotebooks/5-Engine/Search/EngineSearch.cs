namespace CspNotebooks;

/// <summary>
/// The search behind <see cref="AutoSolver"/>. Each decision is a literal, tried true and then false. After ever more failures it
/// restarts, keeping what it has refuted as no-goods. When optimizing, each solution must beat the last.
/// </summary>
internal sealed class EngineSearch
{
    private const double FirstRestart = 100, RestartGrowth = 1.3;
    private const int LongestNoGood = 200, NarrowGap = 16;

    private readonly Run run;
    private readonly Engine engine;
    private readonly Store store;
    private readonly Brancher brancher;
    private readonly bool optimizing, isFree, mayRestart;
    private readonly List<(Literal Literal, Mark Mark, bool Refuted)> path = [];
    private readonly int[] world;
    private long leap, restarts;

    public EngineSearch(Run run, PropagationEngine settings, bool optimizing, SearchPlan? plan = null)
    {
        (this.run, this.optimizing, world) = (run, optimizing, new int[run.Problem.Variables.Count]);
        engine = new Engine(run, new DomainStore(run.Problem.Variables), settings, optimizing);
        (store, brancher) = (engine.Store, new Brancher(engine, plan));
        (isFree, mayRestart) = (plan is null, plan?.Restarts != false);
    }

    /// <summary>Whether the whole tree has been seen.</summary>
    public bool Finished { get; private set; }

    /// <param name="untilNodes">Leaves the search unfinished once the run has so many nodes.</param>
    public IEnumerable<int[]> Solutions(long untilNodes = long.MaxValue)
    {
        double patience = mayRestart ? FirstRestart : double.PositiveInfinity;
        long failures = 0;
        for (bool consistent = engine.Start() || Fail(); !(Finished = !consistent && path.Count == 0) && run.Nodes < untilNodes;)
        {
            if (!consistent && ++failures > patience)
            {
                (failures, patience, leap) = (0, patience * RestartGrowth, 0);
                consistent = Restart();
            }
            else if (!consistent)
            {
                consistent = Backtrack();
            }
            else if (Next() is { } decision)
            {
                consistent = Decide(decision, refuted: false);
            }
            else
            {
                yield return Read();

                // Without a bound to keep them out, a restart could meet solutions again.
                patience = optimizing ? patience : double.PositiveInfinity;
                consistent = optimizing && isFree && Improve();
            }
        }
    }

    private int[] Read()
    {
        for (int x = 0; x < world.Length; x++)
        {
            world[x] = store.Min(x);
        }

        return world;
    }

    private Literal? Next()
    {
        if (isFree && path.Count == 0 && engine.Model.Objective is int objective && !store.IsFixed(objective))
        {
            // While solutions come easily, ask for twice the gain each time, so that a wide objective takes few of them.
            if (leap > 1)
            {
                return Literal.AtMost(objective, (int)Math.Max(store.Min(objective), store.Max(objective) - leap));
            }

            // The tightest demand propagates most, and is often easier to meet or refute than one in between.
            if (restarts % 3 == 2 && store.Size(objective) <= NarrowGap)
            {
                return Literal.AtMost(objective, store.Min(objective));
            }
        }

        return brancher.Next();
    }

    private bool Decide(Literal literal, bool refuted)
    {
        run.CountNode();
        path.Add((literal, store.Domains.Mark(), refuted));
        Variable variable = store.Variables[literal.Variable];
        bool assigns = literal is { Inside: true } && literal.Low == literal.High && literal.Variable < world.Length;
        run.Observer?.Invoke(assigns ? new Assigned(variable, variable.ValueOf(literal.Low)) : new Branched(variable, brancher.Condition(literal)));

        // An assignment's own event says what becomes of the other values.
        store.Observer = assigns ? null : run.Observer;
        bool possible = literal.MakeTrue(store);
        store.Observer = run.Observer;
        return Propagate(possible);
    }

    private bool Propagate(bool possible) => (possible ? engine.Tighten() : engine.Abandon()) || Fail();

    private bool Fail()
    {
        run.CountFailure();
        run.Observer?.Invoke(new Failed(engine.Blame().Violated, engine.Blame().Emptied));
        brancher.Failed(path.Count > 0 ? path[^1].Literal.Variable : -1);
        return false;
    }

    /// <summary>Takes back decisions up to the latest one that has not been tried both ways, and tries its opposite.</summary>
    private bool Backtrack()
    {
        while (path.Count > 0)
        {
            if (TakeBack() is (var literal, false))
            {
                return Decide(!literal, refuted: true);
            }
        }

        return false;
    }

    private (Literal Literal, bool Refuted) TakeBack()
    {
        var (literal, mark, refuted) = path[^1];
        path.RemoveAt(path.Count - 1);
        store.Domains.Undo(mark);
        run.Observer?.Invoke(new Unassigned(store.Variables[literal.Variable]));
        return (literal, refuted);
    }

    private bool Improve()
    {
        brancher.Remember();
        leap = Math.Min(int.MaxValue, Math.Max(1, 2 * leap));
        return Restart();
    }

    /// <summary>Each refuted decision is impossible under the decisions above it that still stand (Lecoutre, Sais, Tabary and Vidal, 2007).</summary>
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
                noGoods.Add(new Clause([.. standing, literal]));
            }
        }

        while (path.Count > 0)
        {
            TakeBack();
        }

        run.Observer?.Invoke(new Restarted());
        bool possible = noGoods.TrueForAll(engine.Clauses.Add);
        (store.Running, restarts) = (null, restarts + 1);
        return Propagate(possible) && engine.ProveBound();
    }
}
