namespace CspNotebooks;

/// <summary>The integers from <paramref name="Low"/> to <paramref name="High"/>, both included.</summary>
internal readonly record struct Interval(int Low, int High)
{
    public long Size => Math.Max(0, (long)High - Low + 1);

    /// <summary>The position of the first of some ascending intervals that ends at or after a value.</summary>
    public static int Locate(ReadOnlySpan<Interval> ascending, int value)
    {
        int from = 0, to = ascending.Length;
        while (from < to)
        {
            int middle = (from + to) / 2;
            (from, to) = ascending[middle].High < value ? (middle + 1, to) : (from, middle);
        }

        return from;
    }

    /// <summary>Joins each interval to the one before it, where it continues that one.</summary>
    public static Interval[] Join(IEnumerable<Interval> intervals)
    {
        var joined = new List<Interval>();
        foreach (Interval next in intervals.Where(interval => interval.Size > 0))
        {
            if (joined.Count > 0 && next.Low >= joined[^1].Low && next.Low <= joined[^1].High + 1)
            {
                joined[^1] = joined[^1] with { High = Math.Max(next.High, joined[^1].High) };
            }
            else
            {
                joined.Add(next);
            }
        }

        return [.. joined];
    }

    /// <summary>What is left of this interval outside some ascending ones.</summary>
    public IEnumerable<Interval> Except(Interval[] ascending)
    {
        int from = Low;
        for (int i = Locate(ascending, Low); i < ascending.Length && ascending[i].Low <= High; i++)
        {
            if (from < ascending[i].Low)
            {
                yield return new Interval(from, ascending[i].Low - 1);
            }

            from = ascending[i].High + 1;
        }

        if (from <= High)
        {
            yield return new Interval(from, High);
        }
    }
}
