namespace CspNotebooks;

/// <summary>xs comes no later in a dictionary than ys. GAC, if no variable is in it twice.</summary>
internal sealed class Lexicographic(int[] xs, int[] ys) : Propagator("lexicographic", [.. xs, .. ys], Wake.Bounds, Effort.Linear)
{
    private int tiedCell;

    internal override void Attach(Store store) => tiedCell = store.Domains.NewCell(0);

    internal override bool Propagate(Store store)
    {
        // Only the first position that is not yet a tie can be pruned. It must be strictly less if a tie there would lose further on.
        int first = (int)store.Domains.Cell(tiedCell), length = Math.Min(xs.Length, ys.Length);
        while (first < length && store.IsFixed(xs[first]) && store.IsFixed(ys[first]) && store.Min(xs[first]) == store.Min(ys[first]))
        {
            first++;
        }

        store.Domains.SetCell(tiedCell, first);
        if (first < length && store.Max(xs[first]) < store.Min(ys[first]))
        {
            return store.Retire();
        }

        int decider = first + 1;
        while (decider < length && store.Min(xs[decider]) == store.Max(ys[decider]))
        {
            decider++;
        }

        int gap = (decider < length ? store.Min(xs[decider]) > store.Max(ys[decider]) : xs.Length > ys.Length) ? 1 : 0;
        return first == length
            ? xs.Length <= ys.Length
            : store.SetMax(xs[first], (long)store.Max(ys[first]) - gap) && store.SetMin(ys[first], (long)store.Min(xs[first]) + gap);
    }
}
