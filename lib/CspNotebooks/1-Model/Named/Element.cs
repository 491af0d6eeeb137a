namespace CspNotebooks;

/// <summary>
/// The list's item at an index, counted from 1, equals a value. The terms are the index, the list, the value.
/// </summary>
internal sealed class Element(Term[] terms) : NamedConstraint(terms)
{
    public override string ToString() => $"element({Terms[0]}, {List(Terms[1..^1])}, {Terms[^1]})";

    protected override bool Test(Span<long> values) =>
        values[0] >= 1 && values[0] <= values.Length - 2 && values[(int)values[0]] == values[^1];
}
