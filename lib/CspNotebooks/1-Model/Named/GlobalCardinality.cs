namespace CspNotebooks;

/// <summary>
/// Each listed value is taken a number of times between its low and its high. The terms are those four lists in turn.
/// </summary>
internal sealed class GlobalCardinality(Term[] terms, int n, int listed) : NamedConstraint(terms)
{
    public Term[] Counted => Terms[..n];

    public (Term Value, Term Low, Term High)[] Limits => [.. Column(0).Zip(Column(1), Column(2))];

    public override string ToString() =>
        $"gcc({List(Counted)}, {List(Column(0))}, {List(Column(1))}, {List(Column(2))})";

    protected override bool Test(Span<long> values)
    {
        for (int i = n; i < n + listed; i++)
        {
            int times = values[..n].Count(values[i]);
            if (times < values[i + listed] || times > values[i + 2 * listed])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The listed values (0), their lows (1) or their highs (2).</summary>
    private Term[] Column(int i) => Terms[(n + i * listed)..][..listed];
}
