namespace CspNotebooks;

/// <summary>Each listed value is taken a number of times between its low and its high. The terms are those four lists in turn.</summary>
internal sealed class GlobalCardinality(Term[] terms, int n, int listed) : NamedConstraint(terms)
{
    public Term[] Counted => Terms[..n];

    public (Term Value, Term Low, Term High)[] Limits => [.. Terms[n..(n + listed)].Zip(Terms[(n + listed)..], Terms[^listed..])];

    public override string ToString() =>
        $"gcc({List(Terms[..n])}, {List(Terms[n..(n + listed)])}, {List(Terms[(n + listed)..^listed])}, {List(Terms[^listed..])})";

    protected override bool Test(Span<long> values)
    {
        for (int i = n; i < n + listed; i++)
        {
            int times = values[..n].Count(values[i]);
            if (times < values[i + listed] || times > values[i + (2 * listed)])
            {
                return false;
            }
        }

        return true;
    }
}
