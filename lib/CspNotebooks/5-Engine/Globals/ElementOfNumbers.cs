namespace CspNotebooks;

/// <summary>
/// list[index] = value, over a list of numbers: GAC in time linear in the list. The items that can still be chosen are
/// linked in the order of their numbers, so the domain of the value can be read off the links.
/// </summary>
internal sealed class ElementOfNumbers(int index, long[] list, int value)
    : Propagator("element", [index, value], Wake.Domain, Effort.Linear, idempotent: true)
{
    /// <summary>Stands before the first item. The items are known by their places in <see cref="byNumber"/>.</summary>
    private const int Head = -1;

    /// <summary>A longer list is not drawn, and would flood a trace.</summary>
    private const int MostItemsTold = 12;

    private readonly (long Number, int Position)[] byNumber = [.. list.Select((number, i) => (number, i + 1)).Order()];

    /// <summary>The links are in cells, so that backtracking restores them. This one holds the first item's.</summary>
    private int firstCell;

    private int End => byNumber.Length;

    internal override void Prepare() => firstCell = Cells.Add([.. Enumerable.Range(0, End + 1)]) - Head;

    internal override void Propagate()
    {
        Narrow(index, 1, list.Length);
        UnlinkItems();
        KeepLinkedNumbers();
        Retire(when: IsFixed(index));
        Spend(list.Length / 4);
    }

    private void UnlinkItems()
    {
        int previous = Head;
        for (int item = Next(Head); item != End; item = Next(item))
        {
            var (number, position) = byNumber[item];
            if (Contains(index, position) && Contains(value, number))
            {
                previous = item;
            }
            else
            {
                Link(previous, Next(item));
                Explain(unlinked: position);
                Remove(index, position);
            }
        }
    }

    private void KeepLinkedNumbers()
    {
        Explain(unlinked: null);
        long kept = long.MinValue / 2;
        for (int item = Next(Head); item != End; item = Next(item))
        {
            RemoveBetween(kept, byNumber[item].Number);
            kept = byNumber[item].Number;
        }

        SetMax(value, kept);
    }

    [MethodImpl(Inline)]
    private int Next(int item) => (int)Cells[firstCell + item];

    [MethodImpl(Inline)]
    private void Link(int item, int next) => Cells[firstCell + item] = next;

    /// <summary>Most often there is no value between the two, which is cheaper to see than to remove.</summary>
    [MethodImpl(Inline)]
    private void RemoveBetween(long low, long high)
    {
        if (low + 1 < high && (low < Min(value) || Domains.AtLeast(value, (int)low + 1) < high))
        {
            RemoveRange(value, low + 1, high - 1);
        }
    }

    [MethodImpl(Inline)]
    private void Explain(int? unlinked)
    {
        if (Explains && list.Length <= MostItemsTold)
        {
            TellOfLinks(unlinked);
        }
    }

    private void TellOfLinks(int? unlinked)
    {
        if (Store.Named([index, value]) is not [var namedIndex, var namedValue])
        {
            return;
        }

        List<int> linked = [];
        for (int item = Next(Head); item != End; item = Next(item))
        {
            linked.Add(byNumber[item].Position);
        }

        Tell(new ItemsLinked(namedIndex, namedValue, list, [.. linked], unlinked));
    }
}
