namespace CspNotebooks;

/// <summary>
/// For arcs between small domains, remembers as one machine word which values go with each value.
/// Looking for a support is then one AND. Checks are still counted as if made one at a time.
/// </summary>
internal sealed class SupportCache
{
    private const int MostRows = 8_000_000;

    private readonly ulong[] rows;
    private readonly int[] world;

    public SupportCache(IReadOnlyList<Variable> variables, Network network, DomainStore domains)
    {
        world = new int[variables.Count];
        int used = 0;
        foreach (Arc arc in variables.SelectMany(network.ArcsFrom))
        {
            if (used < MostRows && domains.FitsWord(arc.From.Index) && domains.FitsWord(arc.To.Index) && !arc.Members.Exists(member => member.RunsUserCode))
            {
                (arc.CachedMembers, arc.FirstRow) = (arc.Members.Count, used);
                used += (int)(arc.From.High - arc.From.Low) + 1;
            }
        }

        rows = new ulong[used];
    }

    public static bool Covers(Arc arc) => arc.CachedMembers == arc.Members.Count;

    /// <summary>How many of the candidates a scan in ascending order would test before it met a support.</summary>
    public static int ChecksToFind(ulong supports, ulong candidates) => BitOperations.PopCount(candidates & (supports ^ (supports - 1)));

    /// <summary>The values of the arc's far end that go with a value of its near end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Row(Arc arc, int value)
    {
        int offset = value - (int)arc.From.Low;
        return (arc.KnownRows >> offset & 1) != 0 ? rows[arc.FirstRow + offset] : WorkOut(arc, value, offset);
    }

    private ulong WorkOut(Arc arc, int value, int offset)
    {
        ulong row = 0;
        world[arc.From.Index] = value;
        foreach (Interval interval in arc.To.Domain.Ascending)
        {
            for (int other = interval.Low; other <= interval.High; other++)
            {
                world[arc.To.Index] = other;
                row |= arc.Violated(world) is null ? 1UL << (other - (int)arc.To.Low) : 0;
            }
        }

        arc.KnownRows |= 1UL << offset;
        return rows[arc.FirstRow + offset] = row;
    }
}
