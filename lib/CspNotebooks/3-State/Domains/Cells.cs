namespace CspNotebooks;

/// <summary>Numbers that backtracking restores.</summary>
internal sealed class Cells<T>
    where T : INumber<T>
{
    private Trail<(int Cell, T Value)> trail = new();
    private T[] values = [];
    private int count;

    public int Mark => trail.Count;

    public T this[int cell]
    {
        get => values[cell];
        [MethodImpl(Inline)]
        set
        {
            // Whether it changes is hard to predict, so the entry is always written, and dropped if it is not needed.
            ref T place = ref values[cell];
            trail.Push((cell, place));
            trail.Count -= place == value ? 1 : 0;
            place = value;
        }
    }

    /// <summary>Makes a cell for each value, numbered in turn, and gives the number of the first.</summary>
    public int Add(params ReadOnlySpan<T> initial)
    {
        int first = count;
        count += initial.Length;
        if (count > values.Length)
        {
            Array.Resize(ref values, first + count);
        }

        initial.CopyTo(values.AsSpan(first));
        return first;
    }

    public ReadOnlySpan<T> Slice(int first, int length) => values.AsSpan(first, length);

    [MethodImpl(Inline)]
    public void Undo(int mark)
    {
        var undone = trail.CutTo(mark);
        for (int i = undone.Length - 1; i >= 0; i--)
        {
            values[undone[i].Cell] = undone[i].Value;
        }
    }
}
