namespace CspNotebooks;

/// <summary>A set of small numbers that adds, removes and draws a member in constant time.</summary>
internal sealed class IndexedSet(int capacity)
{
    private readonly int[] members = new int[capacity], positions = new int[capacity];

    public int Count { get; private set; }

    public int this[int position] => members[position];

    public bool Contains(int item) => positions[item] < Count && members[positions[item]] == item;

    public int PositionOf(int item) => positions[item];

    /// <summary>Adds an item that is missing, or removes one that is there. True if it is there now.</summary>
    public bool Toggle(int item)
    {
        if (Contains(item))
        {
            int last = members[--Count];
            (members[positions[item]], positions[last]) = (last, positions[item]);
            return false;
        }

        (members[Count], positions[item]) = (item, Count);
        Count++;
        return true;
    }

    public void Clear() => Count = 0;
}
