namespace CspNotebooks;

/// <summary>
/// For every two unassigned variables, which pairs of values are still allowed. Two with no constraint start with all
/// pairs.
/// </summary>
internal sealed class PairMatrices
{
    private const long MostWords = 50_000_000;

    private readonly SearchState state;
    private readonly Variable[] variables;
    private readonly (int FirstRow, int FirstWord, int Words)[] places;
    private readonly int width;

    /// <summary>A row for each value of each variable; in it, for each variable, a bit for each value.</summary>
    private readonly ulong[] bits;

    public PairMatrices(SearchState state)
    {
        this.state = state;
        variables = [.. state.Unassigned];
        places = new (int, int, int)[state.World.Length];
        long rows = 0;
        foreach (var x in variables)
        {
            long span = x.High - x.Low + 1;
            int words = (int)((span + 63) / 64);
            places[x.Index] = ((int)rows, width, words);
            rows += span;
            width += words;
            if (rows * width > MostWords)
            {
                throw new ModelException(
                    $"Path consistency keeps a matrix for every two variables, and up to {x} those would pass 400 MB. "
                        + "Use fewer variables or narrower domains."
                );
            }
        }

        bits = new ulong[rows * width];
        foreach (var x in variables)
        {
            var arcTo = state.ArcsFrom(x).ToDictionary(arc => arc.To);
            foreach (var y in After(x))
            {
                Fill(x, y, arcTo.GetValueOrDefault(y));
            }
        }
    }

    public IEnumerable<(Variable, Variable)> EveryTwoVariables() => variables.SelectMany(After, (x, y) => (x, y));

    public IEnumerable<Variable> ThirdVariables(Variable x, Variable y) =>
        variables.Where(z => !z.Equals(x) && !z.Equals(y));

    public bool Allows(Variable x, int a, Variable y, int b) => (Word(x, a, y, b) & Bit(y, b)) != 0;

    public bool HaveCommonSupport(Variable x, int a, Variable y, int b, Variable via)
    {
        state.Run.CountChecks(1);
        var first = Row(x, a, via);
        var second = Row(y, b, via);
        for (int i = 0; i < first.Length; i++)
        {
            if ((first[i] & second[i]) != 0)
            {
                return true;
            }
        }

        return false;
    }

    public void Remove(Variable x, int a, Variable y, int b, Variable via)
    {
        Forbid(x, a, y, b);
        state.Run.ArcObserver?.Invoke(new PairRemoved(x, x.ValueOf(a), y, y.ValueOf(b), via));
    }

    /// <summary>
    /// Removes each value of x that is in no pair with y, and all its other pairs with it. True if any went.
    /// </summary>
    public bool RemoveUnpairedValues(Variable x, Variable y)
    {
        long before = state.Size(x);
        foreach (int a in state.Values(x))
        {
            if (state.Size(y) == 0 || Row(x, a, y).ContainsAnyExcept(0UL))
            {
                continue;
            }

            state.Remove(x, a, against: y, cause: null);
            foreach (var other in variables)
            {
                foreach (int b in state.Values(other))
                {
                    Forbid(x, a, other, b);
                }
            }
        }

        return state.Size(x) < before;
    }

    private static ulong Bit(Variable y, int b) => 1UL << (b - (int)y.Low);

    private IEnumerable<Variable> After(Variable x) => variables.Where(y => y.Index > x.Index);

    private ref ulong Word(Variable x, int a, Variable y, int b) => ref Row(x, a, y)[(b - (int)y.Low) >> 6];

    private Span<ulong> Row(Variable x, int a, Variable y)
    {
        int row = places[x.Index].FirstRow + a - (int)x.Low;
        var (_, firstWord, words) = places[y.Index];
        return bits.AsSpan(row * width + firstWord, words);
    }

    private void Forbid(Variable x, int a, Variable y, int b)
    {
        Word(x, a, y, b) &= ~Bit(y, b);
        Word(y, b, x, a) &= ~Bit(x, a);
    }

    private void Fill(Variable x, Variable y, Arc? arc)
    {
        foreach (int a in state.Values(x))
        {
            foreach (int b in state.Values(y))
            {
                state.Run.Spend(1);
                if (arc is null || state.Checks.Allows(arc, a, b))
                {
                    Word(x, a, y, b) |= Bit(y, b);
                    Word(y, b, x, a) |= Bit(x, a);
                }
            }
        }
    }
}
