namespace CspNotebooks;

/// <summary>When one term of an alldifferent has its value, the others lose it. That is arc consistency on the pairs. A term is a variable plus a constant.</summary>
internal sealed class AllDifferentPairs(int[] all, long[] offsets, int own) : Propagator("pairs", [all[own]], Wake.Assignment, Effort.Constant)
{
    internal override bool Propagate(Store store)
    {
        long taken = store.Min(all[own]) + offsets[own];
        store.Run.Spend(all.Length);
        for (int i = 0; i < all.Length; i++)
        {
            if (store.Contains(all[i], taken - offsets[i]) && i != own && !store.RemovePresent(all[i], (int)(taken - offsets[i])))
            {
                return false;
            }
        }

        return true;
    }
}
