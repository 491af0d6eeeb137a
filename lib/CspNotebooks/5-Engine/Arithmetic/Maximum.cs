namespace CspNotebooks;

/// <summary>A variable plus a constant.</summary>
internal readonly record struct Shifted(int Variable, long Offset = 0);

/// <summary>
/// The result is the greatest of some items or, with the sign -1, the least.
/// Bounds consistency, if no variable is in it twice.
/// </summary>
internal sealed class Maximum(int sign, Shifted[] items, Shifted result)
    : Propagator(
        sign > 0 ? "maximum" : "minimum",
        [.. items.Select(item => item.Variable), result.Variable],
        effort: Effort.Linear
    )
{
    internal override void Propagate()
    {
        long low = long.MinValue;
        long high = long.MinValue;
        int candidates = 0;
        var candidate = result;
        foreach (var item in items)
        {
            Limit(item, long.MinValue / 2, High(result));
            low = Math.Max(low, Low(item));
            high = Math.Max(high, High(item));
            if (High(item) >= Low(result))
            {
                candidates++;
                candidate = item;
            }
        }

        Limit(result, low, high);

        // If only one item can reach the result, it must.
        if (candidates == 1)
        {
            Limit(candidate, Low(result), high);
        }
    }

    // A minimum is a maximum seen in a mirror.
    [MethodImpl(Inline)]
    private long Low(Shifted item) => sign * ((sign > 0 ? Min(item.Variable) : Max(item.Variable)) + item.Offset);

    [MethodImpl(Inline)]
    private long High(Shifted item) => sign * ((sign > 0 ? Max(item.Variable) : Min(item.Variable)) + item.Offset);

    [MethodImpl(Inline)]
    private void Limit(Shifted item, long low, long high)
    {
        SetMin(item.Variable, (sign > 0 ? low : -high) - item.Offset);
        SetMax(item.Variable, (sign > 0 ? high : -low) - item.Offset);
    }
}
