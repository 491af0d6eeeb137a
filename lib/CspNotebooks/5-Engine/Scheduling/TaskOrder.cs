namespace CspNotebooks;

/// <summary>
/// Of two tasks, one ends before the other starts, and a hidden variable says which: 1 for in order, and 0 for
/// reversed. The sum of the two gaps is positive, so both cannot hold. Bounds consistency.
/// </summary>
internal sealed class TaskOrder(int choice, Lag inOrder, Lag reversed)
    : Propagator("precedence", [choice, inOrder.Before, inOrder.After], idempotent: true)
{
    public int Choice => choice;

    /// <summary>How many starts the two tasks have left.</summary>
    public long Starts => Size(inOrder.Before) + Size(inOrder.After);

    public bool IsRoomierReversed => Slack(inOrder) < Slack(reversed);

    public Term Condition(bool isInOrder)
    {
        var (before, gap, after) = isInOrder ? inOrder : reversed;
        return Store.Variables[before] + gap <= Store.Variables[after];
    }

    internal override void Propagate()
    {
        if (!IsFixed(choice))
        {
            bool fitsInOrder = Slack(inOrder) >= 0;
            if (fitsInOrder && Slack(reversed) >= 0)
            {
                return;
            }

            Fix(choice, fitsInOrder ? 1 : 0);
        }

        var (before, gap, after) = Min(choice) == 1 ? inOrder : reversed;
        SetMin(after, Min(before) + gap);
        SetMax(before, Max(after) - gap);
        Retire(when: Max(before) + gap <= Min(after));
    }

    private long Slack(in Lag lag) => Max(lag.After) - lag.Gap - Min(lag.Before);
}
