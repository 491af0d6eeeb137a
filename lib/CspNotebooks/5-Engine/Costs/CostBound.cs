namespace CspNotebooks;

/// <summary>
/// A lower bound by soft arc consistency (Larrosa and Schiex, 2003). Costs move from tables to values, and from values to the floor,
/// in ways that change no solution's total. So every solution pays the floor, and a value goes if its own cost on top of that is too much.
/// </summary>
internal sealed partial class CostBound
{
    internal override bool Propagate(Store store)
    {
        foreach (int x in Variables)
        {
            NoticeChange(x);
        }

        do
        {
            while (changed.TryDequeue(out int x))
            {
                Revise(x);
            }

            while (dearer.TryDequeue(out int x, out _))
            {
                PassOn(x);
            }

            if (!Prune(store))
            {
                Forget();
                return false;
            }
        }
        while (changed.Count > 0);
        return true;
    }

    /// <summary>A domain has shrunk, so its own least cost and those of its neighbours' values may have risen.</summary>
    private void Revise(int x)
    {
        Gather(x);
        foreach (Table table in tablesOn[x])
        {
            for (int position = 0; position < table.Scope.Length; position++)
            {
                if (table.Scope[position] != x && (level >= SoftConsistency.Arc || OthersAreFixed(table, position)))
                {
                    Project(table, position);
                }
            }
        }
    }

    /// <summary>Moves onto each value of one variable the least that a table can cost with it.</summary>
    private void Project(Table table, int position)
    {
        int x = table.Scope[position];
        bool rose = false;
        foreach (int value in Values(x))
        {
            if (LeastWith(table, position, value) is var least && least > negligible)
            {
                Move(table, position, value, least);
                rose = true;
            }
        }

        if (rose)
        {
            suspect = table;
            Gather(x);
        }
    }

    /// <summary>Moves the cost of a variable's cheapest value from all its values to the floor.</summary>
    private void Gather(int x)
    {
        double least = double.PositiveInfinity;
        foreach (int value in Values(x))
        {
            least = Math.Min(least, CostOf(x, value));
        }

        if (least != 0)
        {
            Add(floorCell, least);
            foreach (int value in Values(x))
            {
                Add(valueCells[x] + value, double.IsFinite(least) ? -least : 0);
            }
        }

        NoticeRise(x);
    }

    /// <summary>Pushes just enough of a variable's costs back into its binary tables for the earlier variable of each to take them up.</summary>
    private void PassOn(int later)
    {
        isDearer[later] = false;
        foreach (Table table in tablesOn[later])
        {
            if (table.Scope is [var earlier, var second] && second == later && FindGains(table))
            {
                foreach (int b in Values(later))
                {
                    double needed = 0;
                    foreach (var (a, gain) in gains)
                    {
                        needed = Math.Max(needed, gain - Left(table, a, b));
                    }

                    Move(table, 1, b, -needed);
                }

                foreach (var (a, gain) in gains)
                {
                    Move(table, 0, a, gain);
                }

                suspect = table;
                Gather(earlier);
            }
        }
    }

    /// <summary>For each value of a binary table's first variable, the least that the table and the second variable cost together.</summary>
    private bool FindGains(Table table)
    {
        gains.Clear();
        foreach (int a in Values(table.Scope[0]))
        {
            double least = double.PositiveInfinity;
            for (RemainingValues others = Values(table.Scope[1]); least > negligible && others.MoveNext();)
            {
                least = Math.Min(least, Left(table, a, others.Current) + CostOf(table.Scope[1], others.Current));
            }

            if (least > negligible && double.IsFinite(least))
            {
                gains.Add((a, least));
            }
        }

        run.Spend(4);
        return gains.Count > 0;
    }

    private bool Prune(Store store)
    {
        double best = run.Incumbent!.Cost;
        Least = Bound();
        if (Least >= best)
        {
            return !Explain(store, Least);
        }

        foreach (int x in priced)
        {
            foreach (int value in Values(x))
            {
                if (Least + CostOf(x, value) >= best && !(Explain(store, Least + CostOf(x, value)) && store.Remove(x, value)))
                {
                    return false;
                }
            }

            NoticeChange(x);
        }

        return true;
    }
}
