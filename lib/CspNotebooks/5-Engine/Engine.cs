namespace CspNotebooks;

/// <summary>
/// Runs propagators to quiescence.
/// A change to a domain wakes those that watch it, and the cheapest that is awake runs next.
/// </summary>
internal sealed class Engine : DomainListener
{
    private const int FewPropagators = 64;
    private const int KindsOfChange = 8;

    private readonly Run run;
    private readonly Propagator[] propagators;
    private readonly Standing[] standings;
    private readonly Agenda agenda;
    private readonly Incidence<(int Id, Wake Wake)> watchers;

    /// <summary>
    /// For each variable and kind of change, the propagators that it wakes, listed when first needed.
    /// </summary>
    private readonly int[]?[] woken;

    public Engine(Run run, DomainStore domains, PropagationEngine settings, bool optimizing = false)
    {
        this.run = run;
        Model = new Compiler(run, settings).Compile(optimizing);
        domains.Add(Model.Variables[run.Problem.Variables.Count..]);
        Store = new(run, domains, Model);
        Clauses = new(Store);
        propagators = [.. Model.Propagators];
        standings = new Standing[propagators.Length];
        domains.Standings.Flags = standings;
        agenda = new(propagators, standings);
        foreach (var (id, propagator) in propagators.Index())
        {
            propagator.Id = id;
            propagator.Idempotent &= propagator.Variables.Length == propagator.Variables.Distinct().Count();
            propagator.Attach(Store);
        }

        watchers = new(Model.Variables.Count, propagators.SelectMany(Watches));
        woken = new int[]?[KindsOfChange * Model.Variables.Count];
        domains.Listener = this;
    }

    public CompiledModel Model { get; }

    public Store Store { get; }

    public Clauses Clauses { get; }

    /// <summary>The propagator that failed last, if one did.</summary>
    public Propagator? Culprit { get; private set; }

    /// <summary>Runs the propagators that are awake until all sleep. False if one fails.</summary>
    public bool Fixpoint()
    {
        // Clauses are the cheapest of all, so they go before every other propagator.
        Clauses.Propagate();
        while (!Store.HasFailed && agenda.TryTakeCheapest(out int next))
        {
            GiveTurn(next);
            Clauses.Propagate();
        }

        bool consistent = !Store.HasFailed;
        Rest();
        return consistent;
    }

    /// <summary>Called by the domain store at every change: wakes those that watch the variable for it.</summary>
    public override void Changed(int variable, Wake change)
    {
        Clauses.Changed(variable, change);
        WakeUp(Watching(variable, change), variable, change);
    }

    /// <summary>The first propagation, in which every propagator has its turn.</summary>
    public bool Start()
    {
        if (Model.Variables.Find(variable => variable.Domain.Size == 0) is { } empty)
        {
            Store.Emptied = empty.Index;
            return false;
        }

        WakeUp([.. propagators.Where(NeedsFirstRun).Select(propagator => propagator.Id)]);
        Clauses.Add(Model.Clauses);
        if (propagators.Length > FewPropagators)
        {
            Sweep();
        }

        return TightenAtRoot();
    }

    /// <summary>Propagates, and when optimizing also demands a cost below that of the best solution so far.</summary>
    public bool Tighten()
    {
        if (!Store.HasFailed)
        {
            DemandImprovement();
        }

        return Fixpoint();
    }

    public bool TightenAtRoot()
    {
        bool consistent = Tighten();
        if (consistent)
        {
            ProveBound();
        }

        return consistent;
    }

    /// <summary>At the root, the lower bound holds for the whole problem.</summary>
    public void ProveBound()
    {
        double? bound = Model.Objective is int objective ? Store.Domains.Min(objective) : Model.CostBound?.Least;
        run.Incumbent?.Prove(bound ?? double.NegativeInfinity);
    }

    /// <summary>Why the latest propagation failed, in the problem's own terms.</summary>
    public (Constraint? Violated, Variable? Emptied) Blame() =>
        Store.Emptied is int x && Store.Named(x) is { } emptied ? (null, emptied) : (Culprit?.Constraint, null);

