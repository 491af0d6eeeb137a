namespace CspNotebooks;

/// <summary>At least one literal is true. When all but one are false, that one is made true: GAC, if no variable is in it twice.</summary>
internal sealed class Clause(Literal[] literals) : Propagator("clause", [.. literals.Select(literal => literal.Variable)], 0, Effort.Constant)
{
    /// <summary>The first two are the watched ones.</summary>
    public Literal[] Literals => literals;

    internal override bool Propagate(Store store) => literals.Length > 0 && literals[0].MakeTrue(store);
}

/// <summary>
/// All clauses, by two watched literals each. While two literals are not false a clause can deduce nothing, so it is looked
/// at only when one of those two falls. Backtracking makes no literal false, so it needs no upkeep.
/// </summary>
internal sealed class Clauses(Store store)
{
    private const int ListsForEach = 4;

    /// <summary>A variable has a list for each kind of change that can fell a literal: an assignment, a new minimum, a new maximum, any.</summary>
    private readonly List<Watch>?[] watching = new List<Watch>?[ListsForEach * store.Variables.Count];

    /// <summary>For each variable, a bit for each list that it has, and for each that is due.</summary>
    private readonly byte[] lists = new byte[store.Variables.Count], due = new byte[store.Variables.Count];
    private readonly int[] changed = new int[store.Variables.Count];
    private readonly List<Clause> all = [];
    private int changedCount;

    public bool AreSettled => changedCount == 0;

    /// <summary>Adds a clause at the root of the search. False if it is false already.</summary>
    public bool Add(Clause clause)
    {
        Literal[] literals = clause.Literals;
        int open = 0;
        for (int i = 0; i < literals.Length && open < 2; i++)
        {
            if (!literals[i].IsFalse(store))
            {
                (literals[open], literals[i]) = (literals[i], literals[open]);
                open++;
            }
        }

        if (open < 2)
        {
            return Fire(clause);
        }

        Add(new Watch(literals[0], literals[1], all.Count));
        Add(new Watch(literals[1], literals[0], all.Count));
        all.Add(clause);
        return true;
    }

    [MethodImpl(DomainStore.Inline)]
    public void Changed(int variable, Wake change)
    {
        if ((lists[variable] & ((int)change | 8)) is not 0 and var felled)
        {
            if (due[variable] == 0)
            {
                changed[changedCount++] = variable;
            }

            due[variable] |= (byte)felled;
        }
    }

    public bool Propagate()
    {
        while (changedCount > 0)
        {
            int variable = changed[--changedCount], kinds = due[variable];
            for (due[variable] = 0; kinds != 0; kinds &= kinds - 1)
            {
                if (!Visit(watching[(ListsForEach * variable) + int.TrailingZeroCount(kinds)]!))
                {
                    return false;
                }
            }
        }

        return true;
    }

    public void Forget()
    {
        while (changedCount > 0)
        {
            due[changed[--changedCount]] = 0;
        }
    }

    private bool Visit(List<Watch> watches)
    {
        store.Run.Spend(watches.Count);
        for (int i = watches.Count - 1; i >= 0; i--)
        {
            ref Watch watch = ref CollectionsMarshal.AsSpan(watches)[i];
            if (!watch.Literal.IsFalse(store) || watch.Another.IsTrue(store))
            {
                continue;
            }

            Clause clause = all[watch.Clause];
            if (Rewatch(watch, clause.Literals))
            {
                watches[i] = watches[^1];
                CollectionsMarshal.SetCount(watches, watches.Count - 1);
            }
            else if (!clause.Literals[0].IsTrue(store) && !Fire(clause))
            {
                return false;
            }
        }

        return true;
    }

    private bool Fire(Clause clause)
    {
        store.Running = clause;
        store.Run.CountCheck(work: 1);
        store.Reasons?.Invoke(new Ran(clause));
        return clause.Propagate(store);
    }

    /// <summary>Puts the fallen literal second, and looks for another to watch in its place.</summary>
    private bool Rewatch(in Watch fallen, Literal[] literals)
    {
        if (literals[0] == fallen.Literal)
        {
            (literals[0], literals[1]) = (literals[1], literals[0]);
        }

        for (int i = literals[0].IsTrue(store) ? literals.Length : 2; i < literals.Length; i++)
        {
            if (!literals[i].IsFalse(store))
            {
                (literals[1], literals[i]) = (literals[i], literals[1]);
                Add(new Watch(literals[1], literals[0], fallen.Clause));
                return true;
            }
        }

        return false;
    }

    private void Add(Watch watch)
    {
        int kind = int.Log2((int)watch.Literal.FallsOn);
        lists[watch.Literal.Variable] |= (byte)(1 << kind);
        (watching[(ListsForEach * watch.Literal.Variable) + kind] ??= []).Add(watch);
    }

    /// <summary>If the other literal of the clause that it holds is true, the clause itself need not be read.</summary>
    private readonly record struct Watch(Literal Literal, Literal Another, int Clause);
}
