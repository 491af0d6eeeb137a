namespace CspNotebooks;

/// <summary>A local search that keeps many assignments at once. A step is a generation.</summary>
public abstract record PopulationSearch : LocalSolver
{
    private const long MostGenes = 100_000_000;

    private protected PopulationSearch(int size) => Size = size;

    /// <summary>How many individuals there are.</summary>
    public int Size { get; init; }

    /// <summary>
    /// Starts again with a new population after so many generations, and half as many again each time after that.
    /// </summary>
    public int? RestartAfter { get; init; }

    private protected sealed override int[] Search(Walk walk)
    {
        Prepare(walk);
        double? patience = RestartAfter;
        var population = RandomPopulation(walk);
        while (true)
        {
            walk.Run.Observer?.Invoke(Generation.Of(population, walk.Run.Steps));
            if (population.Find(individual => individual.IsLast) is { } solution)
            {
                return solution.Genes;
            }

            walk.Run.CountStep();
            if (walk.Step >= patience)
            {
                population = RandomPopulation(walk);
                patience *= 1.5;
            }
            else
            {
                population = Next(walk, population);
                walk.Step++;
            }
        }
    }

    /// <summary>Records each generation, up to a solution or to <paramref name="limit"/> generations.</summary>
    public Evolution Evolve(Problem problem, int limit = 1000, CancellationToken cancellation = default)
    {
        List<Generation> generations = [];
        var recording = Recording(happened => generations.Add((Generation)happened), limit);
        return new(generations, recording.Solve(problem, cancellation));
    }

    private protected abstract List<Individual> Next(Walk walk, List<Individual> population);

    /// <summary>Makes the walk stand on an individual, by moving only the variables that differ.</summary>
    private protected static Individual Evaluate(Walk walk, int[] genes)
    {
        // Only differences between costs matter, so they are counted from the first assignment.
        var cost = walk.Shared(_ => new StrongBox<double>());
        for (int x = 0; x < genes.Length; x++)
        {
            if (genes[x] != walk.World[x])
            {
                var variable = walk.Problem.Variables[x];
                cost.Value += walk.Scores.Delta(variable, genes[x]);
                walk.Make(new(variable, genes[x]));
            }
        }

        return new(genes, walk.Evaluation, cost.Value, walk.Stopping.Offer(walk.Scores));
    }

    /// <summary>Gives the walk some assignment to move from.</summary>
    private void Prepare(Walk walk)
    {
        if (Size < 1 || (long)Size * walk.World.Length > MostGenes)
        {
            throw new ModelException(
                $"A population needs at least 1 individual, and at most {Prose.Number(MostGenes)} values in all."
            );
        }

        walk.Scores.Clear();
        foreach (var variable in walk.Problem.Variables)
        {
            walk.Scores.Set(variable, variable.Domain.Min);
        }
    }

    private List<Individual> RandomPopulation(Walk walk)
    {
        walk.Step = 0;
        var randomValues = walk.Problem.Variables.Select(walk.AnyValue);
        return [.. Enumerable.Range(0, Size).Select(_ => Evaluate(walk, [.. randomValues]))];
    }
}

/// <summary>
/// A total assignment, with its evaluation, plain and weighted, and whether the search may end with it.
/// </summary>
internal sealed record Individual(int[] Genes, double Evaluation, double Cost, bool IsLast);