    private static IEnumerable<(int, (int, Wake))> Watches(Propagator propagator) =>
        propagator.Variables.Select((x, i) => (x, (propagator.Id, propagator.WakesOn(i))));

    private static bool NeedsFirstRun(Propagator propagator) =>
        propagator.Variables is []
        || propagator
            .Variables.Where((x, i) => propagator.WakesOn(i) != Wake.Assignment || propagator.IsFixed(x))
            .Any();

    private void DemandImprovement()
    {
        if (Model.CostBound is { } bound)
        {
            WakeUp([bound.Id]);
        }

        Store.Enter(null);
        if (Model.Objective is int objective)
        {
            Store.Narrow(objective, long.MinValue, (long)Math.Min(int.MaxValue, Math.Ceiling(run.Incumbent!.Cost) - 1));
        }
    }

    /// <summary>
    /// While an idempotent propagator runs, it stays marked as queued, so its own changes do not wake it.
    /// </summary>
    [MethodImpl(Inline)]
    private void GiveTurn(int id)
    {
        var propagator = propagators[id];
        var whileRunning = propagator.Idempotent ? Standing.Queued : 0;
        ref var standing = ref standings[id];
        standing &= Standing.Retired | whileRunning;
        Store.Reasons?.Invoke(new Ran(propagator));
        Run(propagator);
        standing &= ~whileRunning;
    }

    [MethodImpl(Inline)]
    private void Run(Propagator propagator)
    {
        Store.RunningId = propagator.Id;
        run.CountCheck(work: 1 + propagator.Variables.Length);
        propagator.Propagate();
    }

    /// <summary>Ends a propagation. After a failure, those that still wait go back to sleep.</summary>
    private void Rest()
    {
        if (Store.HasFailed)
        {
            Culprit = Store.Running;
            Store.HasFailed = false;
            while (agenda.TryTakeCheapest(out int next))
            {
                standings[next] &= ~Standing.Queued;
            }
        }

        Store.Enter(null);
    }

    [MethodImpl(Inline)]
    private void WakeUp(ReadOnlySpan<int> candidates, int cause = Store.Nobody, Wake change = 0)
    {
        if (Store.Reasons is not null)
        {
            Announce([.. candidates], cause, change);
        }

        agenda.Add(candidates);
    }

    private void Announce(int[] candidates, int cause, Wake change)
    {
        foreach (int id in candidates.Distinct().Where(id => standings[id] == Standing.Asleep))
        {
            Store.Reasons!(
                new Woken(propagators[id], Store.Named(cause), cause == Store.Nobody ? 0 : change | AnyValue)
            );
        }
    }

    [MethodImpl(Inline)]
    private int[] Watching(int variable, Wake change) =>
        woken[(KindsOfChange * variable) + (int)change] ??= ListWatchers(variable, change | AnyValue);

    private int[] ListWatchers(int variable, Wake change) =>
        [.. watchers[variable].ToArray().Where(watcher => (watcher.Wake & change) != 0).Select(watcher => watcher.Id)];

    /// <summary>
    /// In a queue's order, a bound travels against the queue one link in each round, so a long chain takes quadratic
    /// time. One pass inwards and one outwards, breadth first, settles any tree of constraints.
    /// </summary>
    private void Sweep()
    {
        HashSet<Propagator> seen = [];
        HashSet<int> visited = [];
        List<Propagator> outwards = [];
        foreach (var root in propagators.Where(seen.Add))
        {
            outwards.Add(root);
            for (int i = outwards.Count - 1; i < outwards.Count; i++)
            {
                foreach (int x in outwards[i].Variables.Where(visited.Add))
                {
                    outwards.AddRange(watchers[x].ToArray().Select(watcher => propagators[watcher.Id]).Where(seen.Add));
                }
            }
        }

        foreach (var one in Enumerable.Reverse(outwards).Concat(outwards))
        {
            if (one.Effort != Effort.Quadratic && standings[one.Id] == Standing.Queued && !Store.HasFailed)
            {
                Run(one);
            }
        }
    }
}
