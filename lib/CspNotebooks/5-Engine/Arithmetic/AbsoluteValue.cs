namespace CspNotebooks;

/// <summary>y = |x|, to bounds consistency. It also opens a gap around 0 in x.</summary>
internal sealed class AbsoluteValue(int x, int y) : Propagator("absolute value", [x, y], Wake.Domain)
{
    internal override void Propagate()
    {
        SetMin(y, 0);
        Narrow(x, -Max(y), Max(y));
        RemoveRange(x, 1 - Min(y), Min(y) - 1);

        long nearest = Math.Min(Domains.AtLeast(x, 0), -(long)Domains.AtMost(x, 0));
        Narrow(y, nearest, Math.Max(Max(x), -Min(x)));
    }
}
