using static System.Numerics.BitOperations;

namespace CspNotebooks;

/// <summary>
/// The current domains. Each is its two ends and, between them, one machine word, a longer bitset or, for a wide range,
/// intervals. So moving an end costs the same however many values go. In a bitset, bit 0 is the least declared value.
/// </summary>
internal sealed class DomainStore
{
    /// <summary>"No such value". It is above every value, so loops over a domain end by themselves.</summary>
    public const int None = int.MaxValue;

    /// <summary>"No such value", when looking downwards.</summary>
    public const int NoneBelow = int.MinValue;

    private const int WidestBitset = 4096;

    private readonly Cells<ulong> words = new();
    private readonly Stack<IntervalSet> savedSets = new();
    private Trail<(int Variable, int Min, int Max, uint Size, ulong Bits)> savedSlots = new();
    private Slot[] slots = [];
    private IntervalSet?[] wide = [];

    /// <summary>Counts the marks and the undos. To save a domain once between two of them is enough.</summary>
    private long epoch;

    public DomainStore(IReadOnlyList<Variable> variables) => Add(variables);

    public DomainListener? Listener { get; set; }

    /// <summary>How many changes there have ever been.</summary>
    public long Changes { get; private set; }

    // What propagators keep, and backtracking restores along with the domains.
    public Cells<long> Cells { get; } = new();

    public Cells<double> Reals { get; } = new();

    public Standings Standings { get; } = new();

    /// <summary>All domains, for a loop that reads many.</summary>
    public ReadOnlySpan<Slot> Slots => slots;

    /// <summary>Makes room for the next variables by index.</summary>
    public void Add(IReadOnlyList<Variable> variables)
    {
        Array.Resize(ref slots, slots.Length + variables.Count);
        Array.Resize(ref wide, slots.Length);
        foreach (var variable in variables)
        {
            var domain = variable.Domain;
            long span = (long)domain.Max - domain.Min + 1;

            // Symbols were listed one by one, so a bit for each is never too much.
            int wordCount = span > WidestBitset && domain.Kind != ValueKind.Symbol ? 0 : (int)(span + 63) / 64;
            ref var slot = ref slots[variable.Index];
            slot = new(domain, wordCount);
            if (wordCount == 0)
            {
                wide[variable.Index] = new(domain.Ascending);
                continue;
            }

            var bits = wordCount == 1 ? new Span<ulong>(ref slot.Bits) : new ulong[wordCount];
            foreach (var (low, high) in domain.Ascending)
            {
                for (int word = slot.WordOf(low); word <= slot.WordOf(high); word++)
                {
                    bits[word] |= slot.Mask(word, low, high);
                }
            }

            slot.FirstWord = wordCount == 1 ? 0 : words.Add(bits);
        }
    }

    public long Size(int variable) => slots[variable].Size;

    public int Min(int variable) => slots[variable].Min;

    public int Max(int variable) => slots[variable].Max;

    public bool IsFixed(int variable) => Size(variable) == 1;

    /// <summary>Whether the whole domain is one machine word. Each method has a short way for that.</summary>
    public bool FitsWord(int variable) => slots[variable].WordCount == 1;

    /// <summary>A domain that fits a word.</summary>
    public ulong Word(int variable) => slots[variable].Bits;

    /// <summary>Copies out a bitset.</summary>
    public void CopyBits(int variable, Span<ulong> bits)
    {
        ref var slot = ref slots[variable];
        for (int word = 0; word < slot.WordCount; word++)
        {
            bits[word] = slot.WordCount == 1 ? slot.Bits : LiveBits(slot, word);
        }
    }

    [MethodImpl(Inline)]
    public bool Contains(int variable, long value)
    {
        ref var slot = ref slots[variable];
        long bit = value - slot.Base;
        if (slot.WordCount == 1)
        {
            // A single & spares a branch.
            return (ulong)bit < 64 & (slot.Bits >> (int)bit & 1) != 0;
        }

        if (value < slot.Min || value > slot.Max)
        {
            return false;
        }

        return slot.WordCount > 0
            ? (words[slot.FirstWord + (int)(bit >> 6)] >> (int)bit & 1) != 0
            : wide[variable]!.AtLeast((int)value) == value;
    }

