namespace CspNotebooks;

/// <summary>Draws its successors at random, the better ones more often. One may be drawn several times.</summary>
public sealed record StochasticBeamSearch : BeamSearch
{
    /// <summary>How little the better successors are favoured, generation by generation.</summary>
    public Cooling Temperature { get; init; } = Cooling.Constant(0.3);

    /// <inheritdoc/>
    public override string Name => $"stochastic beam of {Size}, {Temperature}";

    private protected override IEnumerable<int[]> Select(Walk walk, List<Successor> successors)
    {
        double temperature = Temperature.At(walk.Step);
        var selection = Roulette.Boltzmann(successors.Select(successor => successor.Cost), temperature);
        while (true)
        {
            var drawn = successors[selection.Spin(walk.Random)];
            yield return drawn.Genes();
        }
    }
}
