namespace CspNotebooks;

/// <summary>y = |x|, to bounds consistency. It also opens a gap around 0 in x.</summary>
internal sealed class AbsoluteValue(int x, int y) : Propagator("absolute value", [x, y], Wake.Domain, Effort.Constant)
{
    internal override bool Propagate(Store store)
    {
        if (!store.SetMin(y, 0) || !store.Narrow(x, -store.Max(y), store.Max(y)) || !store.RemoveRange(x, 1 - store.Min(y), store.Min(y) - 1))
        {
            return false;
        }

        long nearest = Math.Min(store.Domains.AtLeast(x, 0), -(long)store.Domains.AtMost(x, 0));
        return store.Narrow(y, nearest, Math.Max(store.Max(x), -store.Min(x)));
    }
}