    /// <summary>The least value left that is not below <paramref name="value"/>, or <see cref="None"/>.</summary>
    [MethodImpl(Inline)]
    public int AtLeast(int variable, int value)
    {
        ref var slot = ref slots[variable];
        if (value > slot.Max)
        {
            return None;
        }

        if (value <= slot.Min)
        {
            return slot.Min;
        }

        return slot.WordCount == 1
            ? value + TrailingZeroCount(slot.Bits >> (value - slot.Base))
            : ScanUp(variable, value);
    }

    /// <summary>
    /// The greatest value left that is not above <paramref name="value"/>, or <see cref="NoneBelow"/>.
    /// </summary>
    [MethodImpl(Inline)]
    public int AtMost(int variable, int value)
    {
        ref var slot = ref slots[variable];
        if (value < slot.Min)
        {
            return NoneBelow;
        }

        if (value >= slot.Max)
        {
            return slot.Max;
        }

        return slot.WordCount == 1 ? slot.Highest(0, slot.Bits & slot.UpTo(value)) : ScanDown(variable, value);
    }

    /// <summary>The values left, ascending. They may be removed during a loop over them.</summary>
    public RemainingValues Values(int variable) => new(this, variable);

    /// <summary>What is left of a variable's domain, in the order written.</summary>
    public Domain Snapshot(Variable variable)
    {
        int x = variable.Index;
        var declared = variable.Domain;
        var kept = wide[x]?.Within(Min(x), Max(x)) ?? Values(x).Select(code => new Interval(code, code));
        return declared.Without([.. new Interval(declared.Min, declared.Max).Except(Interval.Join(kept))]);
    }

    /// <summary>Removes a value that is in the domain.</summary>
    [MethodImpl(Inline)]
    public void Remove(int variable, int value)
    {
        ref var slot = ref slots[variable];
        if (slot.WordCount == 1)
        {
            SetWord(variable, slot.Bits & ~(1UL << (value - slot.Base)));
        }
        else
        {
            RemoveFromMany(variable, value);
        }
    }

    /// <summary>Removes the values of a range that lies strictly between the two ends.</summary>
    public void RemoveInside(int variable, int low, int high)
    {
        ref var slot = ref slots[variable];
        if (AtLeast(variable, low) > high)
        {
            return;
        }

        if (slot.WordCount == 1)
        {
            SetWord(variable, slot.Bits & ~slot.Mask(0, low, high));
            return;
        }

        Move(variable, slot.Min, slot.Max, slot.Size - Count(variable, low, high));
        if (wide[variable] is { } set)
        {
            set.SaveOnce(epoch, savedSets);
            set.Remove(low, high);
            return;
        }

        for (int word = slot.WordOf(low); word <= slot.WordOf(high); word++)
        {
            words[slot.FirstWord + word] &= ~slot.Mask(word, low, high);
        }
    }

    /// <summary>Removes all values but one, which is in the domain.</summary>
    public void KeepOnly(int variable, int value) => Narrow(variable, value, value);

    /// <summary>Removes the values outside a range.</summary>
    public void Narrow(int variable, long from, long to)
    {
        ref var slot = ref slots[variable];
        long low = Math.Max(from, slot.Min);
        long high = Math.Min(to, slot.Max);
        if (low == slot.Min && high == slot.Max)
        {
            return;
        }

        if (slot.WordCount == 1 || low > high)
        {
            SetWord(variable, low > high ? 0 : slot.Bits & slot.From((int)low) & slot.UpTo((int)high));
        }
        else if (!slot.HasHoles)
        {
            Move(variable, (int)low, (int)high, high - low + 1);
        }
        else
        {
            int min = AtLeast(variable, (int)low);
            int max = AtMost(variable, (int)high);
            if (min > max)
            {
                SetWord(variable, 0);
                return;
            }

            Move(variable, min, max, Count(variable, min, max));
        }
    }

