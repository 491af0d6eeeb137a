namespace CspNotebooks;

/// <summary>One generation of a population.</summary>
/// <param name="Number">From 0.</param>
/// <param name="Best">The fewest conflicts of any individual or, when optimizing, the least cost.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Diversity">The chance that two individuals, drawn at random, differ on a variable drawn at random.</param>
public sealed record Generation(long Number, double Best, double Mean, double Diversity) : SearchEvent;

/// <summary>The generations of one run.</summary>
public sealed class Evolution
{
    internal Evolution(IReadOnlyList<Generation> generations, Result result) => (Generations, Result) = (generations, result);

    /// <summary>The figures of each generation, from the first.</summary>
    public IReadOnlyList<Generation> Generations { get; }

    /// <summary>How the run ended.</summary>
    public Result Result { get; }

    public override string ToString() => $"{Result.Algorithm}: {Result} after {Result.Statistics}";
}

/// <summary>A total assignment, with its evaluation, plain and weighted, and whether the search may end with it.</summary>
internal sealed record Individual(int[] Genes, double Evaluation, double Cost, bool IsLast);

/// <summary>A local search that keeps many assignments at once. A step is a generation.</summary>
public abstract record PopulationSearch : LocalSolver
{
    private const long MostGenes = 100_000_000;

    private protected PopulationSearch(int size) => Size = size;

    /// <summary>How many individuals there are.</summary>
    public int Size { get; init; }

    /// <summary>Starts again with a new population after so many generations, and half as many again each time after that.</summary>
    public int? RestartAfter { get; init; }

    private protected override bool IsBuiltIn => true;

    /// <summary>Records each generation, up to a solution or to <paramref name="limit"/> generations.</summary>
    public Evolution Evolve(Problem problem, int limit = 1000, CancellationToken cancellation = default)
    {
        List<Generation> generations = [];
        Budget budget = Budget ?? Budget.Default;
        Action<SearchEvent> keep = happened => generations.Add((Generation)happened);
        return new Evolution(generations, (this with { Observer = keep + Observer, Budget = budget with { Steps = Math.Min(limit, budget.Steps ?? limit) } }).Solve(problem, cancellation));
    }

    /// <summary>Makes the walk stand on an individual, by moving only the variables that differ.</summary>
    private protected static Individual Visit(Walk walk, int[] genes)
    {
        ref double cost = ref walk.Shared(static _ => new double[1])[0];
        for (int x = 0; x < genes.Length; x++)
        {
            if (genes[x] != walk.World[x])
            {
                // Only differences between costs matter, so they are counted from the first assignment.
                cost += walk.Delta(x, genes[x]);
                walk.Set(x, genes[x]);
            }
        }

        walk.Touched.Clear();
        return new Individual(genes, walk.Evaluation, cost, walk.IsDone());
    }

    /// <summary>Draws positions, each with a chance in proportion to e^(−cost/T). At a temperature of 0, only the best are drawn.</summary>
    private protected static Func<int> Boltzmann(IReadOnlyList<double> costs, double temperature, SeededRandom random)
    {
        double least = costs.Min(), total = 0;
        double[] upTo = [.. costs.Select(cost => total += Cooling.Acceptance(cost - least, temperature))];
        return () => Array.BinarySearch(upTo, (1 - random.NextDouble()) * total) is var at && at < 0 ? ~at : Array.IndexOf(upTo, upTo[at]);
    }

    private protected abstract List<Individual> Next(Walk walk, List<Individual> population);

    private protected sealed override int[] Search(Walk walk)
    {
        if (Size < 1 || (long)Size * walk.World.Length > MostGenes)
        {
            throw new ModelException($"A population needs at least 1 individual, and at most {Prose.Number(MostGenes)} values in all.");
        }

        walk.Clear();
        foreach (Variable variable in walk.Problem.Variables)
        {
            walk.Set(variable.Index, variable.Domain.Min);
        }

        double patience = RestartAfter ?? double.PositiveInfinity;
        for (List<Individual> population = Fresh(walk); ; walk.Step++)
        {
            walk.Run.Observer?.Invoke(Describe(population, walk.Run.Steps));
            if (population.Find(individual => individual.IsLast) is { } solution)
            {
                return solution.Genes;
            }

            walk.Run.CountStep();
            (population, walk.Step, patience) = walk.Step < patience ? (Next(walk, population), walk.Step, patience) : (Fresh(walk), -1, 1.5 * patience);
        }
    }

    private static Generation Describe(List<Individual> population, long number) => new(
        number,
        population.Min(individual => individual.Evaluation),
        population.Average(individual => individual.Evaluation),
        population[0].Genes.Select((_, x) => 1 - population.CountBy(individual => individual.Genes[x]).Sum(same => Math.Pow((double)same.Value / population.Count, 2))).DefaultIfEmpty().Average());

    private List<Individual> Fresh(Walk walk) =>
        [.. Enumerable.Range(0, Size).Select(_ => Visit(walk, [.. walk.Problem.Variables.Select(variable => variable.Domain.At(walk.Random.Next(variable.Domain.Size)))]))];
}
