namespace CspNotebooks;

/// <summary>
/// Like <see cref="Indicators"/>, for literals that each say that a variable has one value.
/// It looks only at the values that went since its last run.
/// </summary>
/// <param name="x">A variable whose domain is a bitset.</param>
/// <param name="flags">For each bit of that domain, the 0/1 variables that say whether x has the value.</param>
internal sealed class ValueIndicators(int x, int[][] flags) : Propagator("indicators", [x], Wake.Domain)
{
    private readonly ulong[] now = new ulong[(flags.Length + 63) / 64];

    /// <summary>A cell for each word: the values that have flags, and were still there at the last run.</summary>
    private int seenCell;

    internal override void Prepare()
    {
        var seen = new long[now.Length];
        for (int bit = 0; bit < flags.Length; bit++)
        {
            seen[bit / 64] |= flags[bit] is [] ? 0 : 1L << bit;
        }

        seenCell = Cells.Add(seen);
    }

    internal override void Propagate()
    {
        Domains.CopyBits(x, now);
        for (int word = 0; word < now.Length; word++)
        {
            long lost = Cells[seenCell + word] & ~(long)now[word];
            Cells[seenCell + word] -= lost;
            while (lost != 0)
            {
                Set((64 * word) + BitOperations.TrailingZeroCount(lost), 0);
                lost &= lost - 1;
            }
        }

        if (IsFixed(x))
        {
            Set(Min(x) - Domains.Slots[x].Base, 1);
        }
    }

    private void Set(int bit, int truth)
    {
        foreach (int flag in flags[bit])
        {
            Fix(flag, truth);
        }
    }
}
