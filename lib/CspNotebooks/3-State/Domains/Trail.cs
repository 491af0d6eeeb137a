namespace CspNotebooks;

/// <summary>A point in the history of a domain store: how long each of its trails was.</summary>
internal readonly record struct Mark(int Slots, int Words, int Sets, int Cells, int Reals, int Retired);

/// <summary>
/// What changes have overwritten, oldest first. With it, backtracking undoes what changed and never copies a domain.
/// It is a struct, to lie within its owner: keep it in a field that is not readonly.
/// </summary>
internal struct Trail<T>()
{
    private T[] entries = new T[16];

    public int Count { get; set; }

    [MethodImpl(Inline)]
    public void Push(T entry)
    {
        if (Count == entries.Length)
        {
            Array.Resize(ref entries, 2 * Count);
        }

        entries[Count++] = entry;
    }

    /// <summary>Takes off the entries made since the trail had some length, and gives them.</summary>
    [MethodImpl(Inline)]
    public Span<T> CutTo(int length)
    {
        var cut = entries.AsSpan(length..Count);
        Count = length;
        return cut;
    }
}
