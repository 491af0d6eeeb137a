namespace CspNotebooks;

/// <summary>
/// Tries each side of an "or" on its own, and removes what all of them remove (Van Hentenryck, Saraswat and Deville, 1994).
/// A variable keeps the union of the ranges that the sides leave it or, if its domain spans at most 64 values, of their values.
/// </summary>
/// <param name="sides">Each side's comparisons.</param>
/// <param name="shared">The variables that are in every side. No other can lose a value in all of them.</param>
internal sealed class ConstructiveDisjunction(Propagator[][] sides, int[] shared) : Propagator(
    "constructive disjunction", [.. sides.SelectMany(side => side).SelectMany(part => part.Variables).Distinct()], Wake.Domain, Effort.Quadratic)
{
    private readonly List<(int Low, int High)>[] ranges = [.. shared.Select(_ => new List<(int, int)>())];
    private readonly ulong[] values = new ulong[shared.Length];

    internal override bool Propagate(Store store)
    {
        Array.ForEach(ranges, static list => list.Clear());
        Array.Clear(values);
        List<Domain>[]? left = store.Reasons is null ? null : [.. shared.Select(_ => new List<Domain>())];
        (Propagator[] Side, int Count) possible = ([], 0);
        foreach (Propagator[] side in sides)
        {
            possible = Try(store, side, left) ? (side, possible.Count + 1) : possible;
        }

        for (int i = 0; i < shared.Length; i++)
        {
            if (left is not null && store.Named([shared[i]]) is [var variable] && store.Domains.Snapshot(variable).Codes.Take(1000).Any(code => !left[i].Exists(domain => domain.Has(code))))
            {
                store.Reasons?.Invoke(new SidesTried(variable, left[i]));
            }

            if (!KeepUnion(store, i))
            {
                return false;
            }
        }

        // The last side that can hold must hold. Its parts may retire, but that does not speak for the whole.
        bool consistent = possible.Count > 1 || Settle(store, possible.Side);
        store.Domains.Flags[Id] &= unchecked((byte)~DomainStore.Retired);
        return consistent;
    }

    private static bool Settle(Store store, Propagator[] side)
    {
        bool holds = true;
        for (long before = -1; holds && before != store.Domains.Changes;)
        {
            before = store.Domains.Changes;
            store.Run.Spend(side.Length);
            foreach (Propagator part in side)
            {
                holds = holds && part.Propagate(store);
            }
        }

        return holds;
    }

    /// <summary>Propagates one side where no one else can hear, notes what it leaves, and takes it back.</summary>
    private bool Try(Store store, Propagator[] side, List<Domain>[]? left)
    {
        var (listener, observer, mark) = (store.Domains.Listener, store.Observer, store.Domains.Mark());
        (store.Domains.Listener, store.Observer, store.Running) = (null, null, null);
        bool holds = Settle(store, side);
        for (int i = 0; i < shared.Length; i++)
        {
            Variable variable = store.Variables[shared[i]];
            left?[i].Add(holds ? store.Domains.Snapshot(variable) : variable.Domain.Without(variable.Domain.Ascending));
            if (holds)
            {
                ranges[i].Add((store.Min(shared[i]), store.Max(shared[i])));
                values[i] |= store.Domains.FitsWord(shared[i]) ? store.Domains.Word(shared[i]) : 0;
            }
        }

        store.Domains.Undo(mark);
        (store.Domains.Listener, store.Observer, store.Running) = (listener, observer, this);
        return holds;
    }

    private bool KeepUnion(Store store, int i)
    {
        int x = shared[i];
        long covered = store.Min(x) - 1L;
        ranges[i].Sort();
        foreach (var (low, high) in ranges[i])
        {
            store.RemoveRange(x, covered + 1, low - 1L);
            covered = Math.Max(covered, high);
        }

        if (!store.SetMax(x, covered))
        {
            return false;
        }

        for (ulong lost = store.Domains.FitsWord(x) ? store.Domains.Word(x) & ~values[i] : 0; lost != 0; lost &= lost - 1)
        {
            store.Remove(x, store.Variables[x].Low + (long)ulong.TrailingZeroCount(lost));
        }

        return true;
    }
}
