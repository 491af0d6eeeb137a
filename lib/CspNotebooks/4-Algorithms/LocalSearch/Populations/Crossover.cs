namespace CspNotebooks;

/// <summary>
/// How two parents make two children: for each variable, whether the children swap the parents' values.
/// </summary>
public sealed class Crossover
{
    private readonly string name;
    private readonly Func<int, SeededRandom, IEnumerable<bool>> swaps;

    private Crossover(string name, Func<int, SeededRandom, IEnumerable<bool>> swaps)
    {
        this.name = name;
        this.swaps = swaps;
    }

    /// <summary>
    /// Swaps all variables after a random cut, so variables that are declared close together tend to stay together.
    /// </summary>
    public static Crossover OnePoint { get; } =
        new("one-point", (n, random) => After(1 + random.Next(Math.Max(1, n - 1)), n));

    /// <summary>Swaps each variable by the toss of a coin.</summary>
    public static Crossover Uniform { get; } =
        new("uniform", (n, random) => Enumerable.Range(0, n).Select(_ => random.Next(2) == 0));

    /// <summary>One-point, always cutting after so many variables.</summary>
    public static Crossover At(int cut) => new($"cut after {cut}", (n, _) => After(cut, n));

    /// <summary>
    /// Your own: a function from the number of variables to one truth value for each, where true swaps.
    /// </summary>
    public static Crossover From(Func<int, SeededRandom, IEnumerable<bool>> swaps, string name = "your crossover") =>
        new(name, swaps);

    /// <summary>Crosses two given assignments, to look at.</summary>
    public Family Breed(Problem problem, IReadOnlyList<Value> first, IReadOnlyList<Value> second, long seed = 0)
    {
        var (one, other, swapped) = Cross(Genes(first), Genes(second), new(seed));
        return new(problem.Copy(), [Genes(first), Genes(second), one, other], swapped);

        int[] Genes(IReadOnlyList<Value> values) =>
            values.Count == problem.Variables.Count
                ? [.. problem.Variables.Zip(values, (variable, value) => variable.CodeOf(value))]
                : throw new ModelException(
                    $"A parent needs {Prose.Count(problem.Variables.Count, "value")}, not {values.Count}."
                );
    }

    public override string ToString() => name;

    internal (int[] First, int[] Second, bool[] Swapped) Cross(int[] a, int[] b, SeededRandom random)
    {
        bool[] swapped = [.. swaps(a.Length, random).Take(a.Length + 1)];
        if (swapped.Length != a.Length)
        {
            throw new ModelException($"A crossover must give one truth value for each of the {a.Length} variables.");
        }

        int[] first = [.. a];
        int[] second = [.. b];
        for (int x = 0; x < swapped.Length; x++)
        {
            if (swapped[x])
            {
                (first[x], second[x]) = (second[x], first[x]);
            }
        }

        return (first, second, swapped);
    }

    private static IEnumerable<bool> After(int cut, int n) => Enumerable.Range(0, n).Select(x => x >= cut);
}

/// <summary>Two parents and their two children.</summary>
public sealed class Family
{
    internal Family(Problem problem, int[][] members, bool[] swapped)
    {
        Problem = problem;
        Members = members;
        Swapped = swapped;
        var parts = problem.Requirements.SelectMany(constraint => constraint.Parts);
        Conflicts = [.. members.Select(genes => parts.Count(part => !part.Holds(genes)))];
    }

    /// <summary>The conflicts of the two parents, and then of the two children.</summary>
    public IReadOnlyList<int> Conflicts { get; }

    internal Problem Problem { get; }

    internal int[][] Members { get; }

    internal bool[] Swapped { get; }
}
