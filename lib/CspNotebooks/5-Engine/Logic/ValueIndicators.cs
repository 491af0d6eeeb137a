namespace CspNotebooks;

/// <summary>Like <see cref="Indicators"/>, for literals that each say that a variable has one value. It looks only at the values that went since its last run.</summary>
/// <param name="x">A variable whose domain is a bitset.</param>
/// <param name="flags">For each bit of that domain, the 0/1 variables that say whether x has the value.</param>
internal sealed class ValueIndicators(int x, int[][] flags) : Propagator("indicators", [x], Wake.Domain, Effort.Constant)
{
    private readonly ulong[] now = new ulong[(flags.Length + 63) / 64];
    private int seenCell;

    internal override void Attach(Store store) =>
        seenCell = flags.Chunk(64).Select(word => store.Domains.NewCell(word.Select((ones, bit) => ones is [] ? 0 : 1L << bit).Aggregate((all, one) => all | one))).ToArray()[0];

    internal override bool Propagate(Store store)
    {
        store.Domains.CopyBits(x, now);
        for (int word = 0; word < now.Length; word++)
        {
            ulong seen = (ulong)store.Domains.Cell(seenCell + word);
            for (ulong lost = seen & ~now[word]; lost != 0; lost &= lost - 1)
            {
                if (!Set(store, (64 * word) + (int)ulong.TrailingZeroCount(lost), 0))
                {
                    return false;
                }
            }

            store.Domains.SetCell(seenCell + word, (long)(seen & now[word]));
        }

        return !store.IsFixed(x) || Set(store, store.Min(x) - store.Domains.Slots[x].Base, 1);
    }

    private bool Set(Store store, int bit, int truth)
    {
        foreach (int flag in flags[bit])
        {
            if (!store.Limit(flag, truth, truth))
            {
                return false;
            }
        }

        return true;
    }
}
