namespace CspNotebooks;

/// <summary>
/// ±x ± y = a number. Each value has just one partner, and stays exactly as long as that does: GAC, up to 4,096 values.
/// </summary>
internal sealed class OneToOne(Weighted[] terms, long total) : Linear(terms, Comparator.Equal, total)
{
    public const int MostValuesToMatch = 4096;

    private readonly Weighted first = terms[0];
    private readonly Weighted second = terms[1];

    internal override Wake WakesOn(int position) => Wake.Domain;

    internal override void Propagate()
    {
        ref readonly var x = ref Domains.Slots[first.Variable];
        ref readonly var y = ref Domains.Slots[second.Variable];
        do
        {
            Spend(1);
            Follow(first, second.Variable);
            Follow(second, first.Variable);
        } while (!HasFailed && (x.Width != y.Width || (x.Size <= MostValuesToMatch && x.Size > y.Size)));
    }

    private void Follow(Weighted own, int y)
    {
        // A value of x is the shift, plus or minus its partner.
        int x = own.Variable;
        long shift = own.Weight * Total;
        long sign = -first.Weight * second.Weight;
        long a = shift + (sign * Min(y));
        long b = shift + (sign * Max(y));
        Narrow(x, Math.Min(a, b), Math.Max(a, b));

        var domains = Domains.Slots;
        if (!domains[y].HasHoles || Size(x) > MostValuesToMatch || HasFailed)
        {
            return;
        }

        if (sign > 0 && Domains.FitsWord(x) && Domains.FitsWord(y))
        {
            int places = (int)(domains[y].Base + shift - domains[x].Base);
            Store.KeepWord(x, places >= 0 ? domains[y].Bits << places : domains[y].Bits >> -places);
            return;
        }

        foreach (int value in Values(x))
        {
            if (!Contains(y, sign * (value - shift)))
            {
                Remove(x, value);
            }
        }
    }
}
