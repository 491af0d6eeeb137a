namespace CspNotebooks;

/// <summary>
/// Points on a map, numbered from 0. A tour is an order of them: it visits each once, and returns to the first.
/// </summary>
public sealed class Cities
{
    private const int MostCities = 1000;
    private const int Farthest = 100_000;
    private const int RandomSide = 1000;

    private readonly (int X, int Y)[] points;
    private readonly int[,] distances;

    /// <summary>From 3 to 1,000 cities, at the coordinates given.</summary>
    public Cities(params IEnumerable<(int X, int Y)> points)
    {
        this.points = [.. points];
        CheckCount(Count);
        if (this.points.Any(point => point is not (>= -Farthest and <= Farthest, >= -Farthest and <= Farthest)))
        {
            throw new ModelException($"A city's coordinates must lie within ±{Prose.Number(Farthest)}.");
        }

        distances = new int[Count, Count];
        for (int a = 0; a < Count; a++)
        {
            for (int b = 0; b < Count; b++)
            {
                double across = this[a].X - this[b].X;
                double down = this[a].Y - this[b].Y;
                distances[a, b] = (int)Math.Round(Math.Sqrt((across * across) + (down * down)));
            }
        }
    }

    /// <summary>How many cities there are.</summary>
    public int Count => points.Length;

    /// <summary>A city's coordinates.</summary>
    public (int X, int Y) this[int city] => points[city];

    /// <summary>Cities that a seed scatters over a square of side 1,000.</summary>
    public static Cities Random(int count, long seed = 0)
    {
        CheckCount(count);
        var random = new SeededRandom(seed);
        return new(Enumerable.Range(0, count).Select(_ => (random.Next(RandomSide), random.Next(RandomSide))));
    }

    /// <summary>The straight distance, rounded to a whole number.</summary>
    public int Distance(int from, int to) => distances[from, to];

    /// <summary>The length of a tour, with the way back from its last city to its first.</summary>
    public int Length(IReadOnlyList<int> tour)
    {
        CheckTour(tour);
        return tour.Select((city, i) => Distance(city, tour[(i + 1) % Count])).Sum();
    }

    /// <summary>The tour of a solution of <c>Problems.Tour</c>: the cities in their order, from city 0.</summary>
    public int[] TourOf(Solution solution)
    {
        int[] tour = new int[Count];
        for (int i = 1; i < Count; i++)
        {
            tour[i] = solution[NameOfNext(tour[i - 1])].Number;
        }

        CheckTour(tour);
        return tour;
    }

    public override string ToString() => $"{Prose.Number(Count)} cities";

    /// <summary>The variable for the city that follows this one.</summary>
    internal static string NameOfNext(int city) => $"next{Prose.Plain(city)}";

    /// <summary>For each city, the one that follows it in a tour.</summary>
    internal static int[] Successors(int[] tour)
    {
        int[] next = new int[tour.Length];
        for (int i = 0; i < tour.Length; i++)
        {
            next[tour[i]] = tour[(i + 1) % tour.Length];
        }

        return next;
    }

    /// <summary>Why an order is not a tour, or null if it is one.</summary>
    internal string? FaultIn(IReadOnlyList<int> tour)
    {
        HashSet<int> visited = [];
        foreach (int city in tour)
        {
            if (city < 0 || city >= Count)
            {
                return $"there is no city {Prose.Plain(city)}: they are numbered from 0 to {Count - 1}";
            }

            if (!visited.Add(city))
            {
                return $"city {city} is visited twice";
            }
        }

        var missed = Enumerable.Range(0, Count).Except(visited);
        return missed.Select(city => $"city {city} is never visited").FirstOrDefault();
    }

    internal void CheckTour(IReadOnlyList<int> tour)
    {
        if (FaultIn(tour) is { } fault)
        {
            throw new ModelException($"A tour lists each city once, but {fault}.");
        }
    }

    private static void CheckCount(int count)
    {
        if (count is < 3 or > MostCities)
        {
            throw new ModelException($"A tour has from 3 to 1,000 cities, not {Prose.Plain(count)}.");
        }
    }
}
