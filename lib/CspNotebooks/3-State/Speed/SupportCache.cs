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
        foreach (var arc in variables.SelectMany(network.ArcsFrom))
        {
            bool isSmall = domains.FitsWord(arc.From.Index) && domains.FitsWord(arc.To.Index);
            if (used < MostRows && isSmall && !arc.Members.Exists(member => member.RunsUserCode))
            {
                arc.Cached = new(arc.Members.Count, used, KnownRows: 0);
                used += (int)(arc.From.High - arc.From.Low) + 1;
            }
        }

        rows = new ulong[used];
    }

    /// <summary>Whether the rows hold for all of an arc's members. A larger constraint may have joined it.</summary>
    public static bool Covers(Arc arc) => arc.Cached.Members == arc.Members.Count;

    /// <summary>How many of the candidates a scan in ascending order would test before it met a support.</summary>
    public static int ChecksToFind(ulong supports, ulong candidates) =>
        BitOperations.PopCount(candidates & (supports ^ (supports - 1)));

    /// <summary>The values of the arc's far end that go with a value of its near end.</summary>
    [MethodImpl(Inline)]
    public ulong Row(Arc arc, int value)
    {
        int offset = value - (int)arc.From.Low;
        ref ulong row = ref rows[arc.Cached.FirstRow + offset];
        if ((arc.Cached.KnownRows >> offset & 1) == 0)
        {
            row = WorkOut(arc, value);
            arc.Cached.KnownRows |= 1UL << offset;
        }

        return row;
    }

    private ulong WorkOut(Arc arc, int value)
    {
        ulong row = 0;
        world[arc.From.Index] = value;
        foreach (int other in arc.To.Domain.Codes)
        {
            world[arc.To.Index] = other;
            row |= arc.Violated(world) is null ? 1UL << (other - (int)arc.To.Low) : 0;
        }

        return row;
    }

    /// <param name="Members">How many of the arc's members the rows cover.</param>
    /// <param name="FirstRow">Where the arc's rows start.</param>
    /// <param name="KnownRows">One bit for each row that has been worked out.</param>
    public record struct Entry(int Members, int FirstRow, ulong KnownRows);
}
