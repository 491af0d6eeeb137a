namespace CspNotebooks;

/// <summary>
/// GAC for gcc by flow, and for alldifferent by matching (Régin, 1996 and 1994): a matching is a flow in which each
/// value has room for one. A variable can move to another value only if some chain of moves makes room for it. The
/// flow is kept from run to run, and only repaired, by breadth-first augmenting paths.
/// </summary>
/// <param name="name">"matching" or "flow".</param>
/// <param name="variables">The variables.</param>
/// <param name="least">The value that position 0 of the limits is for.</param>
/// <param name="lows">How often each value must be taken.</param>
/// <param name="highs">How often it may be.</param>
internal sealed class ValueFlow(string name, int[] variables, int least, int[] lows, int[] highs)
    : Propagator(name, variables, Wake.Domain, Effort.Quadratic, idempotent: true)
{
    private const int None = -1;

    /// <summary>The flow: the value that each variable is at, and how many are at each value.</summary>
    private readonly int[] match = [.. variables.Select(_ => None)];
    private readonly int[] count = new int[lows.Length];

    /// <summary>For each value, the variable through which the current search for a path came to it.</summary>
    private readonly int[] reachedBy = new int[lows.Length];

    /// <summary>The variables at each value, as linked lists.</summary>
    private readonly int[] firstAt = new int[lows.Length];
    private readonly int[] nextAt = new int[variables.Length];
    private readonly Queue<int> frontier = new();
    private readonly StrongComponents moves = new(lows.Length + 1);
    private HashSet<int> explained = [];

    internal override void Propagate()
    {
        RepairFlow();
        if (HasFailed)
        {
            return;
        }

        // A move is part of some other flow exactly when it lies on a cycle of moves.
        ListMoves();
        int[] component = moves.Find();
        for (int i = 0; i < Variables.Length; i++)
        {
            foreach (int value in Values(Variables[i]))
            {
                if (component[value - least] != component[match[i]])
                {
                    ExplainRefusal(value - least);
                    Remove(Variables[i], value);
                }
            }
        }
    }

    /// <summary>
    /// An edge from v to w says that a variable that is at v could go to w.
    /// The sink joins the values that have room to those with some to spare.
    /// </summary>
    private void ListMoves()
    {
        moves.Clear();
        for (int i = 0; i < Variables.Length; i++)
        {
            Spend((int)Size(Variables[i]));
            foreach (int value in Values(Variables[i]))
            {
                moves.Add(match[i], value - least);
            }
        }

        int sink = count.Length;
        Spend(sink);
        for (int v = 0; v < sink; v++)
        {
            if (count[v] < highs[v])
            {
                moves.Add(v, sink);
            }

            if (count[v] > lows[v])
            {
                moves.Add(sink, v);
            }
        }
    }

    private void RepairFlow()
    {
        for (int i = 0; i < Variables.Length; i++)
        {
            if (match[i] != None && !Contains(Variables[i], (long)match[i] + least))
            {
                Move(i, None);
            }
        }

        for (int i = 0; i < Variables.Length && !HasFailed; i++)
        {
            if (match[i] == None)
            {
                Place(i);
            }
        }

        for (int v = 0; v < count.Length; v++)
        {
            while (count[v] < lows[v] && !HasFailed)
            {
                Supply(v);
            }
        }

        if (Explains && Store.Named(Variables) is { } named)
        {
            explained = [];
            Tell(new Matched([.. named.Zip(match, (x, v) => (x, x.ValueOf(v + least)))]));
        }
    }

    /// <summary>Finds a value for a variable, pushing others along to a value that has room.</summary>
    private void Place(int homeless)
    {
        Array.Fill(firstAt, None);
        for (int i = 0; i < match.Length; i++)
        {
            if (match[i] != None)
            {
                nextAt[i] = firstAt[match[i]];
                firstAt[match[i]] = i;
            }
        }

        StartPathAt(homeless);
        while (frontier.TryDequeue(out int i))
        {
            Spend(match.Length);
            foreach (int value in Values(Variables[i]))
            {
                int v = value - least;
                if (reachedBy[v] != None)
                {
                    continue;
                }

                reachedBy[v] = i;
                if (count[v] < highs[v])
                {
                    while (v != None)
                    {
                        v = Move(reachedBy[v], v);
                    }

                    return;
                }

                for (int other = firstAt[v]; other != None; other = nextAt[other])
                {
                    frontier.Enqueue(other);
                }
            }
        }

        if (Explains)
        {
            Explain([.. Enumerable.Range(0, count.Length).Where(v => reachedBy[v] != None)], homeless);
        }

        Fail();
    }

    /// <summary>Brings one more variable to a value, pulling others along from a value that has one to spare.</summary>
    private void Supply(int needy)
    {
        // For each value, where the variable that leaves it goes. The lists are not needed meanwhile.
        int[] goesTo = firstAt;
        StartPathAt(needy);
        while (lows[needy] <= highs[needy] && frontier.TryDequeue(out int wanted))
        {
            Spend(match.Length);
            for (int i = 0; i < match.Length; i++)
            {
                int v = match[i];
                if (v == needy || reachedBy[v] != None || !Contains(Variables[i], (long)wanted + least))
                {
                    continue;
                }

                reachedBy[v] = i;
                goesTo[v] = wanted;
                if (count[v] > lows[v])
                {
                    while (v != needy)
                    {
                        Move(reachedBy[v], goesTo[v]);
                        v = goesTo[v];
                    }

                    return;
                }

                frontier.Enqueue(v);
            }
        }

        Fail();
    }

    private void StartPathAt(int start)
    {
        Array.Fill(reachedBy, None);
        frontier.Clear();
        frontier.Enqueue(start);
    }

    /// <summary>Moves a variable, and gives the value that it left.</summary>
    private int Move(int i, int to)
    {
        int from = match[i];
        match[i] = to;
        if (from != None)
        {
            count[from]--;
        }

        if (to != None)
        {
            count[to]++;
        }

        return from;
    }

    /// <summary>The values that a refused one leads to are all full, of variables with nowhere else to go.</summary>
    private void ExplainRefusal(int refused)
    {
        if (Explains && !explained.Contains(refused))
        {
            explained = moves.Reachable(refused);
            Explain(explained, None);
        }
    }

    private void Explain(HashSet<int> values, int homeless)
    {
        if (Store.Named(Variables) is [var first, ..] named)
        {
            var competing = named.Where((_, i) => i == homeless || values.Contains(match[i]));
            var contested = values.Order().Select(v => first.ValueOf(v + least));

            // If the sink is among them, the refusal comes from a lower limit elsewhere, and they are no Hall set.
            Tell(values.Contains(count.Length) ? new HallSet([], []) : new([.. competing], [.. contested]));
        }
    }
}
