namespace CspNotebooks;

/// <summary>
/// Each term is the place that follows its own, counted from <paramref name="first"/>, and together they form one
/// round trip.
/// </summary>
internal sealed class Circuit(Term[] terms, int first) : NamedConstraint(terms)
{
    public int First => first;

    public override string ToString() => $"circuit({List(Terms)})";

    /// <summary>The trip from place 0 comes back there with its last step, and no sooner.</summary>
    protected override bool Test(Span<long> values)
    {
        long at = 0;
        for (int step = 1; step <= values.Length; step++)
        {
            at = values[(int)at] - first;
            if (at < 0 || at >= values.Length || (at == 0 && step < values.Length))
            {
                return false;
            }
        }

        return at == 0;
    }
}
