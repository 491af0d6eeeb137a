namespace CspNotebooks;

/// <summary>
/// The domains, as a propagator sees them. Each change returns false if it leaves no value: return false then too.
/// </summary>
public sealed class Store
{
    internal const int Nobody = -1;

    private const int MostValuesToList = 200;

    private readonly CompiledModel model;
    private Clause? runningClause;

    internal Store(Run run, DomainStore domains, CompiledModel model)
    {
        Run = run;
        Domains = domains;
        Observer = run.Observer;
        this.model = model;
    }

    internal Run Run { get; }

    internal DomainStore Domains { get; }

    /// <summary>The problem's variables, then the engine's own.</summary>
    internal List<Variable> Variables => model.Variables;

    internal Box Box => model.Box;

    /// <summary>Whether the propagation under way has failed.</summary>
    internal bool HasFailed { get; set; }

    internal Action<SearchEvent>? Observer { get; set; }

    /// <summary>Hears a propagator's reasoning. A search's trace leaves that out.</summary>
    internal Action<SearchEvent>? Reasons
    {
        [MethodImpl(Inline)]
        get => Observer is not null && Run.TracesArcs ? Observer : null;
    }

    /// <summary>The propagator or the clause that is running, if any.</summary>
    internal Propagator? Running => RunningId == Nobody ? runningClause : model.Propagators[RunningId];

    /// <summary>The running propagator by its number, which is cheaper to write than a reference.</summary>
    internal int RunningId { get; set; } = Nobody;

    /// <summary>The variable whose domain the latest failure emptied, if it did.</summary>
    internal int? Emptied
    {
        get => field is int x && Domains.Size(x) == 0 ? x : null;
        set;
    }

    public int Min(Variable variable) => Domains.Min(IndexOf(variable));

    public int Max(Variable variable) => Domains.Max(IndexOf(variable));

    public long Size(Variable variable) => Domains.Size(IndexOf(variable));

    public bool Contains(Variable variable, int value) => Domains.Contains(IndexOf(variable), value);

    /// <summary>The values left, ascending. You may remove values while you loop over them.</summary>
    public RemainingValues Values(Variable variable) => Values(IndexOf(variable));

    /// <summary>Removes the values below <paramref name="least"/>.</summary>
    public bool SetMin(Variable variable, long least) =>
        least <= Min(variable) || Narrow(variable.Index, least, long.MaxValue);

    /// <summary>Removes the values above <paramref name="greatest"/>.</summary>
    public bool SetMax(Variable variable, long greatest) =>
        greatest >= Max(variable) || Narrow(variable.Index, long.MinValue, greatest);

    public bool Remove(Variable variable, long value) =>
        !Domains.Contains(IndexOf(variable), value) || Remove(variable.Index, (int)value);

    internal RemainingValues Values(int x) => new(Domains, x);

    /// <summary>Says that a clause runs from here on or, with none, that nothing does.</summary>
    internal void Enter(Clause? clause)
    {
        RunningId = Nobody;
        runningClause = clause;
    }

    // The changes of the domain store, each with its events.
    [MethodImpl(Inline)]
    internal bool Narrow(int x, long low, long high)
    {
        var before = Before(x);
        Domains.Narrow(x, low, high);
        return After(x, before);
    }

    /// <summary>Removes a value that is in the domain.</summary>
    [MethodImpl(Inline)]
    internal bool Remove(int x, int value)
    {
        var before = Before(x);
        Domains.Remove(x, value);
        return After(x, before);
    }

    internal void KeepWord(int x, ulong kept)
    {
        var before = Before(x);
        Domains.KeepWord(x, kept);
        After(x, before);
    }

    internal void RemoveInside(int x, int low, int high)
    {
        var before = Before(x);
        Domains.RemoveInside(x, low, high);
        After(x, before);
    }

    /// <summary>The problem's variable behind an index, or null if it is one of the engine's own.</summary>
    internal Variable? Named(int x) => Run.Problem.Variables.ElementAtOrDefault(x);

    /// <summary>The problem's variables behind some indices, or null if any is the engine's.</summary>
    internal Variable[]? Named(IEnumerable<int> indices) =>
        indices.All(x => Named(x) is not null) ? [.. indices.Select(x => Variables[x])] : null;

    private int IndexOf(Variable variable) =>
        Run.Problem.Owns(variable) && Running?.Variables.Contains(variable.Index) != false
            ? variable.Index
            : throw new ModelException($"{variable} is not in the scope of this propagator's constraint.");

    /// <summary>A domain that is about to change, if an observer is to hear how.</summary>
    [MethodImpl(Inline)]
    private Domain? Before(int x) => Observer is null ? null : Snapshot(x);

    private Domain? Snapshot(int x) => Named(x) is { } variable ? Domains.Snapshot(variable) : null;

    [MethodImpl(Inline)]
    private bool After(int x, Domain? before)
    {
        if (before is not null)
        {
            Report(Variables[x], before);
        }

        if (Domains.Size(x) > 0)
        {
            return true;
        }

        Emptied = x;
        HasFailed = true;
        return false;
    }

    private void Report(Variable variable, Domain before)
    {
        var cause = Running?.Constraint;
        if (before.Size <= MostValuesToList)
        {
            foreach (int code in before.Codes.Where(code => !Domains.Contains(variable.Index, code)))
            {
                Observer?.Invoke(new Pruned(variable, variable.ValueOf(code), null, cause is null ? [] : [cause]));
            }
        }
        else if (before.Size > Domains.Size(variable.Index))
        {
            Observer?.Invoke(new Narrowed(variable, Domains.Snapshot(variable), cause));
        }
    }
}
