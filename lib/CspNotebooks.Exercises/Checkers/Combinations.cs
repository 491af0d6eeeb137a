namespace CspNotebooks.Exercises;

/// <summary>For checkers that find the right answer by trying everything.</summary>
internal static class Combinations
{
    /// <summary>Each item with each later one.</summary>
    public static IEnumerable<(T First, T Second)> Pairs<T>(IReadOnlyList<T> items) =>
        items.SelectMany((first, i) => items.Skip(i + 1).Select(second => (first, second)));

    /// <summary>Every subset, smallest first.</summary>
    public static IEnumerable<T[]> Subsets<T>(IReadOnlyList<T> items)
    {
        T[] Chosen(int bits) => [.. items.Where((_, i) => (bits & (1 << i)) != 0)];

        return Enumerable.Range(0, 1 << items.Count).Select(Chosen).OrderBy(set => set.Length);
    }

    /// <summary>Every order of some distinct items.</summary>
    public static IEnumerable<T[]> Orders<T>(IReadOnlyList<T> items)
    {
        if (items.Count == 0)
        {
            yield return [];
        }

        foreach (T first in items)
        {
            foreach (T[] rest in Orders<T>([.. items.Except([first])]))
            {
                yield return [first, .. rest];
            }
        }
    }
}
