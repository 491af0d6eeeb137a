namespace CspNotebooks;

/// <summary>Counts the terms of an alldifferent at each value, so that the conflicts of a move are one look-up and not a test of every pair.</summary>
internal sealed class AllDifferentCounter
{
    private const int None = -1;

    /// <summary>Each term is its variable plus an offset, which also shifts the least value to slot 0.</summary>
    private readonly int[] offsets;
    private readonly int[] holders, first, next;
    private readonly IndexedSet? unused;
    private int mostHolders;

    private AllDifferentCounter(int[] variables, int[] offsets, int span, double weight)
    {
        (Variables, this.offsets, Weight) = (variables, offsets, weight);
        (holders, first, next) = (new int[span], new int[span], new int[variables.Length]);
        unused = span < 1.5 * variables.Length ? new IndexedSet(span) : null;
    }

    public int[] Variables { get; }

    public int Span => holders.Length;

    public double Weight { get; set; }

    public long Conflicts { get; private set; }

    /// <summary>A counter, if the constraint is an alldifferent of different variables plus constants, over values that are not too far apart.</summary>
    public static AllDifferentCounter? For(Constraint constraint, double weight)
    {
        if (constraint is not AllDifferent { Terms: [_, _, ..] terms } || terms.Length != constraint.Variables.Length || !terms.All(term => term is Variable or Addition { Operands: [Variable, Constant] }))
        {
            return null;
        }

        long least = terms.Min(term => term.Low), most = terms.Max(term => term.High);
        return most - (double)least > (8.0 * terms.Length) + 10_000 || Math.Max(most, -least) > int.MaxValue / 2 || terms.Any(term => term is Addition && Math.Abs(term.Operands[1].Low) > int.MaxValue / 2) ? null
            : new([.. constraint.Variables.Select(x => x.Index)], [.. terms.Select(term => (int)((term is Variable ? 0 : term.Operands[1].Low) - least))], (int)(most - least + 1), weight);
    }

    /// <summary>How many terms have the value that one term would have.</summary>
    public int Holders(int term, int value) => holders[value + offsets[term]];

    /// <summary>A value of a term's variable that would give the term a value no other has, or null if none is kept track of.</summary>
    public long? Unused(int term, SeededRandom random) => unused is { Count: > 0 } ? (long)unused[random.Next(unused.Count)] - offsets[term] : null;

    public void Clear()
    {
        Array.Clear(holders);
        Array.Fill(first, None);
        (Conflicts, mostHolders) = (0, 0);
        unused?.Clear();
        for (int slot = 0; unused is not null && slot < Span; slot++)
        {
            unused.Toggle(slot);
        }
    }

    /// <summary>Gives the number of conflicts that this adds.</summary>
    public int Enter(int term, int value, Walk walk)
    {
        int slot = value + offsets[term], others = holders[slot]++;
        Blame(term, slot, +1, walk);
        (next[term], first[slot], mostHolders) = (first[slot], term, Math.Max(mostHolders, others + 1));
        return others;
    }

    /// <summary>Gives the number of conflicts that this ends.</summary>
    public int Leave(int term, int value, Walk walk)
    {
        int slot = value + offsets[term];
        ref int link = ref first[slot];
        while (link != term)
        {
            link = ref next[link];
        }

        link = next[term];
        Blame(term, slot, -1, walk);
        return --holders[slot];
    }

    /// <summary>A variable of a clashing pair, each pair being as likely: a term is drawn, and kept in proportion to its clashes.</summary>
    public int VariableOfAnyClash(Walk walk)
    {
        while (true)
        {
            int x = walk.Conflicted[walk.Random.Next(walk.Conflicted.Count)].Index, term = walk.TermIn(this, x);
            if (term != None && walk.Random.Next(mostHolders - 1) < Holders(term, walk.World[x]) - 1)
            {
                return x;
            }
        }
    }

    /// <summary>A term starts or stops clashing with each other term in a slot.</summary>
    private void Blame(int term, int slot, int change, Walk walk)
    {
        if (first[slot] == None)
        {
            unused?.Toggle(slot);
        }

        for (int other = first[slot]; other != None; other = next[other])
        {
            walk.Blame(Variables[other], change);
            walk.Blame(Variables[term], change);
            Conflicts += change;
        }
    }
}
