namespace CspNotebooks;

/// <summary>
/// Counts the terms of an alldifferent at each value, so that the conflicts of a move are one look-up and not a test of
/// every pair.
/// </summary>
internal sealed class AllDifferentCounter
{
    private const int None = -1;

    private readonly Culprits culprits;

    /// <summary>Each term is its variable plus an offset, which also shifts the least value to slot 0.</summary>
    private readonly int[] offsets;

    /// <summary>For each slot, how many terms it holds.</summary>
    private readonly int[] holders;

    /// <summary>The terms of a slot are a linked list: the first for each slot, and the next for each term.</summary>
    private readonly int[] first;
    private readonly int[] next;

    /// <summary>The empty slots, if they are too few to find by luck.</summary>
    private readonly IndexedSet<int>? unused;
    private int mostHolders;

    public AllDifferentCounter(AllDifferent constraint, Culprits culprits, SeededRandom random)
    {
        this.culprits = culprits;
        Scope = constraint.Variables;
        long least = constraint.Terms.Min(term => term.Low);
        offsets = [.. constraint.Terms.Select(term => (int)(Shift(term)!.Value - least))];
        holders = new int[constraint.Terms.Max(term => term.High) - least + 1];
        first = new int[Span];
        next = new int[Scope.Length];
        unused = Span < 1.5 * Scope.Length ? new(Span, slot => slot, random) : null;
    }

    public Variable[] Scope { get; }

    public int Span => holders.Length;

    public double Weight { get; set; }

    public long Conflicts { get; private set; }

    /// <summary>
    /// Whether its terms are different variables plus constants, over values that are not too far apart.
    /// </summary>
    public static bool CanCount(AllDifferent constraint)
    {
        const int Limit = int.MaxValue / 2;
        var terms = constraint.Terms;
        return terms.Length > 1
            && terms.Length == constraint.Variables.Length
            && terms.All(term => Shift(term) is >= -Limit and <= Limit && term.Low >= -Limit && term.High <= Limit)
            && terms.Max(term => term.High) - terms.Min(term => term.Low) <= 8L * terms.Length + 10_000;
    }

    /// <summary>How many terms have the value that one term would have.</summary>
    public int Holders(int term, int value) => holders[value + offsets[term]];

    /// <summary>A value that would give a term a slot of its own, or null if none is kept track of.</summary>
    public int? AnyUnused(int term) => unused?.Members.Count > 0 ? unused.Draw() - offsets[term] : null;

    /// <summary>True with a chance in proportion to a term's clashes.</summary>
    public bool WinsLot(int term, int value, SeededRandom random) =>
        random.Next(mostHolders - 1) < Holders(term, value) - 1;

    public void Clear()
    {
        Array.Clear(holders);
        Array.Fill(first, None);
        Conflicts = 0;
        mostHolders = 0;
        unused?.Members.Clear();
        unused?.Members.Capacity = Span;
        for (int slot = 0; slot < Span; slot++)
        {
            unused?.Set(slot, isMember: true);
        }
    }

    public void Enter(int term, int value)
    {
        int slot = value + offsets[term];
        Blame(term, slot, +1);
        next[term] = first[slot];
        first[slot] = term;
        holders[slot]++;
        mostHolders = Math.Max(mostHolders, holders[slot]);
    }

    public void Leave(int term, int value)
    {
        int slot = value + offsets[term];
        ref int link = ref first[slot];
        while (link != term)
        {
            link = ref next[link];
        }

        link = next[term];
        Blame(term, slot, -1);
        holders[slot]--;
    }

    /// <summary>The constant that a term adds to its variable, or null if it is of another shape.</summary>
    private static long? Shift(Term term) =>
        term switch
        {
            Variable => 0,
            Addition { Operands: [Variable, Constant shift] } => shift.Low,
            _ => null,
        };

    /// <summary>A term starts or stops clashing with each other term in a slot.</summary>
    private void Blame(int term, int slot, int change)
    {
        if (first[slot] == None)
        {
            unused?.Set(slot, isMember: change < 0);
        }

        for (int other = first[slot]; other != None; other = next[other])
        {
            culprits.Blame(Scope[other], change);
            culprits.Blame(Scope[term], change);
            Conflicts += change;
        }
    }
}
