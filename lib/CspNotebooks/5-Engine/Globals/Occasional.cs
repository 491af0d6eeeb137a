namespace CspNotebooks;

/// <summary>
/// Runs a dear propagator, whose constraint a cheap one enforces anyway, only about as often as it finds a failure.
/// </summary>
internal sealed class Occasional(Propagator inner)
    : Propagator(inner.Name, inner.Variables, Wake.Assignment | Wake.Bounds, Effort.Quadratic)
{
    private const int LongestRest = 200;

    private int rest;
    private int skipped;

    internal override void Prepare() => inner.Attach(Store);

    internal override void Propagate()
    {
        skipped++;
        if (skipped > rest)
        {
            inner.Propagate();
            skipped = 0;
            rest = HasFailed ? rest / 2 : Math.Min(LongestRest, rest + 2);
        }
    }
}
