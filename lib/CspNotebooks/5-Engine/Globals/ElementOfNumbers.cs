namespace CspNotebooks;

/// <summary>
/// list[index] = value, over a list of numbers: GAC in time linear in the list, which is sorted by value beforehand.
/// </summary>
internal sealed class ElementOfNumbers(int index, long[] list, int value)
    : Propagator("element", [index, value], Wake.Domain, Effort.Linear, idempotent: true)
{
    private readonly (long Number, int Position)[] byNumber = [.. list.Select((number, i) => (number, i + 1)).Order()];

    /// <summary>
    /// The items that are left form a linked list, in cells: its head, and then each one's successor.
    /// </summary>
    private int headCell;

    internal override void Prepare() => headCell = Cells.Add([.. Enumerable.Range(0, byNumber.Length + 1)]);

    internal override void Propagate()
    {
        // One walk does both: a position stays if its number does, and all values between two numbers that stay go.
        long supported = long.MinValue / 2;
        int link = headCell;
        for (int i = (int)Cells[link]; i < byNumber.Length; i = (int)Cells[headCell + 1 + i])
        {
            var (number, position) = byNumber[i];
            if (Contains(index, position) && Contains(value, number))
            {
                RemoveBetween(supported, number);
                supported = number;
                Cells[link] = i;
                link = headCell + 1 + i;
            }
            else
            {
                Remove(index, position);
            }
        }

        Cells[link] = byNumber.Length;
        SetMax(value, supported);
        Narrow(index, 1, byNumber.Length);
        Retire(when: IsFixed(index));
        Spend(byNumber.Length / 4);
    }

    /// <summary>Most often there is no value between the two, which is cheaper to see than to remove.</summary>
    [MethodImpl(Inline)]
    private void RemoveBetween(long low, long high)
    {
        if (low + 1 < high && (low < Min(value) || Domains.AtLeast(value, (int)low + 1) < high))
        {
            RemoveRange(value, low + 1, high - 1);
        }
    }
}
