namespace CspNotebooks.Tests;

/// <summary>Random test data. Nothing here is lazy, so numbers are drawn in the order of the calls.</summary>
internal static class Draw
{
    public static T[] Many<T>(int count, Func<T> draw) => [.. Enumerable.Range(0, count).Select(_ => draw())];

    public static T Pick<T>(this Random random, params T[] items) => items[random.Next(items.Length)];

    public static T[] Shuffled<T>(this Random random, IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];

    /// <summary>Any values for none, one or two variables.</summary>
    public static (string, Value)[] Assignments(this Random random, Problem problem)
    {
        var variables = random.Shuffled(problem.Variables).Take(random.Next(3));
        return [.. variables.Select(x => (x.Name, random.Shuffled(x.Domain)[0]))];
    }

    public static Problem ThreeSat(int variables, int clauses, int seed)
    {
        var random = new Random(seed);
        return Problems.Sat(variables, [.. Many(clauses, () => Many(3, Literal))]);

        int Literal() => random.Next(1, variables + 1) * random.Pick(-1, 1);
    }

    /// <summary>A digit of one filled Sudoku, whose rows are shifts of the first.</summary>
    public static int SudokuDigit(int row, int column) => 1 + (((3 * row) + (row / 3) + column) % 9);
}
