namespace CspNotebooks;

/// <summary>
/// ys is xs in ascending order: the k-th of ys lies between the k-th least minimum and the k-th least maximum of xs. It
/// claims no level of consistency.
/// </summary>
internal sealed class Sortedness(int[] xs, int[] ys) : Propagator("sorted", [.. xs, .. ys], effort: Effort.Quadratic)
{
    private readonly int[] mins = new int[xs.Length];
    private readonly int[] maxes = new int[xs.Length];

    internal override void Propagate()
    {
        for (int i = 0; i < xs.Length; i++)
        {
            Narrow(xs[i], Min(ys[0]), Max(ys[^1]));
            mins[i] = Min(xs[i]);
            maxes[i] = Max(xs[i]);
        }

        Array.Sort(mins);
        Array.Sort(maxes);
        for (int k = 0; k < ys.Length; k++)
        {
            int previous = ys[Math.Max(0, k - 1)];
            int next = ys[Math.Min(ys.Length - 1, k + 1)];
            Narrow(ys[k], Math.Max(mins[k], Min(previous)), Math.Min(maxes[k], Max(next)));
        }
    }
}
