namespace CspNotebooks;

/// <summary>
/// Tasks never need more than the limit at one time. A task occupies [start, start + duration). With no limit given it
/// is the disjunctive constraint, whose limit is 1.
/// </summary>
internal sealed class Cumulative(Term[] starts, Term[] durations, Term[] needs, Term? limit = null)
    : NamedConstraint(TypeChecks.Numbers([.. starts, .. durations, .. needs, limit ?? 1]))
{
    public (Term Start, Term Duration, Term Need)[] Tasks => [.. starts.Zip(durations, needs)];

    public Term Limit => Terms[^1];

    public override string ToString()
    {
        var times = $"{List(starts)}, {List(durations)}";
        return limit is null ? $"disjunctive({times})" : $"cumulative({times}, {List(needs)}, {limit})";
    }

    protected override bool Test(Span<long> values)
    {
        int n = starts.Length;
        if (values[n..].ContainsAnyInRange(long.MinValue, -1))
        {
            return false;
        }

        // The load rises only when a task starts, so those are the times to test.
        foreach (long time in values[..n])
        {
            Int128 load = 0;
            for (int task = 0; task < n; task++)
            {
                Int128 start = values[task];
                long duration = values[n + task];
                if (start <= time && time < start + duration)
                {
                    load += values[2 * n + task];
                }
            }

            if (load > values[^1])
            {
                return false;
            }
        }

        return true;
    }
}
