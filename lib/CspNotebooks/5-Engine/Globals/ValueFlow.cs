namespace CspNotebooks;

/// <summary>
/// GAC for gcc by flow, and for alldifferent by matching (Régin, 1996 and 1994): a matching is a flow in which each value has room for one.
/// A variable can move to another value only if some chain of moves makes room for it. The flow is kept from run to run, and only repaired.
/// </summary>
internal sealed partial class ValueFlow : Propagator
{
    private const int Unmatched = -1;

    private readonly int least;
    private readonly int[] lows, highs, match, count;
    private readonly StrongComponents moves;

    /// <param name="name">"matching" or "flow".</param>
    /// <param name="variables">The variables.</param>
    /// <param name="least">The value that position 0 of the limits is for.</param>
    /// <param name="lows">How often each value must be taken.</param>
    /// <param name="highs">How often it may be.</param>
    public ValueFlow(string name, int[] variables, int least, int[] lows, int[] highs)
        : base(name, variables, Wake.Domain, Effort.Quadratic)
    {
        (this.least, this.lows, this.highs, Idempotent) = (least, lows, highs, true);
        (match, count, moves) = ([.. variables.Select(_ => Unmatched)], new int[lows.Length], new StrongComponents(lows.Length + 1));
        (reachedBy, firstAt, nextAt) = (new int[lows.Length], new int[lows.Length], new int[variables.Length]);
    }

    internal override bool Propagate(Store store)
    {
        if (!RepairFlow(store))
        {
            return false;
        }

        // An edge from v to w: a variable that is at v could go to w.
        // The sink joins values with room to values with some to spare.
        int sink = count.Length;
        moves.Clear();
        for (int i = 0; i < Variables.Length; i++)
        {
            foreach (int value in store.Values(Variables[i]))
            {
                moves.Add(match[i], value - least);
            }
        }

        for (int v = 0; v < sink; v++)
        {
            moves.Add(v, count[v] < highs[v] ? sink : v);
            moves.Add(sink, count[v] > lows[v] ? v : sink);
        }

        // A move is part of some other flow exactly when it lies on a cycle.
        int[] component = moves.Find();
        store.Run.Spend(moves.Edges);
        ExplainFlow(store);
        for (int i = 0; i < Variables.Length; i++)
        {
            foreach (int value in store.Values(Variables[i]))
            {
                if (component[value - least] != component[match[i]]
                    && !(ExplainFull(store, value - least) && store.Remove(Variables[i], value)))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
