namespace CspNotebooks;

// Keeping the flow feasible, by breadth-first augmenting paths; and telling an observer what it shows.
internal sealed partial class ValueFlow
{
    private const int Unreached = -1;

    /// <summary>For each value, the variable through which the current path search came to it.</summary>
    private readonly int[] reachedBy;

    /// <summary>The variables at each value, as linked lists.</summary>
    private readonly int[] firstAt, nextAt;
    private readonly Queue<int> frontier = new();
    private HashSet<int> explained = [];

    private bool RepairFlow(Store store)
    {
        for (int i = 0; i < Variables.Length; i++)
        {
            if (match[i] != Unmatched && !store.Contains(Variables[i], (long)match[i] + least))
            {
                Move(i, Unmatched);
            }
        }

        for (int i = 0; i < Variables.Length; i++)
        {
            if (match[i] == Unmatched && !Place(store, i))
            {
                return !ExplainCrowd(store, i);
            }
        }

        for (int v = 0; v < count.Length; v++)
        {
            while (count[v] < lows[v])
            {
                if (lows[v] > highs[v] || !Supply(store, v))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Finds a value for a variable, pushing others along to a value that has room.</summary>
    private bool Place(Store store, int homeless)
    {
        Array.Fill(reachedBy, Unreached);
        Array.Fill(firstAt, Unmatched);
        for (int i = 0; i < Variables.Length; i++)
        {
            if (match[i] != Unmatched)
            {
                (nextAt[i], firstAt[match[i]]) = (firstAt[match[i]], i);
            }
        }

        frontier.Clear();
        frontier.Enqueue(homeless);
        while (frontier.TryDequeue(out int i))
        {
            store.Run.Spend(Variables.Length);
            foreach (int value in store.Values(Variables[i]))
            {
                int v = value - least;
                if (reachedBy[v] != Unreached)
                {
                    continue;
                }

                reachedBy[v] = i;
                if (count[v] < highs[v])
                {
                    while (v != Unmatched)
                    {
                        v = Move(reachedBy[v], v);
                    }

                    return true;
                }

                for (int other = firstAt[v]; other != Unmatched; other = nextAt[other])
                {
                    frontier.Enqueue(other);
                }
            }
        }

        return false;
    }

    /// <summary>Brings one more variable to a value, pulling others along from a value that has one to spare.</summary>
    private bool Supply(Store store, int needy)
    {
        // Here firstAt says which value the variable that leaves each value goes to.
        Array.Fill(reachedBy, Unreached);
        frontier.Clear();
        frontier.Enqueue(needy);
        while (frontier.TryDequeue(out int wanted))
        {
            store.Run.Spend(Variables.Length);
            for (int i = 0; i < Variables.Length; i++)
            {
                int v = match[i];
                if (v != needy && reachedBy[v] == Unreached && store.Contains(Variables[i], (long)wanted + least))
                {
                    (reachedBy[v], firstAt[v]) = (i, wanted);
                    if (count[v] > lows[v])
                    {
                        for (; v != needy; v = firstAt[v])
                        {
                            Move(reachedBy[v], firstAt[v]);
                        }

                        return true;
                    }

                    frontier.Enqueue(v);
                }
            }
        }

        return false;
    }

    /// <summary>Moves a variable, and gives the value that it left.</summary>
    private int Move(int i, int to)
    {
        int from = match[i];
        match[i] = to;
        if (from != Unmatched)
        {
            count[from]--;
        }

        if (to != Unmatched)
        {
            count[to]++;
        }

        return from;
    }

    private void ExplainFlow(Store store)
    {
        if (store.Reasons is { } tell && store.Named(Variables) is { } named)
        {
            explained = [];
            tell(new Matched([.. named.Zip(match, (variable, v) => (variable, variable.ValueOf(v + least)))]));
        }
    }

    /// <summary>The values that can be reached from one that is refused are all full, of variables with nowhere else to go. Always true.</summary>
    private bool ExplainFull(Store store, int refused) => store.Reasons is null || explained.Contains(refused) || Explain(store, explained = moves.Reachable(refused), []);

    private bool ExplainCrowd(Store store, int homeless) =>
        store.Reasons is null || Explain(store, [.. Enumerable.Range(0, count.Length).Where(v => reachedBy[v] != Unreached)], [homeless]);

    private bool Explain(Store store, HashSet<int> values, int[] others)
    {
        // If the sink is among them, the refusal comes from a lower limit elsewhere, and they are no Hall set.
        if (store.Named(Variables) is [var first, ..] named)
        {
            store.Reasons?.Invoke(values.Contains(count.Length)
                ? new HallSet([], [])
                : new HallSet([.. named.Where((_, i) => values.Contains(match[i]) || others.Contains(i))], [.. values.Order().Select(v => first.ValueOf(v + least))]));
        }

        return true;
    }
}
