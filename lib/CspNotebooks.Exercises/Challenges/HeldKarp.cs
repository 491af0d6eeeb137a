namespace CspNotebooks.Exercises;

/// <summary>
/// A lower bound on every tour (Held and Karp, 1971). A tour is a tree on all cities but one, and two edges to that
/// one; so the cheapest such 1-tree is no longer. A toll on a city adds twice that toll to every tour, but changes
/// which 1-tree is the cheapest. Tolls rise where the tree has more than two edges, and fall where it has one.
/// </summary>
internal static class HeldKarp
{
    private const int Rounds = 300;
    private const double Damping = 0.98;

    /// <param name="cities">The cities.</param>
    /// <param name="knownLength">The length of some tour, which sets the size of the steps.</param>
    public static int Bound(Cities cities, int knownLength)
    {
        double[] tolls = new double[cities.Count];
        double best = 0;
        double pace = 1;
        for (int round = 0; round < Rounds; round++)
        {
            var (weight, degrees) = CheapestOneTree(cities, tolls);
            double bound = weight - (2 * tolls.Sum());
            best = Math.Max(best, bound);
            int unevenness = degrees.Sum(degree => (degree - 2) * (degree - 2));
            if (unevenness == 0)
            {
                break;
            }

            double step = pace * (knownLength - bound) / unevenness;
            for (int city = 0; city < cities.Count; city++)
            {
                tolls[city] += step * (degrees[city] - 2);
            }

            pace *= Damping;
        }

        // Lengths are whole, but a rounding error must not lift the bound to the next number.
        return (int)Math.Ceiling(best - 1e-6);
    }

    /// <summary>Prim's algorithm on all cities but 0, and then the two cheapest edges of city 0.</summary>
    private static (double Weight, int[] Degrees) CheapestOneTree(Cities cities, double[] tolls)
    {
        double weight = 0;
        int[] degrees = new int[cities.Count];
        int[] nearest = [.. Enumerable.Repeat(1, cities.Count)];
        double[] prices = [.. Enumerable.Range(0, cities.Count).Select(city => Price(city, 1))];
        List<int> outside = [.. Enumerable.Range(2, cities.Count - 2)];
        while (outside.Count > 0)
        {
            int next = outside.MinBy(city => prices[city]);
            outside.Remove(next);
            Join(next, nearest[next]);
            foreach (int city in outside)
            {
                if (Price(city, next) < prices[city])
                {
                    prices[city] = Price(city, next);
                    nearest[city] = next;
                }
            }
        }

        foreach (int city in Enumerable.Range(1, cities.Count - 1).OrderBy(city => Price(0, city)).Take(2))
        {
            Join(0, city);
        }

        return (weight, degrees);

        double Price(int a, int b) => cities.Distance(a, b) + tolls[a] + tolls[b];

        void Join(int a, int b)
        {
            weight += Price(a, b);
            degrees[a]++;
            degrees[b]++;
        }
    }
}
