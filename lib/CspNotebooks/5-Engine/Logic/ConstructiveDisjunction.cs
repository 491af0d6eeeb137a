namespace CspNotebooks;

/// <summary>
/// Tries each side of an "or" on its own, and removes what all of them remove (Van Hentenryck, Saraswat and Deville,
/// 1994). A variable keeps the union of the ranges that the sides leave it or, if it fits a word, of their values.
/// </summary>
/// <param name="sides">Each side's comparisons.</param>
/// <param name="shared">The variables that are in every side. No other can lose a value in all of them.</param>
internal sealed class ConstructiveDisjunction(Linear[][] sides, Variable[] shared)
    : Propagator("constructive disjunction", VariablesIn(sides), Wake.Domain, Effort.Quadratic)
{
    private readonly Union[] unions = [.. shared.Select(x => new Union(x))];

    internal override void Prepare()
    {
        foreach (var part in sides.SelectMany(side => side))
        {
            part.Attach(Store, prepare: false);
        }
    }

    internal override void Propagate()
    {
        foreach (var union in unions)
        {
            union.Ranges.Clear();
            union.Bits = 0;
            union.BySide = Explains ? [] : null;
        }

        int possible = 0;
        Linear[] lastPossible = [];
        foreach (var side in sides)
        {
            if (Try(side))
            {
                possible++;
                lastPossible = side;
            }
        }

        foreach (var union in unions)
        {
            Keep(union);
        }

        // The last side that can hold must hold. Its parts may retire, but that does not speak for the whole.
        if (possible == 1)
        {
            Settle(lastPossible);
            Domains.Standings.Flags[Id] &= ~Standing.Retired;
        }
    }

    private static int[] VariablesIn(Linear[][] sides) =>
        [.. sides.SelectMany(side => side).SelectMany(part => part.Variables).Distinct()];

    /// <summary>Propagates one side where no one else can hear, notes what it leaves, and takes it back.</summary>
    private bool Try(Linear[] side)
    {
        var mark = Domains.Mark();
        var audience = (Domains.Listener, Store.Observer, Store.RunningId);
        Domains.Listener = null;
        Store.Observer = null;
        Store.RunningId = Store.Nobody;

        Settle(side);
        bool holds = !HasFailed;
        foreach (var union in unions)
        {
            var x = union.Variable;
            union.BySide?.Add(holds ? Domains.Snapshot(x) : x.Domain.Without(x.Domain.Ascending));
            if (holds)
            {
                union.Ranges.Add(Range(x.Index));
                union.Bits |= Domains.Word(x.Index);
            }
        }

        Domains.Undo(mark);
        Store.HasFailed = false;
        (Domains.Listener, Store.Observer, Store.RunningId) = audience;
        return holds;
    }

    private void Settle(Linear[] side)
    {
        long before = -1;
        while (before != Domains.Changes && !HasFailed)
        {
            before = Domains.Changes;
            Spend(side.Length);
            foreach (var part in side)
            {
                part.Propagate();
            }
        }
    }

    private void Keep(Union union)
    {
        if (Explains)
        {
            Explain(union.Variable, union.BySide!);
        }

        int x = union.Variable.Index;
        long covered = Min(x) - 1L;
        union.Ranges.Sort();
        foreach (var (low, high) in union.Ranges)
        {
            RemoveRange(x, covered + 1, low - 1);
            covered = Math.Max(covered, high);
        }

        SetMax(x, covered);
        for (ulong lost = Domains.Word(x) & ~union.Bits; lost != 0; lost &= lost - 1)
        {
            Remove(x, Domains.Slots[x].Lowest(0, lost));
        }
    }

    private void Explain(Variable x, List<Domain> bySide)
    {
        if (Domains.Snapshot(x).Codes.Take(1000).Any(code => !bySide.Exists(left => left.Has(code))))
        {
            Tell(new SidesTried(x, bySide));
        }
    }

    /// <summary>What the sides leave of one variable. A domain that does not fit a word has no bits here.</summary>
    private sealed record Union(Variable Variable)
    {
        public readonly List<(long Low, long High)> Ranges = [];
        public ulong Bits;
        public List<Domain>? BySide;
    }
}
