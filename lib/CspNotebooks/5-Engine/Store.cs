namespace CspNotebooks;

/// <summary>The domains, as a propagator sees them. Each change returns false if it leaves no value: return false then too.</summary>
public sealed class Store
{
    internal const int Nobody = -1;

    private const int MostValuesToList = 200, AClause = -2;

    private readonly List<Propagator> propagators;
    private Propagator? clause;

    internal Store(Run run, DomainStore domains, IReadOnlyList<Variable> variables, List<Propagator> propagators) =>
        (Run, Domains, Variables, this.propagators, Observer) = (run, domains, variables, propagators, run.Observer);

    internal Run Run { get; }

    internal DomainStore Domains { get; }

    /// <summary>The problem's variables, then the engine's own.</summary>
    internal IReadOnlyList<Variable> Variables { get; }

    internal Action<SearchEvent>? Observer { get; set => (field, Reasons) = (value, Run.TracesArcs ? value : null); }

    /// <summary>Hears a propagator's reasoning. A search's trace leaves that out.</summary>
    internal Action<SearchEvent>? Reasons { get; private set; }

    /// <summary>The propagator that is running, if any.</summary>
    internal Propagator? Running
    {
        get => RunningId >= 0 ? propagators[RunningId] : RunningId == AClause ? clause : null;
        set => (RunningId, clause) = value is Clause ? (AClause, value) : (value?.Id ?? Nobody, null);
    }

    /// <summary>The same by its number, which is cheaper to write than a reference.</summary>
    internal int RunningId { get; set; } = Nobody;

    /// <summary>The variable whose domain the latest failure emptied, or -1.</summary>
    internal int Emptied { get; set; } = -1;

    public int Min(Variable variable) => Min(IndexOf(variable));

    public int Max(Variable variable) => Max(IndexOf(variable));

    public long Size(Variable variable) => Size(IndexOf(variable));

    public bool Contains(Variable variable, int value) => Contains(IndexOf(variable), value);

    /// <summary>The values left, ascending. You may remove values while you loop over them.</summary>
    public RemainingValues Values(Variable variable) => Values(IndexOf(variable));

    /// <summary>Removes the values below <paramref name="least"/>.</summary>
    public bool SetMin(Variable variable, long least) => SetMin(IndexOf(variable), least);

    /// <summary>Removes the values above <paramref name="greatest"/>.</summary>
    public bool SetMax(Variable variable, long greatest) => SetMax(IndexOf(variable), greatest);

    public bool Remove(Variable variable, long value) => Remove(IndexOf(variable), value);

    internal int Min(int x) => Domains.Min(x);

    internal int Max(int x) => Domains.Max(x);

    internal long Size(int x) => Domains.Size(x);

    internal bool IsFixed(int x) => Domains.Size(x) == 1;

    [MethodImpl(DomainStore.Inline)]
    internal bool Contains(int x, long value) => Domains.Contains(x, value);

    internal RemainingValues Values(int x) => new(Domains, x);

    internal (long Low, long High) Range(int x) => (Min(x), Max(x));

    [MethodImpl(DomainStore.Inline)]
    internal bool SetMin(int x, long least) => least <= Min(x) || Narrow(x, least, Max(x));

    [MethodImpl(DomainStore.Inline)]
    internal bool SetMax(int x, long greatest) => greatest >= Max(x) || Narrow(x, Min(x), greatest);

    /// <summary>Like Narrow, for where there is most often nothing to remove.</summary>
    [MethodImpl(DomainStore.Inline)]
    internal bool Limit(int x, long low, long high) => (low <= Min(x) & high >= Max(x)) || Narrow(x, low, high);

    internal bool Fix(int x, long value) => Narrow(x, value, value);

    [MethodImpl(DomainStore.Inline)]
    internal bool Narrow(int x, long low, long high)
    {
        Domain? before = Observer is null ? null : Before(x);
        Domains.Narrow(x, low, high);
        return After(x, before);
    }

    [MethodImpl(DomainStore.Inline)]
    internal bool Remove(int x, long value) => !Contains(x, value) || RemovePresent(x, (int)value);

    [MethodImpl(DomainStore.Inline)]
    internal bool RemovePresent(int x, int value)
    {
        Domain? before = Observer is null ? null : Before(x);
        Domains.Remove(x, value);
        return After(x, before);
    }

    /// <summary>For a domain of one word, keeps the values whose bits are set.</summary>
    internal bool KeepWord(int x, ulong kept)
    {
        Domain? before = Observer is null ? null : Before(x);
        if ((Domains.Word(x) & ~kept) != 0)
        {
            Domains.SetWord(x, Domains.Word(x) & kept);
        }

        return After(x, before);
    }

    /// <summary>Removes the values from <paramref name="low"/> to <paramref name="high"/>.</summary>
    internal bool RemoveRange(int x, long low, long high)
    {
        if (low > high || low <= Min(x) || high >= Max(x))
        {
            return low > high || (low <= Min(x) ? SetMin(x, high + 1) : SetMax(x, low - 1));
        }

        Domain? before = Observer is null ? null : Before(x);
        Domains.RemoveInside(x, (int)low, (int)high);
        return After(x, before);
    }

    /// <summary>Says that the running propagator's constraint now holds whatever happens, so it sleeps until the search backs up. Always true.</summary>
    internal bool Retire()
    {
        if (RunningId >= 0)
        {
            Domains.Retire(RunningId);
        }

        return true;
    }

    /// <summary>The problem's own variables behind some indices, or null if one is the engine's.</summary>
    internal Variable[]? Named(IEnumerable<int> indices) => indices.All(x => x < Run.Problem.Variables.Count) ? [.. indices.Select(x => Variables[x])] : null;

    private int IndexOf(Variable variable) => Run.Problem.Owns(variable) && Running?.Variables.Contains(variable.Index) != false
        ? variable.Index
        : throw new ModelException($"{variable} is not in the scope of this propagator's constraint.");

    private Domain? Before(int x) => x < Run.Problem.Variables.Count ? Domains.Snapshot(Variables[x]) : null;

    [MethodImpl(DomainStore.Inline)]
    private bool After(int x, Domain? before)
    {
        if (before is not null)
        {
            Report(Variables[x], before);
        }

        if (Size(x) > 0)
        {
            return true;
        }

        Emptied = x;
        return false;
    }

    private void Report(Variable variable, Domain before)
    {
        Constraint? cause = Running?.Constraint;
        if (before.Size > MostValuesToList && before.Size > Size(variable.Index))
        {
            Observer?.Invoke(new Narrowed(variable, Domains.Snapshot(variable), cause));
        }

        foreach (int code in before.Size > MostValuesToList ? [] : before.Codes.Where(code => !Contains(variable.Index, code)))
        {
            Observer?.Invoke(new Pruned(variable, variable.ValueOf(code), null, cause is null ? [] : [cause]));
        }
    }
}
