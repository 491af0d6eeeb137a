namespace CspNotebooks;

/// <summary>A crossword's slots during a search. Bit i of a slot's domain and bit i of its index's rows are the same word.</summary>
internal sealed class Slots
{
    private readonly SearchState state;
    private readonly WordIndex?[] indexes;
    private readonly ulong[] domain, kept;

    public Slots(SearchState state)
    {
        this.state = state;
        var shared = new Dictionary<(int, int), WordIndex>();
        indexes = new WordIndex?[state.Problem.Variables.Count];
        foreach (Variable slot in state.Problem.Constraints.OfType<Crossing>().SelectMany(crossing => crossing.Scope).Where(slot => slot.Domain.Size > 0))
        {
            var (min, max) = (slot.Domain.Min, slot.Domain.Max);
            indexes[slot.Index] = shared.GetValueOrDefault((min, max)) ?? (shared[(min, max)] = new WordIndex(slot.Domain.Symbols.Names.Take(min..(max + 1))));
        }

        int width = indexes.Max(index => index?.Width) ?? 0;
        (domain, kept) = (new ulong[width], new ulong[width]);
    }

    public static Crossing? CrossingOf(Arc arc) => arc.Members is [Crossing crossing, ..] ? crossing : null;

    /// <summary>Keeps the words of <c>arc.From</c> whose letter in the shared square some word of <c>arc.To</c> has too. True if any went.</summary>
    public bool Revise(Arc arc, Crossing crossing)
    {
        WordIndex own = indexes[arc.From.Index]!, other = indexes[arc.To.Index]!;
        Dictionary<char, ulong[]> theirs = other.At(crossing.PositionIn(arc.To));
        state.Domains.CopyBits(arc.To.Index, domain);
        Span<ulong> keep = kept.AsSpan(0, own.Width);
        keep.Fill(ulong.MaxValue);
        int from = (state.Domains.Min(arc.To.Index) - arc.To.Domain.Min) >> 6, to = (state.Domains.Max(arc.To.Index) - arc.To.Domain.Min) >> 6;
        foreach (var (letter, mine) in own.At(crossing.PositionIn(arc.From)))
        {
            state.Run.CountChecks(1);
            if (!theirs.TryGetValue(letter, out ulong[]? row) || !Meets(row, from, to))
            {
                for (int i = 0; i < keep.Length; i++)
                {
                    keep[i] &= ~mine[i];
                }
            }
        }

        state.Run.Spend(own.Width);
        return state.KeepBits(arc, keep);
    }

    /// <summary>For each letter, how many words are left for <c>arc.To</c> with that letter in the shared square.</summary>
    public Dictionary<char, int> WordsByLetter(Arc arc, Crossing crossing)
    {
        state.Domains.CopyBits(arc.To.Index, domain);
        return indexes[arc.To.Index]!.At(crossing.PositionIn(arc.To)).ToDictionary(row => row.Key, row => Count(row.Value));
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
