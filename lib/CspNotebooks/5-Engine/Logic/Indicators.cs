namespace CspNotebooks;

/// <summary>For one variable, the 0/1 variables that each say whether a literal on it holds. They follow it; <see cref="Indicator"/> is the way back.</summary>
internal sealed class Indicators(int x, (Literal Test, int Flag, Constraint? Cause)[] entries) : Propagator("indicators", [x], Wake.Domain, Effort.Constant)
{
    /// <summary>Those that are decided gather at the end.</summary>
    private int openCell;

    internal override void Attach(Store store) => openCell = store.Domains.NewCell(entries.Length);

    internal override bool Propagate(Store store)
    {
        int open = (int)store.Domains.Cell(openCell);
        store.Run.Spend(open);
        for (int i = open - 1; i >= 0; i--)
        {
            if (entries[i].Test.Verdict(store) is bool truth)
            {
                if (store.Observer is not null)
                {
                    Constraint = entries[i].Cause;
                }

                if (!store.Fix(entries[i].Flag, truth ? 1 : 0))
                {
                    return false;
                }

                open--;
                (entries[i], entries[open]) = (entries[open], entries[i]);
            }
        }

        store.Domains.SetCell(openCell, open);
        return true;
    }
}

/// <summary>A 0/1 variable that has its value makes a literal true or false.</summary>
internal sealed class Indicator(int flag, Literal test) : Propagator("indicator", [flag], Wake.Assignment, Effort.Constant)
{
    internal override bool Propagate(Store store) => (store.Min(flag) == 1 ? test : !test).MakeTrue(store);
}
