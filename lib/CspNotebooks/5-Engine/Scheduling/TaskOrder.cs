namespace CspNotebooks;

/// <summary>Of two tasks, one ends before the other starts, and a hidden 0/1 variable says which. Bounds consistency.</summary>
internal sealed class TaskOrder : Propagator
{
    private readonly long firstGap, secondGap;

    /// <summary>1 for <c>first + firstGap ≤ second</c>, and 0 for <c>second + secondGap ≤ first</c>. The gaps' sum is positive, so both cannot hold.</summary>
    public TaskOrder(int choice, int first, long firstGap, int second, long secondGap)
        : base("precedence", [choice, first, second], Wake.Bounds, Effort.Constant) =>
        (Choice, First, Second, this.firstGap, this.secondGap, Idempotent) = (choice, first, second, firstGap, secondGap, true);

    public int Choice { get; }

    public int First { get; }

    public int Second { get; }

    /// <summary>How much room the two would have left in one of the orders.</summary>
    public long Slack(Store store, bool inOrder) => inOrder ? store.Max(Second) - firstGap - store.Min(First) : store.Max(First) - secondGap - store.Min(Second);

    public Term Condition(Store store, bool inOrder) =>
        inOrder ? store.Variables[First] + firstGap <= store.Variables[Second] : store.Variables[Second] + secondGap <= store.Variables[First];

    internal override bool Propagate(Store store)
    {
        if (!store.IsFixed(Choice))
        {
            bool inOrder = Slack(store, inOrder: true) >= 0;
            if (inOrder && Slack(store, inOrder: false) >= 0)
            {
                return true;
            }

            store.Fix(Choice, inOrder ? 1 : 0);
        }

        var (before, gap, after) = store.Min(Choice) == 1 ? (First, firstGap, Second) : (Second, secondGap, First);
        return store.SetMin(after, store.Min(before) + gap) && store.SetMax(before, store.Max(after) - gap)
            && (store.Max(before) + gap > store.Min(after) || store.Retire());
    }
}
