namespace CspNotebooks;

/// <summary>
/// Tasks never need more than the limit at one time. A task occupies [start, start + duration).
/// The terms are the n starts, durations and needs, then the limit.
/// </summary>
internal sealed class Cumulative(Term[] terms, int n, bool disjunctive = false) : NamedConstraint(terms)
{
    public (Term Start, Term Duration, Term Need)[] Tasks => [.. Terms[Starts].Zip(Terms[Durations], Terms[Needs])];

    public Term Limit => Terms[^1];

    private Range Starts => ..n;

    private Range Durations => n..(2 * n);

    private Range Needs => (2 * n)..^1;

    public override string ToString()
    {
        var times = $"{List(Terms[Starts])}, {List(Terms[Durations])}";
        return disjunctive ? $"disjunctive({times})" : $"cumulative({times}, {List(Terms[Needs])}, {Limit})";
    }

    protected override bool Test(Span<long> values)
    {
        if (values[n..].ContainsAnyInRange(long.MinValue, -1))
        {
            return false;
        }

        // The load rises only when a task starts, so those are the times to test.
        var starts = values[Starts];
        var durations = values[Durations];
        var needs = values[Needs];
        foreach (long time in starts)
        {
            Int128 load = 0;
            for (int task = 0; task < n; task++)
            {
                if (starts[task] <= time && time < (Int128)starts[task] + durations[task])
                {
                    load += needs[task];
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
