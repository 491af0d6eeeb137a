namespace CspNotebooks;

/// <summary>Runs a dear propagator, whose constraint a cheap one enforces anyway, only about as often as it finds a failure.</summary>
internal sealed class Occasional(Propagator inner) : Propagator(inner.Name, inner.Variables, Wake.Assignment | Wake.Bounds, Effort.Quadratic)
{
    private const int LongestRest = 200;

    private int rest, skipped;

    internal override void Attach(Store store) => inner.Attach(store);

    internal override bool Propagate(Store store)
    {
        if (skipped++ < rest)
        {
            return true;
        }

        bool consistent = inner.Propagate(store);
        (skipped, rest) = (0, consistent ? Math.Min(LongestRest, rest + 2) : rest / 2);
        return consistent;
    }
}
