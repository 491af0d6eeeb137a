namespace CspNotebooks;

/// <summary>A point in the history of a domain store: how long each of its trails was.</summary>
internal readonly record struct Mark(int Slots, int Words, int Cells, int Flags, int Sets);

// Every change goes on a trail, so backtracking undoes what changed and never copies a domain. Each kind of change has a trail of its own.
internal sealed partial class DomainStore
{
    /// <summary>The bit of <see cref="Flags"/> that backtracking clears.</summary>
    public const byte Retired = 2;

    private readonly Stack<IntervalSet> savedSets = new();
    private Saved[] savedSlots = new Saved[64];
    private (int Word, ulong Bits)[] savedWords = new (int, ulong)[16];
    private (int Cell, long Value)[] savedCells = new (int, long)[16];
    private int[] savedFlags = new int[16];
    private int savedSlotCount, savedWordCount, savedCellCount, savedFlagCount, cellCount;
    private long epoch;

    /// <summary>Numbers that propagators keep, and that backtracking restores.</summary>
    private long[] cells = new long[16];

    /// <summary>A byte for each propagator, which is 0 if it can be woken.</summary>
    public byte[] Flags { get; set; } = [];

    public ReadOnlySpan<long> Cells => cells;

    /// <summary>Cells are numbered in the order of their making.</summary>
    public int NewCell(long value)
    {
        Next(ref cells, ref cellCount) = value;
        return cellCount - 1;
    }

    public long Cell(int cell) => cells[cell];

    [MethodImpl(Inline)]
    public void SetCell(int cell, long value)
    {
        ref long place = ref cells[cell];

        // Whether it changes is hard to predict, so the entry is always written, and dropped again if it is not needed.
        Next(ref savedCells, ref savedCellCount) = (cell, place);
        savedCellCount -= place == value ? 1 : 0;
        place = value;
    }

    [MethodImpl(Inline)]
    public void Retire(int propagator)
    {
        Next(ref savedFlags, ref savedFlagCount) = propagator;
        Flags[propagator] |= Retired;
    }

    /// <summary>A point to come back to with <see cref="Undo"/>.</summary>
    public Mark Mark()
    {
        epoch++;
        return new Mark(savedSlotCount, savedWordCount, savedCellCount, savedFlagCount, savedSets.Count);
    }

    public void Undo(in Mark mark)
    {
        epoch++;
        for (int i = savedSlotCount - 1; i >= mark.Slots; i--)
        {
            ref Saved saved = ref savedSlots[i];
            ref Slot slot = ref slots[saved.Variable];
            (slot.Min, slot.Max, slot.Size, slot.Bits) = (saved.Min, saved.Max, saved.Size, saved.Bits);
        }

        for (int i = savedWordCount - 1; i >= mark.Words; i--)
        {
            words[savedWords[i].Word] = savedWords[i].Bits;
        }

        for (int i = savedCellCount - 1; i >= mark.Cells; i--)
        {
            cells[savedCells[i].Cell] = savedCells[i].Value;
        }

        foreach (int propagator in savedFlags.AsSpan(mark.Flags..savedFlagCount))
        {
            Flags[propagator] &= unchecked((byte)~Retired);
        }

        while (savedSets.Count > mark.Sets)
        {
            savedSets.Pop().Restore();
        }

        (savedSlotCount, savedWordCount, savedCellCount, savedFlagCount) = (mark.Slots, mark.Words, mark.Cells, mark.Flags);
    }

    [MethodImpl(Inline)]
    private static ref T Next<T>(ref T[] trail, ref int count)
    {
        if (count == trail.Length)
        {
            Array.Resize(ref trail, 2 * count);
        }

        return ref trail[count++];
    }

    private void Save(IntervalSet set)
    {
        if (set.SavedAt != epoch)
        {
            set.SavedAt = epoch;
            set.Save();
            savedSets.Push(set);
        }
    }

    [MethodImpl(Inline)]
    private void Write(int word, ulong bits)
    {
        if (words[word] != bits)
        {
            Next(ref savedWords, ref savedWordCount) = (word, words[word]);
            words[word] = bits;
        }
    }

    private struct Saved
    {
        public int Variable, Min, Max;
        public uint Size;
        public ulong Bits;
    }
}
