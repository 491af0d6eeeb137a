using System.Globalization;

namespace CspNotebooks.Tests;

/// <summary>
/// A seeded model in the .csp notation, with its meaning written a second time in plain C#. Nothing in the oracle goes
/// through the library, so it checks the parser and the tuple tests as well as the algorithms.
/// </summary>
internal sealed class RandomModel
{
    public RandomModel(int seed, bool binary = false)
    {
        var random = new Random(seed);
        int variables = random.Next(binary ? 3 : 1, 7);
        Domains = Draw.Many(variables, () => DrawDomain(random, leastSize: binary ? 2 : 1));

        var rules = new RandomRules(random, Domains);
        Rules = binary
            ? Draw.Many(random.Next(variables, 2 * variables), () => rules.Table(arity: 2))
            : Draw.Many(random.Next(1, variables + 2), rules.Any);

        var declarations = Domains.Select((domain, i) => $"V{i} :: {List(domain)}");
        Text = string.Join("\n", [.. declarations, .. Rules.Select(rule => rule.Text)]);
        Problem = Problem.Parse(Text);
    }

    public int[][] Domains { get; }

    public RandomRules.Rule[] Rules { get; }

    public string Text { get; }

    public Problem Problem { get; }

    /// <summary>In the order of the declarations.</summary>
    public IEnumerable<int[]> Solutions => Product(Domains).Where(world => Rules.All(rule => rule.Holds(world)));

    /// <summary>The solutions as text, like <see cref="SolverExtensions.Listed"/>.</summary>
    public IEnumerable<string> Listed => Solutions.Select(List);

    public static IEnumerable<RandomModel> Many(int count, bool binary = false) =>
        Enumerable.Range(0, count).Select(seed => new RandomModel(seed, binary));

    /// <summary>Models with rules of every kind, then models that have only binary tables.</summary>
    public static IEnumerable<RandomModel> Mixed(int general, int binary) =>
        Many(general).Concat(Many(binary, binary: true));

    /// <summary>Every way to take one value of each domain. The last domain changes fastest.</summary>
    public static IEnumerable<int[]> Product(IEnumerable<IEnumerable<int>> domains)
    {
        IEnumerable<int[]> worlds =
        [
            [],
        ];
        foreach (IEnumerable<int> domain in domains)
        {
            worlds = worlds.SelectMany(_ => domain, int[] (world, value) => [.. world, value]);
        }

        return worlds;
    }

    /// <summary>A list as the notation writes it.</summary>
    public static string List<T>(IEnumerable<T> items)
    {
        var texts = items.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture));
        return $"[{string.Join(", ", texts)}]";
    }

    /// <summary>Compares as text, so that a failure prints the model.</summary>
    public void AssertSame(IEnumerable<string> expected, IEnumerable<string> actual, object what) =>
        AssertSame(string.Join(" ", expected), string.Join(" ", actual), what);

    public void AssertSame(string expected, string actual, object what) =>
        Assert.True(expected == actual, $"{what} on\n{Text}\nexpected {expected}\nbut got  {actual}");

    private static int[] DrawDomain(Random random, int leastSize)
    {
        int[] values = random.Shuffled(Enumerable.Range(-2, 7));
        bool isEmpty = random.Next(60) == 0;
        return isEmpty ? [] : values[..random.Next(leastSize, 5)];
    }
}
