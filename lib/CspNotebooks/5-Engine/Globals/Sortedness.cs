namespace CspNotebooks;

/// <summary>ys is xs in ascending order: the k-th of ys lies between the k-th least minimum and the k-th least maximum of xs. It claims no level of consistency.</summary>
internal sealed class Sortedness(int[] xs, int[] ys) : Propagator("sorted", [.. xs, .. ys], Wake.Bounds, Effort.Quadratic)
{
    private readonly int[] mins = new int[xs.Length], maxes = new int[xs.Length];

    internal override bool Propagate(Store store)
    {
        for (int i = 0; i < xs.Length; i++)
        {
            if (!store.Narrow(xs[i], store.Min(ys[0]), store.Max(ys[^1])))
            {
                return false;
            }

            (mins[i], maxes[i]) = (store.Min(xs[i]), store.Max(xs[i]));
        }

        Array.Sort(mins);
        Array.Sort(maxes);
        for (int k = 0; k < ys.Length; k++)
        {
            if (!store.Narrow(ys[k], Math.Max(mins[k], store.Min(ys[Math.Max(0, k - 1)])), Math.Min(maxes[k], store.Max(ys[Math.Min(ys.Length - 1, k + 1)]))))
            {
                return false;
            }
        }

        return true;
    }
}
