namespace CspNotebooks;

/// <summary>
/// A list for each variable, all in one array: a million small lists would take more room than what is in them.
/// </summary>
internal sealed class Incidence<T>
{
    private readonly int[] starts;
    private readonly T[] items;

    /// <param name="variables">How many lists there are.</param>
    /// <param name="entries">Read twice.</param>
    public Incidence(int variables, IEnumerable<(int Variable, T Item)> entries)
    {
        starts = new int[variables + 2];
        foreach (var (x, _) in entries)
        {
            starts[x + 2]++;
        }

        for (int i = 2; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        items = new T[starts[^1]];
        foreach (var (x, item) in entries)
        {
            items[starts[x + 1]] = item;
            starts[x + 1]++;
        }
    }

    public ReadOnlySpan<T> this[int variable] =>
        items.AsSpan(starts[variable], starts[variable + 1] - starts[variable]);
}
