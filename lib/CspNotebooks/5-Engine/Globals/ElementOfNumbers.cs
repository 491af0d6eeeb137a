namespace CspNotebooks;

/// <summary>list[index] = value, over a list of numbers: GAC in time linear in the list, which is sorted by value once, beforehand.</summary>
internal sealed class ElementOfNumbers : Propagator
{
    private readonly (long Number, int Position)[] byNumber;
    private readonly int index, value;

    /// <summary>The positions that are left form a linked list, in cells: its head, and then each one's successor.</summary>
    private int headCell;

    public ElementOfNumbers(int index, long[] list, int value)
        : base("element", [index, value], Wake.Domain, Effort.Linear)
    {
        (this.index, this.value, Idempotent) = (index, value, true);
        byNumber = [.. list.Select((number, i) => (number, i + 1)).Order()];
    }

    internal override void Attach(Store store) => headCell = Enumerable.Range(0, byNumber.Length + 1).Select(next => store.Domains.NewCell(next)).ToArray()[0];

    internal override bool Propagate(Store store)
    {
        // One walk does both: a position stays if its number does, and all values between two numbers that stay go.
        long supported = long.MinValue / 2;
        int link = headCell;
        for (int i = (int)store.Domains.Cell(link); i < byNumber.Length; i = (int)store.Domains.Cell(headCell + 1 + i))
        {
            var (number, position) = byNumber[i];
            if (store.Contains(index, position) && store.Contains(value, number))
            {
                _ = number <= supported + 1
                    || (supported >= store.Min(value) && store.Domains.AtLeast(value, (int)supported + 1) == number)
                    || store.RemoveRange(value, supported + 1, number - 1);
                store.Domains.SetCell(link, i);
                (supported, link) = (number, headCell + 1 + i);
            }
            else if (!store.Remove(index, position))
            {
                return false;
            }
        }

        store.Domains.SetCell(link, byNumber.Length);
        store.Run.Spend(byNumber.Length / 4);
        return store.SetMax(value, supported) && store.Narrow(index, 1, byNumber.Length)
            && (!store.IsFixed(index) || store.Retire());
    }
}
