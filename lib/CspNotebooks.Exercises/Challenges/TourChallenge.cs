namespace CspNotebooks.Exercises;

/// <summary>Cities to visit by a short tour. As an array, a solution lists the cities in their order.</summary>
public sealed class TourChallenge : Challenge
{
    internal TourChallenge(int cities, long seed)
        : base($"the tour of {cities} cities") => Cities = Cities.Random(cities, seed);

    /// <summary>Their coordinates and distances.</summary>
    public Cities Cities { get; }

    /// <summary>That of <c>Problems.Tour</c>: next0 is the city that follows city 0.</summary>
    public override Problem Model() => Problems.Tour(Cities);

    internal override string Describe(int value) => $"length {Prose.Plain(value)}";

    /// <summary>From city 0, always on to the nearest city that is left.</summary>
    internal override int[] Greedy()
    {
        List<int> tour = [0];
        while (tour.Count < Cities.Count)
        {
            var left = Enumerable.Range(0, Cities.Count).Except(tour);
            tour.Add(left.MinBy(city => Cities.Distance(tour[^1], city)));
        }

        return [.. tour];
    }

    private protected override int LowerBound() => HeldKarp.Bound(Cities, knownLength: Baseline);

    private protected override int[] Read(Solution solution)
    {
        int[] next = base.Read(solution);
        List<int> tour = [0];
        while (tour.Count < Cities.Count && tour[^1] >= 0 && tour[^1] < Cities.Count)
        {
            tour.Add(next[tour[^1]]);
        }

        return [.. tour];
    }

    private protected override int[] WorldOf(int[] numbers) => Cities.Successors(numbers);

    private protected override int Measure(int[] numbers) =>
        Cities.FaultIn(numbers) is { } fault ? throw new WrongAnswerException(fault) : Cities.Length(numbers);
}
