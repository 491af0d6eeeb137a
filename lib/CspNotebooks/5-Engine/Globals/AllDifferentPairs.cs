namespace CspNotebooks;

/// <summary>When one term of an alldifferent has its value, the others lose it: arc consistency on the pairs.</summary>
internal sealed class AllDifferentPairs(Shifted[] terms, Shifted own)
    : Propagator("pairs", [own.Variable], Wake.Assignment)
{
    internal override void Propagate()
    {
        long taken = Min(own.Variable) + own.Offset;
        Spend(terms.Length);
        foreach (var (x, offset) in terms)
        {
            if (x != own.Variable)
            {
                Remove(x, taken - offset);
            }
        }
    }
}
