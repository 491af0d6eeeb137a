namespace CspNotebooks;

/// <summary>Each term is the place that follows its own, counted from <paramref name="first"/>, and together they form one round trip.</summary>
internal sealed class Circuit(Term[] terms, int first) : NamedConstraint(terms)
{
    public int First => first;

    public override string ToString() => $"circuit({List(Terms)})";

    protected override bool Test(Span<long> values)
    {
        long at = 0, visited = 0;
        while (visited < values.Length && at >= 0 && at < values.Length && (at > 0 || visited == 0))
        {
            (at, visited) = (values[(int)at] - first, visited + 1);
        }

        return at == 0 && visited == values.Length;
    }
}
