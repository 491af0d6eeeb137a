namespace CspNotebooks;

/// <summary>first + gap ≤ second, the commonest sum of all. GAC.</summary>
internal sealed class Gap(int first, long gap, int second) : Linear([first, second], [1, -1], Comparator.AtMost, -gap)
{
    public (int First, long Gap, int Second) Parts => (first, gap, second);

    public override bool? Verdict(Store store) => store.Max(first) + gap <= store.Min(second) ? true : store.Min(first) + gap > store.Max(second) ? false : null;

    internal override bool Propagate(Store store) =>
        store.SetMax(first, store.Max(second) - gap) && store.SetMin(second, store.Min(first) + gap) && (store.Max(first) + gap > store.Min(second) || store.Retire());
}
