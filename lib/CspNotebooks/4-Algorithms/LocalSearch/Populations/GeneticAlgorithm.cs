namespace CspNotebooks;

/// <summary>
/// Each generation is bred from pairs of parents, the fitter ones more often: a crossover, and then a few mutations.
/// </summary>
public sealed record GeneticAlgorithm() : PopulationSearch(40)
{
    /// <summary>How two parents' values are mixed. By default, at one point.</summary>
    public Crossover Crossover { get; init; } = Crossover.OnePoint;

    /// <summary>How many of a child's variables get a random value, on average.</summary>
    public double Mutations { get; init; } = 1;

    /// <summary>The lower it is, the more selection favours the fittest.</summary>
    public Cooling Temperature { get; init; } = Cooling.Constant(0.5);

    /// <inheritdoc/>
    public override string Name => $"genetic, {Size} individuals, {Crossover}, {Temperature}";

    private protected override List<Individual> Next(Walk walk, List<Individual> population)
    {
        double temperature = Temperature.At(walk.Step);
        var selection = Roulette.Boltzmann(population.Select(individual => individual.Cost), temperature);
        List<Individual> next = [];
        while (next.Count < Size)
        {
            var mother = population[selection.Spin(walk.Random)];
            var father = population[selection.Spin(walk.Random)];
            var (first, second, _) = Crossover.Cross(mother.Genes, father.Genes, walk.Random);
            next.Add(Mutate(walk, first));
            next.Add(Mutate(walk, second));
        }

        return next[..Size];
    }

    private Individual Mutate(Walk walk, int[] genes)
    {
        foreach (var variable in walk.Problem.Variables)
        {
            if (walk.Random.NextDouble() * genes.Length < Mutations)
            {
                genes[variable.Index] = walk.AnyValue(variable);
            }
        }

        return Evaluate(walk, genes);
    }
}
