namespace CspNotebooks;

/// <summary>
/// alldifferent to bounds consistency. If k variables lie within an interval of k values, that Hall interval is theirs,
/// and no other variable can begin or end in it. Each run tries every interval from a least to a greatest value: O(n²).
/// </summary>
internal sealed class AllDifferentBounds(int[] variables)
    : Propagator("Hall intervals", variables, effort: Effort.Quadratic)
{
    private readonly (int Max, int Min, int Variable)[] byMax = new (int, int, int)[variables.Length];

    internal override void Propagate()
    {
        for (int i = 0; i < byMax.Length; i++)
        {
            int x = Variables[i];
            byMax[i] = (Max(x), Min(x), x);
        }

        Array.Sort(byMax);
        Spend(byMax.Length * byMax.Length);
        foreach (var (_, low, _) in byMax)
        {
            int inside = 0;
            foreach (var (high, min, _) in byMax)
            {
                if (min >= low)
                {
                    inside++;
                    if (inside > (long)high - low && !HasFailed)
                    {
                        Reserve(low, high, inside);
                    }
                }
            }
        }
    }

    private void Reserve(int low, int high, int inside)
    {
        bool mustExplain = Explains;
        if (inside > (long)high - low + 1)
        {
            Explain();
            Fail();
        }

        foreach (var (max, min, x) in byMax)
        {
            if (!(IsIn(min) && IsIn(max)) && (IsIn(Min(x)) || IsIn(Max(x))))
            {
                Explain();
                RemoveRange(x, low, high);
            }
        }

        bool IsIn(int value) => low <= value && value <= high;

        void Explain()
        {
            if (mustExplain)
            {
                mustExplain = false;
                TellOf(low, high);
            }
        }
    }

    private void TellOf(int low, int high)
    {
        var inside = byMax.Where(one => one.Min >= low && one.Max <= high).Select(one => one.Variable);
        if (Store.Named(inside.Order()) is [var first, ..] members)
        {
            Tell(new HallSet(members, [.. Enumerable.Range(low, high - low + 1).Select(first.ValueOf)]));
        }
    }
}
