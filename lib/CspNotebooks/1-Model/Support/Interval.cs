namespace CspNotebooks;

/// <summary>The integers from <paramref name="Low"/> to <paramref name="High"/>, both included.</summary>
internal readonly record struct Interval(int Low, int High)
{
    public long Size => Math.Max(0, (long)High - Low + 1);

    public static Interval Of(int value) => new(value, value);

    /// <summary>The position of the first of some ascending intervals that ends at or after a value.</summary>
    public static int Locate(ReadOnlySpan<Interval> ascending, int value)
    {
        int from = 0;
        int to = ascending.Length;
        while (from < to)
        {
            int middle = (from + to) / 2;
            if (ascending[middle].High < value)
            {
                from = middle + 1;
            }
            else
            {
                to = middle;
            }
        }

        return from;
    }

    /// <summary>Joins each interval to the one before it, where it continues that one.</summary>
    public static Interval[] Join(IEnumerable<Interval> intervals)
    {
        List<Interval> joined = [];
        foreach (var next in intervals.Where(interval => interval.Size > 0))
        {
            if (joined is [.., var last] && next.Low >= last.Low && next.Low <= last.High + 1)
            {
                joined[^1] = new(last.Low, Math.Max(next.High, last.High));
            }
            else
            {
                joined.Add(next);
            }
        }

        return [.. joined];
    }

    /// <summary>What each interval adds to those before it.</summary>
    public static List<Interval> WithoutRepeats(Interval[] given)
    {
        List<Interval> fresh = [];
        Interval[] seen = [];
        foreach (var next in given.Distinct())
        {
            fresh.AddRange(next.Except(seen));
            int at = seen.Count(interval => interval.Low < next.Low);
            seen = Join([.. seen[..at], next, .. seen[at..]]);
        }

        return fresh;
    }

    /// <summary>What is left of this interval outside some ascending ones.</summary>
    public IEnumerable<Interval> Except(Interval[] ascending)
    {
        int from = Low;
        for (int i = Locate(ascending, Low); i < ascending.Length && ascending[i].Low <= High; i++)
        {
            if (from < ascending[i].Low)
            {
                yield return new(from, ascending[i].Low - 1);
            }

            from = ascending[i].High + 1;
        }

        if (from <= High)
        {
            yield return new(from, High);
        }
    }
}
