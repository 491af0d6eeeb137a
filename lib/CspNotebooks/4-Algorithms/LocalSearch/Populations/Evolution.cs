namespace CspNotebooks;

/// <summary>One generation of a population.</summary>
/// <param name="Number">From 0.</param>
/// <param name="Best">The fewest conflicts of any individual or, when optimizing, the least cost.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Diversity">
/// The chance that two individuals, drawn at random, differ on a variable drawn at random.
/// </param>
public sealed record Generation(long Number, double Best, double Mean, double Diversity) : SearchEvent
{
    internal static Generation Of(List<Individual> population, long number)
    {
        var evaluations = population.Select(individual => individual.Evaluation);
        var diversities = population[0].Genes.Select((_, x) => 1 - Agreement(x));
        return new(number, evaluations.Min(), evaluations.Average(), diversities.DefaultIfEmpty().Average());

        double Agreement(int x) =>
            population
                .CountBy(individual => individual.Genes[x])
                .Sum(same => Math.Pow((double)same.Value / population.Count, 2));
    }
}

/// <summary>The generations of one run.</summary>
public sealed class Evolution
{
    internal Evolution(IReadOnlyList<Generation> generations, Result result)
    {
        Generations = generations;
        Result = result;
    }

    /// <summary>The figures of each generation, from the first.</summary>
    public IReadOnlyList<Generation> Generations { get; }

    /// <summary>How the run ended.</summary>
    public Result Result { get; }

    public override string ToString() => $"{Result.Algorithm}: {Result} after {Result.Statistics}";
}
