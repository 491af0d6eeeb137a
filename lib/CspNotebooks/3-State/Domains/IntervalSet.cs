namespace CspNotebooks;

/// <summary>A domain too wide for a bitset: ascending intervals, with a stack of its earlier states.</summary>
internal sealed class IntervalSet(Interval[] ascending)
{
    private const int MostIntervals = 20_000_000;

    private readonly List<Interval> current = [.. ascending];
    private readonly List<Interval> saved = [];
    private readonly Stack<int> savedCounts = new();

    /// <summary>The store's epoch at the last save: one save in each epoch is enough.</summary>
    public long SavedAt { get; set; } = -1;

    public ReadOnlySpan<Interval> Intervals => CollectionsMarshal.AsSpan(current);

    public int AtLeast(int value) =>
        Interval.Locate(Intervals, value) is var at && at < current.Count ? Math.Max(value, current[at].Low) : DomainStore.None;

    public int AtMost(int value) =>
        Interval.Locate(Intervals, value) is var at && at < current.Count && current[at].Low <= value ? value : current[at - 1].High;

    public long Count(int low, int high)
    {
        long count = 0;
        for (int at = Interval.Locate(Intervals, low); at < current.Count && current[at].Low <= high; at++)
        {
            count += new Interval(Math.Max(low, current[at].Low), Math.Min(high, current[at].High)).Size;
        }

        return count;
    }

    /// <summary>Removes a range that holds some of the set's values.</summary>
    public void Remove(int low, int high)
    {
        int first = Interval.Locate(Intervals, low), last = first;
        while (last + 1 < current.Count && current[last + 1].Low <= high)
        {
            last++;
        }

        Interval below = current[first] with { High = low - 1 }, above = current[last] with { Low = high + 1 };
        current.RemoveRange(first, last - first + 1);
        current.InsertRange(first, above.Size > 0 ? [above] : ReadOnlySpan<Interval>.Empty);
        current.InsertRange(first, below.Size > 0 ? [below] : ReadOnlySpan<Interval>.Empty);
        if (current.Count + saved.Count > MostIntervals)
        {
            throw new SearchStoppedException(StopReason.Memory);
        }
    }

    public void Save()
    {
        saved.AddRange(Intervals);
        savedCounts.Push(current.Count);
    }

    public void Restore()
    {
        int count = savedCounts.Pop();
        current.Clear();
        current.AddRange(CollectionsMarshal.AsSpan(saved)[^count..]);
        saved.RemoveRange(saved.Count - count, count);
    }
}
