namespace CspNotebooks;

/// <summary>x + y = z + shift, to bounds consistency.</summary>
internal sealed class Plus(int x, int y, int z, long shift) : Linear([x, y, z], [1, 1, -1], Comparator.Equal, shift)
{
    internal override bool Propagate(Store store)
    {
        ReadOnlySpan<DomainStore.Slot> domains = store.Domains.Slots;
        ref readonly DomainStore.Slot a = ref domains[x], b = ref domains[y], sum = ref domains[z];
        while (true)
        {
            // The others' ends may leave each variable less than its own range. If none does, all is consistent.
            long rise = sum.Max + Total - a.Min - b.Min, fall = (long)a.Max + b.Max - sum.Min - Total, slack = Math.Min(rise, fall);
            if (((slack - ((long)a.Max - a.Min)) | (slack - ((long)b.Max - b.Min)) | (slack - ((long)sum.Max - sum.Min))) >= 0)
            {
                return true;
            }

            store.Run.Spend(1);
            if (!store.Limit(x, a.Max - fall, a.Min + rise) || !store.Limit(y, b.Max - fall, b.Min + rise) || !store.Limit(z, sum.Max - rise, sum.Min + fall))
            {
                return false;
            }
        }
    }
}
