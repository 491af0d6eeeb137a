namespace CspNotebooks;

/// <summary>Runs propagators to quiescence. A change to a domain wakes those that watch it, and the cheapest that is awake runs next.</summary>
internal sealed class Engine
{
    private const int FewPropagators = 64, KindsOfChange = 8;
    private const byte Queued = 1, NotQueued = unchecked((byte)~Queued);

    private readonly Propagator[] propagators;
    private readonly Agenda agenda;
    private readonly Incidence<(int Propagator, Wake Wake)> watchers;

    /// <summary>For each variable and kind of change, the propagators that it wakes. Each list is made when first needed.</summary>
    private readonly int[]?[] woken;
    private readonly byte[] flags;
    private readonly Run run;

    public Engine(Run run, DomainStore domains, PropagationEngine settings, bool optimizing = false)
    {
        (this.run, Model) = (run, new Compiler(run, settings).Compile(optimizing));
        domains.Add(Model.Variables[run.Problem.Variables.Count..]);
        (propagators, Store) = ([.. Model.Propagators], new Store(run, domains, Model.Variables, Model.Propagators));
        (Clauses, agenda, flags) = (new Clauses(Store), new Agenda(propagators), domains.Flags = new byte[propagators.Length]);
        foreach (var (id, propagator) in propagators.Index())
        {
            propagator.Id = id;
            propagator.Idempotent &= propagator.Variables.Length == propagator.Variables.Distinct().Count();
            propagator.Attach(Store);
        }

        watchers = new(Model.Variables.Count, propagators.SelectMany(propagator => propagator.Variables.Select((x, i) => (x, (propagator.Id, propagator.WakesOn(i))))));
        woken = new int[]?[KindsOfChange * Model.Variables.Count];
        domains.Listener = this;
    }

    public CompiledModel Model { get; }

    public Store Store { get; }

    public Clauses Clauses { get; }

    /// <summary>The propagator that failed last, if one did.</summary>
    public Propagator? Culprit { get; private set; }

    /// <summary>The first propagation, in which every propagator has its turn.</summary>
    public bool Start()
    {
        if (Model.Variables.Find(variable => variable.Domain.Size == 0) is { } empty)
        {
            Store.Emptied = empty.Index;
            return false;
        }

        foreach (Propagator propagator in propagators.Where(NeedsFirstRun))
        {
            Schedule([propagator.Id], -1, 0);
        }

        return (Model.Clauses.TrueForAll(Clauses.Add) && (propagators.Length <= FewPropagators || Sweep())) ? Tighten() && ProveBound() : Abandon();
    }

    /// <summary>Propagates, and when optimizing also demands a cost below that of the best solution so far.</summary>
    public bool Tighten()
    {
        if (Model.CostBound is { } bound)
        {
            Schedule([bound.Id], -1, 0);
        }

        Store.Running = null;
        return Model.Objective is not int objective || Store.SetMax(objective, (long)Math.Min(int.MaxValue, Math.Ceiling(run.Incumbent!.Cost) - 1)) ? Fixpoint() : Abandon();
    }

    /// <summary>At the root, the lower bound holds for the whole problem. Always true.</summary>
    public bool ProveBound()
    {
        run.Incumbent?.Prove(Model.Objective is int objective ? Store.Min(objective) : Model.CostBound?.Least ?? double.NegativeInfinity);
        return true;
    }

    /// <summary>Runs the propagators that are awake until all sleep. False if one fails.</summary>
    public bool Fixpoint()
    {
        while (Clauses.AreSettled || Clauses.Propagate())
        {
            if (agenda.Cheapest() is not (>= 0 and var next))
            {
                Store.RunningId = Store.Nobody;
                return true;
            }

            // While it stays marked as queued, its own changes do not wake it.
            Propagator propagator = propagators[next];
            flags[next] &= propagator.Idempotent ? byte.MaxValue : NotQueued;
            Store.Reasons?.Invoke(new Ran(propagator));
            bool consistent = Run(propagator);
            flags[next] &= propagator.Idempotent ? NotQueued : byte.MaxValue;
            if (!consistent)
            {
                break;
            }
        }

        return Abandon();
    }

    /// <summary>Called by the domain store at every change.</summary>
    public void Changed(int variable, Wake change)
    {
        Clauses.Changed(variable, change);
        Schedule(woken[(KindsOfChange * variable) + (int)change] ?? Watching(variable, change), variable, change);
    }

    /// <summary>Puts everyone back to sleep after a failure. Always false.</summary>
    public bool Abandon()
    {
        (Culprit, Store.Running) = (Store.Running, null);
        Clauses.Forget();
        while (agenda.Cheapest() is >= 0 and var next)
        {
            flags[next] &= NotQueued;
        }

        return false;
    }

    /// <summary>Why the latest propagation failed, in the problem's own terms.</summary>
    public (Constraint? Violated, Variable? Emptied) Blame() =>
        Store.Emptied >= 0 && Store.Size(Store.Emptied) == 0 && Store.Emptied < run.Problem.Variables.Count ? (null, Store.Variables[Store.Emptied]) : (Culprit?.Constraint, null);

    [MethodImpl(DomainStore.Inline)]
    private void Schedule(ReadOnlySpan<int> candidates, int cause, Wake change)
    {
        if (Store.Reasons is { } tell)
        {
            Announce(candidates.ToArray(), cause, change, tell);
        }

        agenda.Add(candidates, flags);
    }

    private void Announce(int[] candidates, int cause, Wake change, Action<SearchEvent> tell)
    {
        foreach (int propagator in candidates.Distinct().Where(propagator => flags[propagator] == 0))
        {
            tell(new Woken(propagators[propagator], cause < 0 ? null : Store.Named([cause])?[0], cause < 0 ? 0 : change | (Wake.Domain & ~Wake.Bounds)));
        }
    }

    private int[] Watching(int variable, Wake change) => woken[(KindsOfChange * variable) + (int)change] =
        [.. watchers[variable].ToArray().Where(watcher => (watcher.Wake & (change | (Wake.Domain & ~Wake.Bounds))) != 0).Select(watcher => watcher.Propagator)];

    [MethodImpl(DomainStore.Inline)]
    private bool Run(Propagator propagator)
    {
        Store.RunningId = propagator.Id;
        run.CountCheck(work: 1 + propagator.Variables.Length);
        return propagator.Propagate(Store);
    }

    private bool NeedsFirstRun(Propagator propagator) =>
        propagator.Variables is [] || propagator.Variables.Where((x, i) => propagator.WakesOn(i) != Wake.Assignment || Store.IsFixed(x)).Any();

    /// <summary>
    /// In a queue's order, a bound travels against the queue one link in each round, so a long chain takes quadratic time.
    /// One pass inwards and one outwards, breadth first, settles any tree of constraints.
    /// </summary>
    private bool Sweep()
    {
        var (seen, order) = (new HashSet<Propagator>(), new List<Propagator>());
        var visited = new bool[Model.Variables.Count];
        foreach (Propagator root in propagators.Where(seen.Add))
        {
            order.Add(root);
            for (int i = order.Count - 1; i < order.Count; i++)
            {
                foreach (int x in order[i].Variables.Where(x => !visited[x]))
                {
                    visited[x] = true;
                    order.AddRange(watchers[x].ToArray().Select(watcher => propagators[watcher.Propagator]).Where(seen.Add));
                }
            }
        }

        return Enumerable.Reverse(order).Concat(order).Where(propagator => propagator.Effort != Effort.Quadratic && flags[propagator.Id] == Queued).All(Run);
    }
}
