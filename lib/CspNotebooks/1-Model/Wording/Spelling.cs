namespace CspNotebooks;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    /// <summary>A sentence to append to an error, or nothing when no known name is close.</summary>
    public static string DidYouMean(string written, IEnumerable<string> known)
    {
        int tolerance = Math.Min((written.Length + 1) / 3, 3);
        var nearest = known
            .Where(name => name != written && Math.Abs(name.Length - written.Length) <= tolerance && name.Length < 100)
            .MinBy(Slips);
        return nearest is null || Slips(nearest) > tolerance ? "" : $" Did you mean '{nearest}'?";

        int Slips(string name) => Distance(written.ToUpperInvariant(), name.ToUpperInvariant());
    }

    /// <summary>Edit distance, where swapping two neighbours is one slip.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
            }
        }

        return cost[a.Length, b.Length];

        int Cheapest(int i, int j)
        {
            int byGap = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
            int byChange = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            int least = Math.Min(byGap, byChange);
            bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            return swapped ? Math.Min(least, cost[i - 2, j - 2] + 1) : least;
        }
    }
}
