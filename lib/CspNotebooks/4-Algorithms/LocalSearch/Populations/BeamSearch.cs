namespace CspNotebooks;

/// <summary>Keeps the best few of all the successors of all its assignments. With a size of 1, it is best improvement.</summary>
public record BeamSearch() : PopulationSearch(10)
{
    private const long MostSuccessors = 20_000_000;

    /// <inheritdoc/>
    public override string Name => $"beam of {Size}";

    private protected sealed override List<Individual> Next(Walk walk, List<Individual> population)
    {
        if (walk.Problem.Variables.Sum(variable => variable.Domain.Size) * Size is > MostSuccessors and var count)
        {
            throw new ModelException($"Each generation would have about {Prose.Number(count)} successors, and the limit is {Prose.Number(MostSuccessors)}.");
        }

        List<(Individual Parent, Move Move)> successors = [];
        List<double> costs = [];
        foreach (Individual parent in population)
        {
            Visit(walk, parent.Genes);
            foreach (Move move in walk.Problem.Variables.SelectMany(x => x.Domain.Codes.Where(value => value != parent.Genes[x.Index]).Select(value => new Move(x, value))))
            {
                successors.Add((parent, move));
                costs.Add(parent.Cost + walk.Delta(move.Variable.Index, move.Value));
            }
        }

        return successors is [] ? population : [.. Select(walk, costs, Genes).Select(genes => Visit(walk, genes))];

        int[] Genes(int i) => [.. successors[i].Parent.Genes[..successors[i].Move.Variable.Index], successors[i].Move.Value, .. successors[i].Parent.Genes[(successors[i].Move.Variable.Index + 1)..]];
    }

    /// <summary>The best, with ties drawn by lot. Two parents can have the same successor, which is kept once.</summary>
    private protected virtual IEnumerable<int[]> Select(Walk walk, List<double> costs, Func<int, int[]> genes)
    {
        var queue = new PriorityQueue<int, (double, ulong)>(costs.Select((cost, i) => (i, (cost, walk.Random.NextBits()))));
        return costs.Select(_ => genes(queue.Dequeue())).DistinctBy(one => string.Join(' ', one)).Take(Size);
    }
}

/// <summary>Draws its successors at random, the better ones more often. One may be drawn several times.</summary>
public sealed record StochasticBeamSearch : BeamSearch
{
    /// <summary>How little the better successors are favoured, generation by generation.</summary>
    public Cooling Temperature { get; init; } = Cooling.Constant(0.3);

    /// <inheritdoc/>
    public override string Name => $"stochastic beam of {Size}, {Temperature}";

    private protected override IEnumerable<int[]> Select(Walk walk, List<double> costs, Func<int, int[]> genes)
    {
        Func<int> draw = Boltzmann(costs, Temperature.At(walk.Step), walk.Random);
        return Enumerable.Range(0, Size).Select(_ => genes(draw()));
    }
}