    /// <summary>Keeps only the values whose bits are set. True if any went.</summary>
    public bool KeepBits(int variable, ReadOnlySpan<ulong> kept)
    {
        ref var slot = ref slots[variable];
        if (slot.WordCount == 1)
        {
            return KeepWord(variable, kept[0]);
        }

        int min = None;
        int max = NoneBelow;
        int size = 0;
        for (int word = slot.WordOf(slot.Min); word <= slot.WordOf(slot.Max) && slot.Size > 0; word++)
        {
            ulong bits = LiveBits(slot, word) & kept[word];
            if (bits != 0)
            {
                min = Math.Min(min, slot.Lowest(word, bits));
                max = slot.Highest(word, bits);
                size += PopCount(bits);
            }
        }

        if (size == slot.Size)
        {
            return false;
        }

        Move(variable, min, max, size);
        for (int word = slot.WordOf(min); size > 1 && word <= slot.WordOf(max); word++)
        {
            words[slot.FirstWord + word] &= kept[word];
        }

        return true;
    }

    /// <summary>The same, for a domain that fits a word.</summary>
    [MethodImpl(Inline)]
    public bool KeepWord(int variable, ulong kept)
    {
        bool shrinks = (Word(variable) & ~kept) != 0;
        if (shrinks)
        {
            SetWord(variable, Word(variable) & kept);
        }

        return shrinks;
    }

    /// <summary>A point to come back to with <see cref="Undo"/>.</summary>
    public Mark Mark()
    {
        epoch++;
        return new(savedSlots.Count, words.Mark, savedSets.Count, Cells.Mark, Reals.Mark, Standings.Mark);
    }

    public void Undo(in Mark mark)
    {
        epoch++;
        var undone = savedSlots.CutTo(mark.Slots);
        for (int i = undone.Length - 1; i >= 0; i--)
        {
            ref var slot = ref slots[undone[i].Variable];
            (_, slot.Min, slot.Max, slot.Size, slot.Bits) = undone[i];
        }

        while (savedSets.Count > mark.Sets)
        {
            savedSets.Pop().Restore();
        }

        words.Undo(mark.Words);
        Cells.Undo(mark.Cells);
        Reals.Undo(mark.Reals);
        Standings.Undo(mark.Retired);
    }

    /// <summary>
    /// Replaces a domain of one word by a smaller one. With no bits, it empties a domain of any kind.
    /// </summary>
    private void SetWord(int variable, ulong bits)
    {
        ref var slot = ref slots[variable];
        var (min, max) = bits == 0 ? (None, NoneBelow) : (slot.Lowest(0, bits), slot.Highest(0, bits));
        Move(variable, min, max, PopCount(bits));
        slot.Bits = bits;
    }

    private void RemoveFromMany(int variable, int value)
    {
        ref var slot = ref slots[variable];
        if (slot.Size == 1)
        {
            SetWord(variable, 0);
        }
        else if (value == slot.Min || value == slot.Max)
        {
            int min = value == slot.Min ? ScanUp(variable, value + 1) : slot.Min;
            int max = value == slot.Max ? ScanDown(variable, value - 1) : slot.Max;
            Move(variable, min, max, slot.Size - 1);
        }
        else if (slot.WordCount == 0)
        {
            RemoveInside(variable, value, value);
        }
        else
        {
            Move(variable, slot.Min, slot.Max, slot.Size - 1);
            words[slot.FirstWord + slot.WordOf(value)] &= ~(1UL << (value - slot.Base));
        }
    }

    /// <summary>Every change passes through here, before it touches any bit.</summary>
    [MethodImpl(Inline)]
    private void Move(int variable, int min, int max, long size)
    {
        ref var slot = ref slots[variable];
        if (slot.SavedAt != epoch)
        {
            slot.SavedAt = epoch;
            savedSlots.Push((variable, slot.Min, slot.Max, (uint)slot.Size, slot.Bits));
        }

        var change =
            (size == 1 ? Wake.Assignment : 0) | (min != slot.Min ? Wake.Min : 0) | (max != slot.Max ? Wake.Max : 0);
        (slot.Min, slot.Max, slot.Size) = (min, max, size);
        Changes++;
        if (size > 0)
        {
            Listener?.Changed(variable, change);
        }
    }

