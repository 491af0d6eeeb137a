namespace CspNotebooks;

/// <summary>
/// CBJ that remembers each dead end's conflict set as a no-good: assignments that no solution has all together.
/// </summary>
public sealed record NoGoodLearning : ConflictDirectedBackjumping
{
    /// <summary>How many no-goods are kept. When the store is full, the oldest makes room.</summary>
    public int Capacity { get; init; } = 10_000;

    /// <summary>A no-good with more assignments than this is not kept: it would seldom be met again.</summary>
    public int LargestNoGood { get; init; } = 20;

    private protected override string Method => ForwardChecking ? "forward checking with no-goods" : "no-good learning";

    private protected override NoGoodStore NewStore() =>
        Capacity > 0 ? new(Capacity) : throw new ModelException("The store needs a capacity of at least 1.");

    private protected override Variable? Culprit(ConflictSets conflicts, Variable deadEnd)
    {
        var culprits = conflicts[deadEnd].Culprits;
        if (culprits.Length > 0 && culprits.Length <= LargestNoGood)
        {
            conflicts.Learn(culprits);
        }

        return base.Culprit(conflicts, deadEnd);
    }
}
