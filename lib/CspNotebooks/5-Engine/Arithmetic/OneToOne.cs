namespace CspNotebooks;

/// <summary>±x ± y = a number. Each value has just one partner, so it stays exactly as long as that does: GAC, up to 4,096 values.</summary>
internal sealed class OneToOne(int[] variables, long[] weights, long total) : Linear(variables, weights, Comparator.Equal, total)
{
    public const int MostValuesToMatch = 4096;

    internal override Wake WakesOn(int position) => Wake.Domain;

    internal override bool Propagate(Store store)
    {
        do
        {
            store.Run.Spend(1);
            if (!Follow(store, 0, 1) || !Follow(store, 1, 0))
            {
                return false;
            }
        }
        while (store.Max(Variables[0]) - (long)store.Min(Variables[0]) != store.Max(Variables[1]) - (long)store.Min(Variables[1])
            || (store.Size(Variables[0]) <= MostValuesToMatch && store.Size(Variables[0]) > store.Size(Variables[1])));
        return true;
    }

    private bool Follow(Store store, int own, int other)
    {
        // A value of x is the shift, plus or minus its partner.
        var (x, y, shift, sign) = (Variables[own], Variables[other], Weights[own] * Total, -Weights[0] * Weights[1]);
        long a = shift + (sign * store.Min(y)), b = shift + (sign * store.Max(y));
        if (!store.Limit(x, Math.Min(a, b), Math.Max(a, b)))
        {
            return false;
        }

        if (store.Size(x) > MostValuesToMatch || store.Size(y) > (long)store.Max(y) - store.Min(y))
        {
            return true;
        }

        if (sign > 0 && store.Domains.FitsWord(x) && store.Domains.FitsWord(y))
        {
            int places = (int)(store.Domains.Slots[y].Base + shift - store.Domains.Slots[x].Base);
            return store.KeepWord(x, places >= 0 ? store.Domains.Word(y) << places : store.Domains.Word(y) >> -places);
        }

        foreach (int value in store.Values(x))
        {
            if (!store.Contains(y, sign * (value - shift)) && !store.Remove(x, value))
            {
                return false;
            }
        }

        return true;
    }
}
