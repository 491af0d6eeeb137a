namespace CspNotebooks;

/// <summary>
/// At least one literal is true. When all but one are false, that one is made true: GAC, if no variable is in it twice.
/// </summary>
internal sealed class Clause(Literal[] literals)
    : Propagator("clause", [.. literals.Select(literal => literal.Variable)])
{
    /// <summary>The first two are the watched ones.</summary>
    public Literal[] Literals => literals;

    internal override void Propagate()
    {
        if (literals is [var first, ..])
        {
            first.MakeTrue(Store);
        }
        else
        {
            Fail();
        }
    }
}

/// <summary>
/// All clauses, by two watched literals each. While two literals are not false a clause can deduce nothing, so it is
/// looked at only when one of those two falls. Backtracking makes no literal false, so it needs no upkeep.
/// </summary>
internal sealed class Clauses(Store store)
{
    /// <summary>A variable has a list for each kind of change that can fell a literal: each bit of a Wake.</summary>
    private const int ListsForEach = 4;

    private readonly DomainStore domains = store.Domains;
    private readonly List<Watch>?[] watching = new List<Watch>?[ListsForEach * store.Variables.Count];

    /// <summary>For each variable, a bit for each list that it has, and for each that is due.</summary>
    private readonly byte[] lists = new byte[store.Variables.Count];
    private readonly byte[] due = new byte[store.Variables.Count];
    private readonly Stack<int> changed = new();
    private readonly List<Clause> all = [];

    /// <summary>Adds clauses at the root of the search, until one is false already.</summary>
    public void Add(List<Clause> clauses)
    {
        foreach (var clause in clauses.TakeWhile(_ => !store.HasFailed))
        {
            clause.Attach(store, prepare: false);
            var literals = clause.Literals;
            if (Bring(literals, place: 0, from: 0) && Bring(literals, place: 1, from: 1))
            {
                Add(new Watch(literals[0], literals[1], all.Count));
                Add(new Watch(literals[1], literals[0], all.Count));
                all.Add(clause);
            }
            else
            {
                Fire(clause);
            }
        }
    }

    [MethodImpl(Inline)]
    public void Changed(int variable, Wake change)
    {
        int felled = lists[variable] & (int)(change | DomainListener.AnyValue);
        if (felled != 0)
        {
            if (due[variable] == 0)
            {
                changed.Push(variable);
            }

            due[variable] |= (byte)felled;
        }
    }

    /// <summary>Visits the lists that are due. After a failure, it only forgets them.</summary>
    [MethodImpl(Inline)]
    public void Propagate()
    {
        while (changed.TryPop(out int variable))
        {
            int kinds = due[variable];
            due[variable] = 0;
            while (kinds != 0)
            {
                Visit(watching[(ListsForEach * variable) + int.TrailingZeroCount(kinds)]!);
                kinds &= kinds - 1;
            }
        }
    }

    private void Visit(List<Watch> watches)
    {
        store.Run.Spend(watches.Count);
        for (int i = watches.Count - 1; i >= 0 && !store.HasFailed; i--)
        {
            ref var watch = ref CollectionsMarshal.AsSpan(watches)[i];
            if (!watch.Literal.IsFalse(domains) || watch.Another.IsTrue(domains))
            {
                continue;
            }

            // The fallen literal goes second. Another takes its place or, if there is none, the first must be true.
            var clause = all[watch.Clause];
            var literals = clause.Literals;
            if (literals[0] == watch.Literal)
            {
                (literals[0], literals[1]) = (literals[1], literals[0]);
            }

            if (literals[0].IsTrue(domains))
            {
                continue;
            }

            if (Bring(literals, place: 1, from: 2))
            {
                Add(new Watch(literals[1], literals[0], watch.Clause));
                watches[i] = watches[^1];
                watches.RemoveLast();
            }
            else
            {
                Fire(clause);
            }
        }
    }

    /// <summary>Swaps the next literal that is not false into a watched place. False if there is none.</summary>
    private bool Bring(Literal[] literals, int place, int from)
    {
        for (int i = from; i < literals.Length; i++)
        {
            if (!literals[i].IsFalse(domains))
            {
                (literals[place], literals[i]) = (literals[i], literals[place]);
                return true;
            }
        }

        return false;
    }

    private void Fire(Clause clause)
    {
        store.Enter(clause);
        store.Run.CountCheck(work: 1);
        store.Reasons?.Invoke(new Ran(clause));
        clause.Propagate();
    }

    private void Add(Watch watch)
    {
        int variable = watch.Literal.Variable;
        int kind = int.Log2((int)watch.Literal.FallsOn);
        lists[variable] |= (byte)(1 << kind);
        ref var watches = ref watching[(ListsForEach * variable) + kind];
        watches ??= [];
        watches.Add(watch);
    }

    /// <summary>If the other literal of the clause that it holds is true, the clause itself need not be read.</summary>
    private readonly record struct Watch(Literal Literal, Literal Another, int Clause);
}
