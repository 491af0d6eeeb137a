namespace CspNotebooks;

/// <summary>A set of items with small numbers, which adds, removes and draws a member in constant time.</summary>
internal class IndexedSet<T>(int capacity, Func<T, int> numberOf, SeededRandom random)
{
    private readonly int[] positions = new int[capacity];

    public List<T> Members { get; } = [];

    public T Draw() => Members[random.Next(Members.Count)];

    /// <summary>Adds an item that is missing, or removes one that is there.</summary>
    public void Set(T item, bool isMember)
    {
        ref int position = ref positions[numberOf(item)];
        if (isMember)
        {
            position = Members.Count;
            Members.Add(item);
            return;
        }

        // The last member fills the gap.
        Members[position] = Members[^1];
        positions[numberOf(Members[^1])] = position;
        Members.RemoveLast();
    }
}
