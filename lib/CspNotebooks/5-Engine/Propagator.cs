namespace CspNotebooks;

/// <summary>A cheap propagator runs before a dearer one, so the dear ones see all that the cheap ones deduce.</summary>
internal enum Effort
{
    Constant,
    Linear,
    Quadratic,
}

/// <summary>An agent that prunes for one constraint. It sleeps until a domain that it watches changes.</summary>
public abstract class Propagator
{
    private readonly Wake wake;
    private int settledCell;

    private protected Propagator(
        string name,
        int[] variables,
        Wake wake = Wake.Bounds,
        Effort effort = Effort.Constant,
        bool idempotent = false
    )
    {
        Name = name;
        Variables = variables;
        Suspects = variables;
        this.wake = wake;
        Effort = effort;
        Idempotent = idempotent;
    }

    /// <summary>The kind of reasoning that it does.</summary>
    public string Name { get; }

    /// <summary>The statement that it works for. Null for a no-good, and for the bound on an objective.</summary>
    public Constraint? Constraint { get; internal set; }

    internal int[] Variables { get; }

    /// <summary>The variables to blame for its latest failure.</summary>
    internal int[] Suspects { get; set; }

    internal Effort Effort { get; }

    /// <summary>Its position in the engine.</summary>
    internal int Id { get; set; }

    /// <summary>How many constraints it works for.</summary>
    internal virtual int Statements => 1;

    /// <summary>Whether one run leaves nothing for a second, so that its own changes need not wake it.</summary>
    internal bool Idempotent { get; set; }

    internal Store Store { get; private set; } = null!;

    internal DomainStore Domains { get; private set; } = null!;

    /// <summary>Where it keeps what backtracking must restore.</summary>
    internal Cells<long> Cells => Domains.Cells;

    /// <summary>How many of its items need no more attention. It starts at 0, and backtracking restores it.</summary>
    internal int Settled
    {
        [MethodImpl(Inline)]
        get => (int)Cells[settledCell];
        [MethodImpl(Inline)]
        set => Cells[settledCell] = value;
    }

    internal bool HasFailed => Store.HasFailed;

    /// <summary>Whether anyone hears its reasoning.</summary>
    internal bool Explains => Store.Reasons is not null && !HasFailed;

    public override string ToString() => Constraint is null ? Name : $"{Prose.Shorten($"{Constraint}", 60)} ({Name})";

    internal static int[] IndicesOf(IEnumerable<Variable> scope) => [.. scope.Select(x => x.Index).Distinct()];

    /// <summary>What wakes it, for the variable at a position of <see cref="Variables"/>.</summary>
    internal virtual Wake WakesOn(int position) => wake;

    /// <summary>Gives it the domains to work on.</summary>
    internal void Attach(Store store, bool prepare = true)
    {
        Store = store;
        Domains = store.Domains;
        if (prepare)
        {
            settledCell = Cells.Add(0);
            Prepare();
        }
    }

    /// <summary>Takes the cells that it needs, before the search starts.</summary>
    internal virtual void Prepare() { }

    /// <summary>
    /// Prunes. If its constraint is violated, it must fail at the latest when all its variables are fixed.
    /// </summary>
    internal abstract void Propagate();

    // What follows is the vocabulary of every propagator. A change that leaves no value is a failure. After a failure
    // all further changes are ignored, so a propagator tests HasFailed only where it could not safely go on.
    internal int Min(int x) => Domains.Min(x);

    internal int Max(int x) => Domains.Max(x);

    [MethodImpl(Inline)]
    internal (long Low, long High) Range(int x) => (Min(x), Max(x));

    internal long Size(int x) => Domains.Size(x);

    internal bool IsFixed(int x) => Size(x) == 1;

    [MethodImpl(Inline)]
    internal bool Contains(int x, long value) => Domains.Contains(x, value);

    internal RemainingValues Values(int x) => new(Domains, x);

    internal int CountOpen()
    {
        int open = 0;
        foreach (int x in Variables)
        {
            open += IsFixed(x) ? 0 : 1;
        }

        return open;
    }

    /// <summary>
    /// The ends of its variables' domains, in the form in which the model evaluates constraints and costs.
    /// </summary>
    internal Box CurrentBox()
    {
        var box = Store.Box;
        foreach (int x in Variables)
        {
            box.Lows[x] = Min(x);
            box.Highs[x] = Max(x);
        }

        return box;
    }

    /// <summary>Removes the values outside a range. Most often there are none, which one branch finds out.</summary>
    [MethodImpl(Inline)]
    internal void Narrow(int x, long low, long high)
    {
        if ((low > Min(x) | high < Max(x)) && !HasFailed)
        {
            Store.Narrow(x, low, high);
        }
    }

    [MethodImpl(Inline)]
    internal void SetMin(int x, long least) => Narrow(x, least, long.MaxValue);

    [MethodImpl(Inline)]
    internal void SetMax(int x, long greatest) => Narrow(x, long.MinValue, greatest);

    internal void Fix(int x, long value) => Narrow(x, value, value);

    [MethodImpl(Inline)]
    internal void Remove(int x, long value)
    {
        if (Contains(x, value) && !HasFailed)
        {
            Store.Remove(x, (int)value);
        }
    }

    internal void RemoveRange(int x, long low, long high)
    {
        if (low > high || HasFailed)
        {
            return;
        }

        if (low <= Min(x))
        {
            SetMin(x, high + 1);
        }
        else if (high >= Max(x))
        {
            SetMax(x, low - 1);
        }
        else
        {
            Store.RemoveInside(x, (int)low, (int)high);
        }
    }

    [MethodImpl(Inline)]
    internal void Fail(bool when = true) => Store.HasFailed |= when;

    /// <summary>
    /// A constraint that holds whatever happens needs no more runs, so its propagator sleeps until the search backs up.
    /// If this one is part of another, that is the one that retires.
    /// </summary>
    [MethodImpl(Inline)]
    internal void Retire(bool when = true)
    {
        if (when && Store.RunningId != Store.Nobody)
        {
            Domains.Standings.Retire(Store.RunningId);
        }
    }

    /// <summary>Notes some work, so that a long run still meets its budget.</summary>
    [MethodImpl(Inline)]
    internal void Spend(int work) => Store.Run.Spend(work);

    internal void Tell(Reasoning reasoning) => Store.Reasons!(reasoning);

    /// <summary>Of its many constraints, names the cause of what follows, if there is an observer to hear it.</summary>
    internal void WorkFor(Constraint? cause)
    {
        if (Store.Observer is not null)
        {
            Constraint = cause;
        }
    }
}
