namespace CspNotebooks;

/// <summary>The result is the greatest of some variables plus constants or, with the sign -1, the least. Bounds consistency, if no variable is in it twice.</summary>
internal sealed class Maximum(int sign, int[] items, long[] offsets, int result) : Propagator(sign > 0 ? "maximum" : "minimum", [.. items, result], Wake.Bounds, Effort.Linear)
{
    internal override bool Propagate(Store store)
    {
        long low = long.MinValue, high = long.MinValue;
        int candidates = 0, candidate = 0;
        for (int i = 0; i < items.Length; i++)
        {
            if (!Limit(store, items[i], offsets[i], long.MinValue / 2, High(store, result, 0)))
            {
                return false;
            }

            (low, high) = (Math.Max(low, Low(store, items[i], offsets[i])), Math.Max(high, High(store, items[i], offsets[i])));
            (candidates, candidate) = High(store, items[i], offsets[i]) >= Low(store, result, 0) ? (candidates + 1, i) : (candidates, candidate);
        }

        // If only one item can reach the result, it must.
        return Limit(store, result, 0, low, high) && (candidates != 1 || Limit(store, items[candidate], offsets[candidate], Low(store, result, 0), high));
    }

    // A minimum is a maximum seen in a mirror.
    private long Low(Store store, int x, long offset) => sign * ((sign > 0 ? store.Min(x) : store.Max(x)) + offset);

    private long High(Store store, int x, long offset) => sign * ((sign > 0 ? store.Max(x) : store.Min(x)) + offset);

    private bool Limit(Store store, int x, long offset, long low, long high) =>
        sign > 0 ? store.SetMin(x, low - offset) && store.SetMax(x, high - offset) : store.SetMin(x, -high - offset) && store.SetMax(x, -low - offset);
}
