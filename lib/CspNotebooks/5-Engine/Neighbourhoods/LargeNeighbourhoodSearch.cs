namespace CspNotebooks;

/// <summary>
/// Frees part of a solution, keeps the rest, and lets the engine search that part (Shaw, 1998). A step is one such
/// round. With no budget of its own, it gives up after 100 rounds that bring nothing better.
/// </summary>
public sealed record LargeNeighbourhoodSearch : ImprovingSolver
{
    /// <summary>Which variables a round frees. By default, ten at random.</summary>
    public Neighbourhood Neighbourhood { get; init; } = Neighbourhood.Random(10);

    /// <summary>How many nodes the engine may spend on one round.</summary>
    public long NodesPerRound { get; init; } = 1000;

    /// <summary>
    /// Whether tasks that are not freed keep only their order on each resource, as by default, or their times.
    /// </summary>
    public bool KeepsOrder { get; init; } = true;

    /// <summary>The solution to start from. By default, the first that the engine finds.</summary>
    public Solution? From { get; init; }

    /// <inheritdoc/>
    public override string Name => $"LNS, {Neighbourhood}" + (KeepsOrder ? "" : ", keeping times");

    private protected override long Patience =>
        Budget is null or { Time: null, Steps: null, Nodes: null } ? 100 : long.MaxValue;

    private protected override IEnumerable<int[]> Improve(Run run)
    {
        var rounds = new Rounds(run, NodesPerRound);
        Solution? current = rounds.Begin(From);
        while (current is not null)
        {
            yield return current.World;
            Variable[] freed = Neighbourhood.Choose(current, run.Random);
            Problem part = Keeping.AllBut(freed, current, KeepsOrder);
            current = rounds.BestOf(part, current, freed);
        }
    }
}