    /// <summary>One word of a long bitset, without what lies outside the ends.</summary>
    [MethodImpl(Inline)]
    private ulong LiveBits(in Slot slot, int word)
    {
        bool isLive = slot.Size > 0 && slot.WordOf(slot.Min) <= word && word <= slot.WordOf(slot.Max);
        return isLive ? words[slot.FirstWord + word] & slot.Mask(word, slot.Min, slot.Max) : 0;
    }

    private long Count(int variable, int low, int high)
    {
        ref var slot = ref slots[variable];
        if (slot.WordCount == 0)
        {
            return wide[variable]!.Count(low, high);
        }

        var bits = words.Slice(slot.FirstWord + slot.WordOf(low), slot.WordOf(high) - slot.WordOf(low) + 1);
        long count = 0;
        foreach (ulong word in bits)
        {
            count += PopCount(word);
        }

        return count - PopCount(bits[0] & ~slot.From(low)) - PopCount(bits[^1] & ~slot.UpTo(high));
    }

    /// <summary>From between the two ends, so the loop meets a value.</summary>
    private int ScanUp(int variable, int value)
    {
        ref var slot = ref slots[variable];
        if (slot.WordCount == 0)
        {
            return wide[variable]!.AtLeast(value);
        }

        int word = slot.WordOf(value);
        ulong bits = words[slot.FirstWord + word] & slot.From(value);
        while (bits == 0)
        {
            word++;
            bits = words[slot.FirstWord + word];
        }

        return slot.Lowest(word, bits);
    }

    private int ScanDown(int variable, int value)
    {
        ref var slot = ref slots[variable];
        if (slot.WordCount == 0)
        {
            return wide[variable]!.AtMost(value);
        }

        int word = slot.WordOf(value);
        ulong bits = words[slot.FirstWord + word] & slot.UpTo(value);
        while (bits == 0)
        {
            word--;
            bits = words[slot.FirstWord + word];
        }

        return slot.Highest(word, bits);
    }

    /// <summary>
    /// One domain. Outside its ends, a long bitset or intervals may be out of date; a single word is exact.
    /// </summary>
    public struct Slot(Domain domain, int wordCount)
    {
        public readonly int Base = domain.Min;
        public readonly int WordCount = wordCount;
        public int FirstWord;
        public int Min = domain.Size == 0 ? None : domain.Min;
        public int Max = domain.Size == 0 ? NoneBelow : domain.Max;
        public long Size = domain.Size;
        public ulong Bits;

        /// <summary>The epoch in which this was last saved.</summary>
        public long SavedAt = -1;

        public readonly long Width => (long)Max - Min;

        public readonly bool HasHoles => Size <= Width;

        public readonly int WordOf(int value) => (value - Base) >> 6;

        /// <summary>
        /// In a value's word, its bit and those above. A shift reads only the last six bits of its count.
        /// </summary>
        public readonly ulong From(int value) => ulong.MaxValue << (value - Base);

        /// <summary>In a value's word, its bit and those below.</summary>
        public readonly ulong UpTo(int value) => ulong.MaxValue >> ~(value - Base);

        /// <summary>The bits for a range of values, in one of the words that it meets.</summary>
        [MethodImpl(Inline)]
        public readonly ulong Mask(int word, int low, int high) =>
            (word == WordOf(low) ? From(low) : ulong.MaxValue) & (word == WordOf(high) ? UpTo(high) : ulong.MaxValue);

        /// <summary>The least value among some bits of a word.</summary>
        [MethodImpl(Inline)]
        public readonly int Lowest(int word, ulong bits) => Base + (word << 6) + TrailingZeroCount(bits);

        [MethodImpl(Inline)]
        public readonly int Highest(int word, ulong bits) => Base + (word << 6) + Log2(bits);
    }
}
