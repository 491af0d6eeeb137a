namespace CspNotebooks;

/// <summary>For a constraint that has only its test: forward checking, and a look at the ranges where the constraint can use them.</summary>
internal sealed class TupleTest(Constraint constraint, Box box) : Propagator("tuple test", [.. constraint.Variables.Select(variable => variable.Index)], Wake.Bounds, Effort.Linear)
{
    private const int MostValues = 100_000;

    internal override bool Propagate(Store store)
    {
        int open = -1, opens = 0;
        foreach (int x in Variables)
        {
            (box.Lows[x], box.Highs[x]) = (store.Min(x), store.Max(x));
            (open, opens) = store.IsFixed(x) ? (open, opens) : (x, opens + 1);
        }

        if (opens != 1 || store.Size(open) > MostValues)
        {
            return opens == 0 ? constraint.Holds(box.Lows) : constraint.MayHold(box);
        }

        foreach (int value in store.Values(open))
        {
            box.Lows[open] = value;
            store.Run.Spend(1);
            if (!constraint.Holds(box.Lows) && !store.Remove(open, value))
            {
                return false;
            }
        }

        return store.Retire();
    }
}
