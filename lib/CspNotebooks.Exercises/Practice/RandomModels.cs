namespace CspNotebooks.Exercises;

/// <summary>
/// Random pieces of a model, in the notation. The order of the draws is what fixes a seed's exercise.
/// </summary>
internal static class RandomModels
{
    /// <summary>Variables with the same values, and comparisons on some pairs. Every variable is in one.</summary>
    public static string Network(SeededRandom random, int variables, int values, int constraints)
    {
        string[] names = Names(variables);
        (string X, string Y)[] pairs;
        do
        {
            pairs = Shuffled(random, Combinations.Pairs(names))[..constraints];
        } while (!names.All(name => pairs.Any(pair => pair.X == name || pair.Y == name)));

        var comparisons = pairs.Order().Select(pair => Comparison(random, pair.X, pair.Y, values));
        return $"{string.Join(", ", names)} :: 1..{values}\n{string.Join(", ", comparisons)}";
    }

    public static string[] Names(int count) => [.. "ABCDEF".Take(count).Select(letter => $"{letter}")];

    public static string List<T>(IEnumerable<T> items) => $"[{string.Join(", ", items)}]";

    public static string Pick(SeededRandom random, params string[] options) => options[random.Next(options.Length)];

    /// <summary>Numbers from <paramref name="low"/> to <paramref name="high"/>, which may repeat.</summary>
    public static int[] Numbers(SeededRandom random, int count, int low, int high) =>
        [.. Enumerable.Range(0, count).Select(_ => low + random.Next(high - low + 1))];

    /// <summary>Declares a variable with some of the values from 1 to <paramref name="highest"/>.</summary>
    public static string Declaration(SeededRandom random, string name, int values, int highest)
    {
        int[] domain = Shuffled(random, Enumerable.Range(1, highest))[..values];
        return $"{name} :: {List(domain.Order())}";
    }

    public static T[] Shuffled<T>(SeededRandom random, IEnumerable<T> items)
    {
        var keyed = items.Select(item => (Item: item, Key: random.Next(int.MaxValue)));
        return [.. keyed.OrderBy(one => one.Key).Select(one => one.Item)];
    }

    /// <summary>The strict orders are listed twice, and so come up twice as often.</summary>
    public static string Comparison(SeededRandom random, string x, string y, int values) =>
        Pick(
            random,
            $"{x} < {y}",
            $"{x} > {y}",
            $"{x} < {y}",
            $"{x} > {y}",
            $"{x} != {y}",
            $"{x} <= {y}",
            $"{x} >= {y}",
            $"{x} + {y} = {values + 1}",
            $"abs({x} - {y}) = 1",
            $"abs({x} - {y}) > 1"
        );
}
