namespace CspNotebooks;

/// <summary>For every two unassigned variables, which pairs of values are still allowed. Two with no constraint start with all pairs.</summary>
internal sealed class PairMatrices
{
    private const long MostWords = 50_000_000;

    private readonly SearchState state;
    private readonly int[] firstRow, firstWord, wordCount;
    private readonly int width;

    /// <summary>A row for each value of each variable; in it, for each variable, a bit for each value.</summary>
    private readonly ulong[] bits;

    public PairMatrices(SearchState state)
    {
        (this.state, Variables) = (state, [.. state.Unassigned]);
        int n = state.Problem.Variables.Count;
        (firstRow, firstWord, wordCount) = (new int[n], new int[n], new int[n]);
        long rows = 0, words = 0;
        foreach (Variable x in Variables)
        {
            long span = x.High - x.Low + 1;
            (firstRow[x.Index], firstWord[x.Index], wordCount[x.Index]) = ((int)rows, (int)words, (int)((span + 63) / 64));
            if ((rows += span) * (words += (span + 63) / 64) > MostWords)
            {
                throw new ModelException($"Path consistency keeps a matrix for every two variables, and up to {x} those would pass 400 MB. Use fewer variables or narrower domains.");
            }
        }

        (width, bits) = ((int)words, new ulong[rows * words]);
        foreach (Variable x in Variables)
        {
            var arcs = state.ArcsFrom(x).ToDictionary(arc => arc.To);
            foreach (Variable y in Variables.Where(y => y.Index > x.Index))
            {
                Fill(x, y, arcs.GetValueOrDefault(y));
            }
        }
    }

    public Variable[] Variables { get; }

    public bool Allows(Variable x, int a, Variable y, int b) => (Row(x, a, y)[(b - (int)y.Low) >> 6] >> (b - (int)y.Low) & 1) != 0;

    public bool HaveCommonSupport(Variable x, int a, Variable y, int b, Variable via)
    {
        state.Run.CountChecks(1);
        Span<ulong> first = Row(x, a, via), second = Row(y, b, via);
        for (int i = 0; i < first.Length; i++)
        {
            if ((first[i] & second[i]) != 0)
            {
                return true;
            }
        }

        return false;
    }

    public void Forbid(Variable x, int a, Variable y, int b)
    {
        Row(x, a, y)[(b - (int)y.Low) >> 6] &= ~(1UL << (b - (int)y.Low));
        Row(y, b, x)[(a - (int)x.Low) >> 6] &= ~(1UL << (a - (int)x.Low));
    }

    /// <summary>Removes each value of x that is in no pair with y, and all its other pairs with it. True if any went.</summary>
    public bool RemoveUnpaired(Variable x, Variable y)
    {
        long before = state.Size(x);
        foreach (int a in state.Values(x).Where(a => state.Size(y) > 0 && !Row(x, a, y).ContainsAnyExcept(0UL)))
        {
            state.Remove(x, a, y, []);
            foreach (var (other, b) in Variables.SelectMany(other => state.Values(other).Select(b => (other, b))))
            {
                Forbid(x, a, other, b);
            }
        }

        return state.Size(x) < before;
    }

    private Span<ulong> Row(Variable x, int a, Variable y) => bits.AsSpan(((firstRow[x.Index] + a - (int)x.Low) * width) + firstWord[y.Index], wordCount[y.Index]);

    private void Fill(Variable x, Variable y, Arc? arc)
    {
        foreach (int a in state.Values(x))
        {
            foreach (int b in state.Values(y))
            {
                state.Run.Spend(1);
                if (arc is null || state.Allows(arc, a, b))
                {
                    Row(x, a, y)[(b - (int)y.Low) >> 6] |= 1UL << (b - (int)y.Low);
                    Row(y, b, x)[(a - (int)x.Low) >> 6] |= 1UL << (a - (int)x.Low);
                }
            }
        }
    }
}
