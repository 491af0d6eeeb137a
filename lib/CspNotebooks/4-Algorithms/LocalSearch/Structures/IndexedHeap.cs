namespace CspNotebooks;

/// <summary>A priority queue of the numbers from 0, in which any one's priority can change in logarithmic time. Ties fall by lot.</summary>
internal sealed class IndexedHeap(int count, SeededRandom random)
{
    private readonly int[] heap = [.. Enumerable.Range(0, count)], positions = [.. Enumerable.Range(0, count)];
    private readonly (double Priority, ulong Lot)[] keys = new (double, ulong)[count];

    public int Least => heap[0];

    public double PriorityOf(int item) => keys[item].Priority;

    public void Set(int item, double priority)
    {
        keys[item] = (priority, random.NextBits());
        int at = positions[item];
        while (at > 0 && Precedes(at, (at - 1) / 2))
        {
            at = Swap(at, (at - 1) / 2);
        }

        for (int child = (2 * at) + 1; child < heap.Length; child = (2 * at) + 1)
        {
            child += child + 1 < heap.Length && Precedes(child + 1, child) ? 1 : 0;
            if (!Precedes(child, at))
            {
                return;
            }

            at = Swap(at, child);
        }
    }

    private bool Precedes(int a, int b) => keys[heap[a]].CompareTo(keys[heap[b]]) < 0;

    private int Swap(int from, int to)
    {
        (heap[from], heap[to]) = (heap[to], heap[from]);
        (positions[heap[from]], positions[heap[to]]) = (from, to);
        return to;
    }
}
