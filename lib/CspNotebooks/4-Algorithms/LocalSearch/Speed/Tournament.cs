namespace CspNotebooks;

/// <summary>
/// A priority queue of the numbers from 0, in which any one's priority can change in logarithmic time, as it cannot in
/// .NET's. Ties fall by lot. Set every number once, from 0 up, before asking for the least.
/// </summary>
internal sealed class Tournament(int count, Run run)
{
    private readonly (double Priority, ulong Lot)[] keys = new (double, ulong)[count];

    /// <summary>
    /// Match m is between the winners at 2m and 2m + 1. The second half holds the numbers themselves.
    /// </summary>
    private readonly int[] winners = new int[2 * count];

    public int Least => winners[1];

    public void Set(int item, double priority)
    {
        keys[item] = (priority, run.Random.NextBits());
        winners[count + item] = item;
        for (int match = (count + item) / 2; match > 0; match /= 2)
        {
            int left = winners[2 * match];
            int right = winners[2 * match + 1];
            int winner = keys[left].CompareTo(keys[right]) < 0 ? left : right;
            run.CountComparisons(1);
            if (winner != item && winner == winners[match])
            {
                return;
            }

            winners[match] = winner;
        }
    }
}
