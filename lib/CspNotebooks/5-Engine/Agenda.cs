namespace CspNotebooks;

/// <summary>
/// The numbers of the propagators that are awake: a ring for each level of effort, first in, first out.
/// </summary>
internal sealed class Agenda(Propagator[] propagators, Standing[] standings)
{
    private const int Levels = 3;

    private readonly int ringSize = RingSize(propagators);
    private readonly int[] rings = new int[Levels * RingSize(propagators)];
    private readonly byte[] levels = [.. propagators.Select(propagator => (byte)propagator.Effort)];
    private InlineArray3<int> heads;
    private InlineArray3<int> tails;

    /// <summary>
    /// Adds those that are asleep, and marks them as queued.
    /// Which are is unpredictable, so each is written and only counted or not, with no branch.
    /// </summary>
    [MethodImpl(Inline)]
    public void Add(ReadOnlySpan<int> candidates)
    {
        foreach (int propagator in candidates)
        {
            ref var standing = ref standings[propagator];
            int level = levels[propagator];
            int added = standing == Standing.Asleep ? 1 : 0;
            ref int tail = ref tails[level];
            At(level, tail) = propagator;
            tail += added;
            standing |= (Standing)added;
        }
    }

    /// <summary>Takes out the one that has waited longest among the cheapest. It is still marked as queued.</summary>
    [MethodImpl(Inline)]
    public bool TryTakeCheapest(out int next) => TryTake(0, out next) || TryTake(1, out next) || TryTake(2, out next);

    /// <summary>A power of two, so that a mask takes a position round the ring.</summary>
    private static int RingSize(Propagator[] propagators) => 2 << int.Log2(propagators.Length);

    [MethodImpl(Inline)]
    private bool TryTake(int level, out int next)
    {
        if (heads[level] == tails[level])
        {
            next = Store.Nobody;
            return false;
        }

        next = At(level, heads[level]);
        heads[level]++;
        return true;
    }

    [MethodImpl(Inline)]
    private ref int At(int level, int position) => ref rings[(level * ringSize) + (position & (ringSize - 1))];
}
