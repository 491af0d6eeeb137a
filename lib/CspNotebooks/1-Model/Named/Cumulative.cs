namespace CspNotebooks;

/// <summary>
/// Tasks never need more than the limit at one time. A task occupies [start, start + duration).
/// The terms are the n starts, durations and needs, then the limit.
/// </summary>
internal sealed class Cumulative(Term[] terms, int n, bool disjunctive) : NamedConstraint(terms)
{
    public (Term Start, Term Duration, Term Need)[] Tasks => [.. Terms[..n].Zip(Terms[n..], Terms[(2 * n)..])];

    public Term Limit => Terms[^1];

    public override string ToString() => disjunctive
        ? $"disjunctive({List(Terms[..n])}, {List(Terms[n..(2 * n)])})"
        : $"cumulative({List(Terms[..n])}, {List(Terms[n..(2 * n)])}, {List(Terms[(2 * n)..^1])}, {Terms[^1]})";

    protected override bool Test(Span<long> values)
    {
        if (values[n..].ContainsAnyInRange(long.MinValue, -1))
        {
            return false;
        }

        // The load rises only when a task starts, so those are the times to test.
        Span<long> starts = values[..n], durations = values.Slice(n, n), needs = values.Slice(2 * n, n);
        foreach (long time in starts)
        {
            Int128 load = 0;
            for (int task = 0; task < n; task++)
            {
                load += starts[task] <= time && time < (Int128)starts[task] + durations[task] ? needs[task] : 0;
            }

            if (load > values[^1])
            {
                return false;
            }
        }

        return true;
    }
}
