namespace CspNotebooks;

/// <summary>
/// An array whose open items lie in front. Those that close gather behind them, so backtracking brings them back by
/// restoring one number: how many are open.
/// </summary>
internal static class SparseSet
{
    [MethodImpl(Inline)]
    public static void Close<T>(Span<T> items, int position, ref int open)
    {
        open--;
        (items[position], items[open]) = (items[open], items[position]);
    }
}
