namespace CspNotebooks;

/// <summary>
/// A crossword's slots during a search. Bit i of a slot's domain and bit i of its index's rows are the same word.
/// </summary>
internal sealed class Slots(SearchState state)
{
    private readonly Dictionary<Interval, WordIndex> indexes = [];
    private readonly ulong[] domain = new ulong[state.Problem.Symbols.Names.Count / 64 + 1];
    private readonly ulong[] kept = new ulong[state.Problem.Symbols.Names.Count / 64 + 1];

    public static Slots In(SearchState state) => state.Shared(static state => new Slots(state));

    /// <summary>
    /// Keeps the words of <c>arc.From</c> whose letter in the shared square some word of <c>arc.To</c> has too.
    /// </summary>
    public void Revise(Arc arc, Crossing crossing)
    {
        var index = IndexOf(arc.From);
        var keep = kept.AsSpan(0, index.Width);
        keep.Fill(ulong.MaxValue);

        // Only this stretch of the other slot's bits holds any words.
        var other = arc.To;
        int first = (state.Domains.Min(other.Index) - other.Domain.Min) >> 6;
        int last = (state.Domains.Max(other.Index) - other.Domain.Min) >> 6;
        state.Domains.CopyBits(other.Index, domain);

        var theirs = IndexOf(other).At(crossing.PositionIn(other));
        foreach (var (letter, words) in index.At(crossing.PositionIn(arc.From)))
        {
            state.Run.CountChecks(1);
            if (!theirs.TryGetValue(letter, out var row) || !Meets(row, first, last))
            {
                for (int i = 0; i < keep.Length; i++)
                {
                    keep[i] &= ~words[i];
                }
            }
        }

        state.Run.Spend(keep.Length);
        state.KeepBits(arc, keep);
    }

    /// <summary>For each letter, how many words are left for a slot with that letter in a shared square.</summary>
    public Dictionary<char, int> WordsByLetter(Variable slot, Crossing crossing)
    {
        state.Domains.CopyBits(slot.Index, domain);
        return IndexOf(slot).At(crossing.PositionIn(slot)).ToDictionary(row => row.Key, row => Count(row.Value));
    }

    /// <summary>Slots whose words span the same codes share an index.</summary>
    private WordIndex IndexOf(Variable slot)
    {
        var codes = new Interval(slot.Domain.Min, slot.Domain.Max);
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(indexes, codes, out _);
        index ??= new(slot.Domain.Symbols.Names[codes.Low..(codes.High + 1)]);
        return index;
    }

    private bool Meets(ulong[] row, int from, int to)
    {
        while (from <= to && (row[from] & domain[from]) == 0)
        {
            from++;
        }

        return from <= to;
    }

    private int Count(ulong[] row)
    {
        int count = 0;
        for (int i = 0; i < row.Length; i++)
        {
            count += BitOperations.PopCount(row[i] & domain[i]);
        }

        return count;
    }
}
