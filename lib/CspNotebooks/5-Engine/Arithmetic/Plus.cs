namespace CspNotebooks;

/// <summary>x + y = z + shift, to bounds consistency.</summary>
internal sealed class Plus(int x, int y, int z, long shift)
    : Linear([new(x, 1), new(y, 1), new(z, -1)], Comparator.Equal, shift)
{
    /// <summary>From an equation of three terms with weights 1 or -1. Null unless one has a sign of its own.</summary>
    public static Plus? From(Weighted[] terms, long total)
    {
        long sign = terms.Sum(term => term.Weight);
        int odd = Array.FindIndex(terms, term => term.Weight == -sign);
        return odd < 0 ? null : new(After(1), After(2), After(0), sign * total);

        int After(int places) => terms[(odd + places) % 3].Variable;
    }

    internal override void Propagate()
    {
        var domains = Domains.Slots;
        ref readonly var a = ref domains[x];
        ref readonly var b = ref domains[y];
        ref readonly var sum = ref domains[z];
        while (!HasFailed)
        {
            long rise = sum.Max + Total - a.Min - b.Min;
            long fall = (long)a.Max + b.Max - sum.Min - Total;
            long slack = Math.Min(rise, fall);

            // All is consistent if no range is wider than the slack. One sign tells, for a single branch.
            if (((slack - a.Width) | (slack - b.Width) | (slack - sum.Width)) >= 0)
            {
                return;
            }

            Spend(1);
            Narrow(x, a.Max - fall, a.Min + rise);
            Narrow(y, b.Max - fall, b.Min + rise);
            Narrow(z, sum.Max - rise, sum.Min + fall);
        }
    }
}
