namespace CspNotebooks;

/// <summary>A domain too wide for a bitset: ascending intervals, with a stack of its earlier states.</summary>
internal sealed class IntervalSet(Interval[] ascending)
{
    private const int MostIntervals = 20_000_000;

    private readonly Stack<List<Interval>> earlier = new();
    private List<Interval> current = [.. ascending];
    private long savedAt = -1;
    private long savedIntervals;

    /// <summary>From between the domain's two ends, like <see cref="AtMost"/>.</summary>
    public int AtLeast(int value) => Math.Max(value, current[Locate(value)].Low);

    public int AtMost(int value)
    {
        int at = Locate(value);
        return current[at].Low <= value ? value : current[at - 1].High;
    }

    /// <summary>The intervals cut to a range, which leaves some empty.</summary>
    public IEnumerable<Interval> Within(int low, int high) => current.Select(interval => Cut(interval, low, high));

    public long Count(int low, int high)
    {
        long count = 0;
        for (int at = Locate(low); at < current.Count && current[at].Low <= high; at++)
        {
            count += Cut(current[at], low, high).Size;
        }

        return count;
    }

    /// <summary>Removes a range that holds some of the set's values, and lies below the greatest.</summary>
    public void Remove(int low, int high)
    {
        int first = Locate(low);
        int last = Locate(high + 1);
        var below = current[first] with { High = low - 1 };
        current[last] = Cut(current[last], high + 1, int.MaxValue);
        current.RemoveRange(first, last - first);
        if (below.Size > 0)
        {
            current.Insert(first, below);
        }

        if (current.Count + savedIntervals > MostIntervals)
        {
            throw new SearchStoppedException(StopReason.Memory);
        }
    }

    /// <summary>Saves its state and joins the trail, unless it has done so in this epoch.</summary>
    public void SaveOnce(long epoch, Stack<IntervalSet> trail)
    {
        if (savedAt != epoch)
        {
            savedAt = epoch;
            savedIntervals += current.Count;
            earlier.Push([.. current]);
            trail.Push(this);
        }
    }

    public void Restore()
    {
        current = earlier.Pop();
        savedIntervals -= current.Count;
    }

    private static Interval Cut(Interval interval, int low, int high) =>
        new(Math.Max(interval.Low, low), Math.Min(interval.High, high));

    private int Locate(int value) => Interval.Locate(CollectionsMarshal.AsSpan(current), value);
}
