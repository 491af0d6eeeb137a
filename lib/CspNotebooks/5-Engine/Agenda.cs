namespace CspNotebooks;

/// <summary>The numbers of the propagators that are awake: one ring for each level of effort, first in, first out.</summary>
internal sealed class Agenda(Propagator[] propagators)
{
    private const int Levels = 3;

    private readonly int mask = (int)BitOperations.RoundUpToPowerOf2((uint)propagators.Length + 1) - 1;
    private readonly int[] rings = new int[Levels * BitOperations.RoundUpToPowerOf2((uint)propagators.Length + 1)];
    private readonly byte[] levels = Array.ConvertAll(propagators, propagator => (byte)propagator.Effort);
    private Positions heads, tails;

    /// <summary>Adds those that are asleep, and marks them. Which are is unpredictable, so each is written and only counted or not, with no branch.</summary>
    [MethodImpl(DomainStore.Inline)]
    public void Add(ReadOnlySpan<int> candidates, byte[] flags)
    {
        foreach (int propagator in candidates)
        {
            ref byte flag = ref flags[propagator];
            int level = levels[propagator], asleep = flag == 0 ? 1 : 0;
            ref int tail = ref tails[level];
            rings[(level * (mask + 1)) + (tail & mask)] = propagator;
            (tail, flag) = (tail + asleep, (byte)(flag | asleep));
        }
    }

    /// <summary>Takes out the one that has waited longest among the cheapest, or gives -1.</summary>
    [MethodImpl(DomainStore.Inline)]
    public int Cheapest() => heads[0] != tails[0] ? rings[heads[0]++ & mask]
        : heads[1] != tails[1] ? rings[mask + 1 + (heads[1]++ & mask)]
        : heads[2] != tails[2] ? rings[(2 * (mask + 1)) + (heads[2]++ & mask)]
        : -1;

    [InlineArray(Levels)]
    private struct Positions
    {
        private int first;
    }
}
