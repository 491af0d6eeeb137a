namespace CspNotebooks;

/// <summary>
/// alldifferent to bounds consistency. If k variables lie within an interval of k values, that Hall interval is theirs, and
/// no other variable can begin or end in it. Each run tries every interval from a least to a greatest value, in O(n²).
/// </summary>
internal sealed class AllDifferentBounds(int[] variables) : Propagator("Hall intervals", variables, Wake.Bounds, Effort.Quadratic)
{
    private readonly (int Max, int Min, int Variable)[] byMax = new (int, int, int)[variables.Length];

    internal override bool Propagate(Store store)
    {
        for (int i = 0; i < byMax.Length; i++)
        {
            byMax[i] = (store.Max(Variables[i]), store.Min(Variables[i]), Variables[i]);
        }

        byMax.AsSpan().Sort();
        store.Run.Spend(byMax.Length * byMax.Length);
        foreach (var (_, low, _) in byMax)
        {
            int inside = 0;
            foreach (var (high, min, _) in byMax)
            {
                if (min >= low && ++inside >= (long)high - low + 1 && !Reserve(store, low, high, inside))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool Reserve(Store store, int low, int high, int inside)
    {
        if (inside > (long)high - low + 1)
        {
            Explain(store, low, high);
            return false;
        }

        bool explained = false;
        foreach (var (max, min, x) in byMax)
        {
            if ((min < low || max > high) && ((store.Min(x) >= low && store.Min(x) <= high) || (store.Max(x) >= low && store.Max(x) <= high)))
            {
                explained = explained || Explain(store, low, high);
                if (!store.RemoveRange(x, low, high))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool Explain(Store store, int low, int high)
    {
        if (store.Reasons is { } tell && Within(store, low, high) is [var first, ..] members)
        {
            tell(new HallSet(members, [.. Enumerable.Range(low, high - low + 1).Select(first.ValueOf)]));
        }

        return true;
    }

    private Variable[]? Within(Store store, int low, int high) => store.Named(byMax.Where(one => one.Min >= low && one.Max <= high).Select(one => one.Variable).Order());
}
