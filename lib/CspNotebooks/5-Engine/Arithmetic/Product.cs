namespace CspNotebooks;

/// <summary>
/// z = x * y, x div y or x mod y, where dividing by 0 gives 0. z keeps to the range that interval arithmetic gives, and an end
/// of x or y stays only if interval arithmetic, with that value alone, meets the range of z.
/// </summary>
internal sealed class Product(Operation operation, int x, int y, int z) : Propagator(operation == Operation.Times ? "product" : "division", [x, y, z], Wake.Bounds, Effort.Constant)
{
    internal override bool Propagate(Store store)
    {
        if (operation == Operation.Times && x != y && store.Min(x) >= 0 && store.Min(y) >= 0)
        {
            return store.Limit(z, (long)store.Min(x) * store.Min(y), (long)store.Max(x) * store.Max(y)) && Divide(store, x, y) && Divide(store, y, x);
        }

        var (low, high) = Result(store.Range(x), store.Range(y));
        if (store.IsFixed(x) && store.IsFixed(y))
        {
            return store.Limit(z, low, high) && store.Retire();
        }

        // While z has all the range that is possible, no end of x or y can miss it.
        return (store.Min(z) <= low && store.Max(z) >= high) ? store.Limit(z, low, high) : store.Limit(z, low, high) && Shave(store, x, +1) && Shave(store, x, -1) && Shave(store, y, +1) && Shave(store, y, -1);
    }

    /// <summary>With no negative value, a factor's ends follow from two divisions.</summary>
    private bool Divide(Store store, int factor, int other)
    {
        var ((least, most), (low, high)) = (store.Range(other), store.Range(z));
        return (store.Min(factor) * most >= low || (most > 0 && store.SetMin(factor, (low + most - 1) / most))) && (store.Max(factor) * least <= high || store.SetMax(factor, high / least));
    }

    private (long Low, long High) Result((long Low, long High) left, (long Low, long High) right)
    {
        if (operation == Operation.Times)
        {
            long a = left.Low * right.Low, b = left.Low * right.High, c = left.High * right.Low, d = left.High * right.High, least = Math.Min(Math.Min(a, b), Math.Min(c, d));
            return (x == y ? Math.Max(0, least) : least, Math.Max(Math.Max(a, b), Math.Max(c, d)));
        }

        var (low, high) = Arithmetic.Range(operation, left, right);
        return right == (0, 0) ? (0, 0) : right is { Low: <= 0, High: >= 0 } ? (Math.Min(0, (long)low), Math.Max(0, (long)high)) : ((long)low, (long)high);
    }

    /// <summary>Cuts slices off one end while they are hopeless. Slices double after a success, so a wide domain takes few.</summary>
    private bool Shave(Store store, int variable, int direction)
    {
        for (long width = 1; width > 0;)
        {
            var (min, max) = store.Range(variable);
            var slice = direction > 0 ? (min, Math.Min(max, min + width - 1)) : (Math.Max(min, max - width + 1), max);
            var (low, high) = Result(variable == x ? slice : store.Range(x), variable == y ? slice : store.Range(y));
            bool hopeless = high < store.Min(z) || low > store.Max(z);
            store.Run.Spend(4);
            if (hopeless && !store.RemoveRange(variable, slice.Item1, slice.Item2))
            {
                return false;
            }

            width = hopeless ? 2 * width : width / 2;
        }

        return true;
    }
}
