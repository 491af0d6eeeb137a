namespace CspNotebooks;

internal static class Lists
{
    /// <summary>Empty lists, to be indexed by <see cref="Variable.Index"/>.</summary>
    public static List<T>[] ListForEachVariable<T>(this Problem problem) =>
        [.. problem.Variables.Select(_ => new List<T>())];

    public static void RemoveLast<T>(this List<T> list) => list.RemoveAt(list.Count - 1);

    /// <summary>The value for a key, which is made and kept if the key is new.</summary>
    public static TValue GetOrAdd<TKey, TValue>(this Dictionary<TKey, TValue> known, TKey key, Func<TKey, TValue> make)
        where TKey : notnull
    {
        if (!known.TryGetValue(key, out var value))
        {
            value = make(key);
            known[key] = value;
        }

        return value;
    }
}
