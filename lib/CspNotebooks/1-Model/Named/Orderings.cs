namespace CspNotebooks;

/// <summary>The first n terms come no later in a dictionary than the others.</summary>
internal sealed class LexicoLe(Term[] terms, int n) : NamedConstraint(terms)
{
    public int FirstLength => n;

    public override string ToString() => $"lexico_le({List(Terms[..n])}, {List(Terms[n..])})";

    protected override bool Test(Span<long> values) => values[..n].SequenceCompareTo(values[n..]) <= 0;
}

/// <summary>The last n terms are the first n in ascending order.</summary>
internal sealed class Sorted(Term[] terms, int n) : NamedConstraint(terms)
{
    public override string ToString() => $"sorted({List(Terms[..n])}, {List(Terms[n..])})";

    protected override bool Test(Span<long> values)
    {
        values[..n].Sort();
        return values[..n].SequenceEqual(values[n..]);
    }
}
