namespace CspNotebooks;

/// <summary>
/// The current domains. Each is its two ends and, between them, one machine word, a longer bitset or, for a wide range, intervals.
/// So moving an end costs the same however many values go. This part reads; the others change and undo.
/// </summary>
internal sealed partial class DomainStore
{
    /// <summary>"No such value". It is above every value, so loops over a domain end by themselves.</summary>
    public const int None = int.MaxValue;

    /// <summary>"No such value", when looking downwards.</summary>
    public const int NoneBelow = int.MinValue;

    /// <summary>For the small steps that every propagator takes, many millions of times a second.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private const int WidestBitset = 4096;

    private Slot[] slots = [];
    private ulong[] words = [];
    private IntervalSet?[] wide = [];

    public DomainStore(IReadOnlyList<Variable> variables) => Add(variables);

    /// <summary>Makes room for the next variables by index.</summary>
    public void Add(IReadOnlyList<Variable> variables)
    {
        Array.Resize(ref slots, slots.Length + variables.Count);
        Array.Resize(ref wide, slots.Length);
        int used = words.Length;
        foreach (Variable variable in variables)
        {
            // Symbols were listed one by one, so a bit for each is never too much.
            Domain domain = variable.Domain;
            long span = (long)domain.Max - domain.Min + 1;
            int length = span > WidestBitset && domain.Kind != ValueKind.Symbol ? 0 : (int)(span + 63) / 64;
            slots[variable.Index] = new Slot(domain.Min, used, length) { Min = domain.Size == 0 ? None : domain.Min, Max = domain.Size == 0 ? NoneBelow : domain.Max, Size = domain.Size };
            wide[variable.Index] = length == 0 ? new IntervalSet(domain.Ascending) : null;
            used += length > 1 ? length : 0;
        }

        Array.Resize(ref words, used);
        foreach (Variable variable in variables)
        {
            ref Slot slot = ref slots[variable.Index];
            foreach (Interval interval in slot.WordCount > 0 ? variable.Domain.Ascending : [])
            {
                int low = interval.Low - slot.Base, high = interval.High - slot.Base;
                for (int word = low >> 6; word <= high >> 6; word++)
                {
                    (slot.WordCount == 1 ? ref slot.Bits : ref words[slot.FirstWord + word]) |= Mask(word, low, high);
                }
            }
        }
    }

    /// <summary>All domains, for a loop that reads many.</summary>
    public ReadOnlySpan<Slot> Slots => slots;

    public long Size(int variable) => slots[variable].Size;

    public int Min(int variable) => slots[variable].Min;

    public int Max(int variable) => slots[variable].Max;

    public bool IsFixed(int variable) => Size(variable) == 1;

    /// <summary>The values left, ascending. They may be removed during a loop over them.</summary>
    public RemainingValues Values(int variable) => new(this, variable);

    /// <summary>Whether the whole domain is one machine word, in which bit 0 is the least declared value.</summary>
    public bool FitsWord(int variable) => slots[variable].WordCount == 1;

    /// <summary>A domain that fits a word.</summary>
    public ulong Word(int variable) => slots[variable].Bits;

    /// <summary>Copies out a bitset, in which bit 0 is the least declared value.</summary>
    public void CopyBits(int variable, Span<ulong> bits)
    {
        ref Slot slot = ref slots[variable];
        for (int word = 0; word < slot.WordCount; word++)
        {
            bits[word] = slot.WordCount == 1 ? slot.Bits : slot.Size == 0 ? 0 : words[slot.FirstWord + word] & Mask(word, slot.Min - slot.Base, slot.Max - slot.Base);
        }
    }

    [MethodImpl(Inline)]
    public bool Contains(int variable, long value)
    {
        ref Slot slot = ref slots[variable];
        long bit = value - slot.Base;
        return slot.WordCount == 1 ? (ulong)bit < 64 & (slot.Bits >> (int)bit & 1) != 0
            : value >= slot.Min && value <= slot.Max && (slot.WordCount > 0 ? (words[slot.FirstWord + (bit >> 6)] >> (int)bit & 1) != 0 : wide[variable]!.AtLeast((int)value) == value);
    }

