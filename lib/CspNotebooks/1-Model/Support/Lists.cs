namespace CspNotebooks;

internal static class Lists
{
    /// <summary>Empty lists, to be indexed by <see cref="Variable.Index"/>.</summary>
    public static List<T>[] ListForEachVariable<T>(this Problem problem) =>
        [.. problem.Variables.Select(_ => new List<T>())];

    public static void RemoveLast<T>(this List<T> list) => list.RemoveAt(list.Count - 1);
}