    /// <summary>The least value left that is not below <paramref name="value"/>, or <see cref="None"/>.</summary>
    [MethodImpl(Inline)]
    public int AtLeast(int variable, int value)
    {
        ref Slot slot = ref slots[variable];
        return value > slot.Max ? None : value <= slot.Min ? slot.Min
            : slot.WordCount == 1 ? value + BitOperations.TrailingZeroCount(slot.Bits >> (value - slot.Base))
            : ScanUp(variable, value);
    }

    /// <summary>The greatest value left that is not above <paramref name="value"/>, or <see cref="NoneBelow"/>.</summary>
    [MethodImpl(Inline)]
    public int AtMost(int variable, int value)
    {
        ref Slot slot = ref slots[variable];
        return value < slot.Min ? NoneBelow : value >= slot.Max ? slot.Max
            : slot.WordCount == 1 ? value - BitOperations.LeadingZeroCount(slot.Bits << ~(value - slot.Base))
            : ScanDown(variable, value);
    }

    /// <summary>What is left of a variable's domain, in the order written.</summary>
    public Domain Snapshot(Variable variable)
    {
        var (declared, left) = (variable.Domain, slots[variable.Index]);
        IEnumerable<Interval> kept = left.Size == 0 ? []
            : wide[variable.Index] is { } set ? set.Intervals.ToArray().Select(one => new Interval(Math.Max(one.Low, left.Min), Math.Min(one.High, left.Max)))
            : new RemainingValues(this, variable.Index).Select(code => new Interval(code, code));
        return declared.Without([.. new Interval(declared.Min, declared.Max).Except(Interval.Join(kept))]);
    }

    /// <summary>The bits of one word that lie from bit <paramref name="low"/> to bit <paramref name="high"/> of a bitset.</summary>
    [MethodImpl(Inline)]
    private static ulong Mask(int word, int low, int high) => word < low >> 6 || word > high >> 6 ? 0
        : (word == low >> 6 ? ulong.MaxValue << low : ulong.MaxValue) & (word == high >> 6 ? ulong.MaxValue >> ~high : ulong.MaxValue);

    /// <summary>From between the two ends, so the loop meets a value.</summary>
    private int ScanUp(int variable, int value)
    {
        ref Slot slot = ref slots[variable];
        if (slot.WordCount == 0)
        {
            return wide[variable]!.AtLeast(value);
        }

        int bit = value - slot.Base, word = bit >> 6;
        ulong bits = words[slot.FirstWord + word] & (ulong.MaxValue << bit);
        while (bits == 0)
        {
            bits = words[slot.FirstWord + ++word];
        }

        return slot.Base + (word << 6) + BitOperations.TrailingZeroCount(bits);
    }

    private int ScanDown(int variable, int value)
    {
        ref Slot slot = ref slots[variable];
        if (slot.WordCount == 0)
        {
            return wide[variable]!.AtMost(value);
        }

        int bit = value - slot.Base, word = bit >> 6;
        ulong bits = words[slot.FirstWord + word] & (ulong.MaxValue >> ~bit);
        while (bits == 0)
        {
            bits = words[slot.FirstWord + --word];
        }

        return slot.Base + (word << 6) + BitOperations.Log2(bits);
    }

    /// <summary>One domain. Outside its ends, a long bitset or intervals may be out of date; a single word is always exact.</summary>
    public struct Slot(int first, int firstWord, int wordCount)
    {
        public readonly int Base = first, FirstWord = firstWord, WordCount = wordCount;
        public int Min, Max;
        public long Size;
        public ulong Bits;

        /// <summary>The epoch in which this was last saved: once in each is enough.</summary>
        public long SavedAt = -1;
    }
}
