using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>Judges answers about moves on a tour, and about the neighbourhoods of a schedule.</summary>
internal static class Improvements
{
    private const int PercentAbove = 2;

    /// <summary>What does reversing the stretch from city 1 to city 4 add to the length?</summary>
    public static string CheckReversal(double? answer)
    {
        var six = new Cities((0, 0), (120, 90), (170, 80), (180, 20), (120, 0), (0, 90));
        int[] tour = [0, 1, 2, 3, 4, 5];
        int before = six.Length(tour);
        int after = six.Length(Reversed(tour, 1, 4));
        int change = after - before;
        if (answer == change)
        {
            return "Four distances settle it, however long the stretch is.";
        }

        Unless(answer != -change, "That is the size of the change. Does the tour get longer, or shorter?");
        Unless(answer != after, "That is the new length. By how much does it differ from the old one?");
        Unless(
            answer != six.Length([0, 4, 2, 3, 1, 5]) - before,
            "That is a swap of cities 1 and 4. A reversal also turns the cities between them round."
        );
        throw new WrongAnswerException("No. Add the lengths of the two edges that come, and take off the two that go.");
    }

    /// <summary>Any tour passes that is no longer than the given one, and that no reversal shortens.</summary>
    public static string CheckTwoOpt(Func<Cities, int[], int[]> answer)
    {
        foreach (int count in new[] { 4, 5, 6, 8, 12, 25 })
        {
            for (int seed = 1; seed <= 12; seed++)
            {
                var cities = Cities.Random(count, seed);
                int[] start = RandomModels.Shuffled(new SeededRandom(~seed), Enumerable.Range(0, count));
                string input = $"Cities.Random({count}, seed: {seed}) and the tour [{Prose.Commas(start)}]";
                int[]? yours = Trials.Call(input, () => answer(cities, [.. start]));
                Unless(yours is not null, $"With {input}, you returned null. Return the tour.");
                CheckDescent(cities, start, yours, $"With {input}, you returned [{Prose.Commas(yours)}]");
            }
        }

        return "Every tour that it returns is a local optimum of 2-opt.";
    }

    /// <summary>On three shops, the search must come near the optima in its few rounds.</summary>
    public static string CheckNeighbourhood(Neighbourhood answer)
    {
        List<SearchEvent> events = [];
        var search = new LargeNeighbourhoodSearch
        {
            Neighbourhood = answer,
            NodesPerRound = 500,
            Budget = new Budget { Steps = 15 },
            Observer = events.Add,
        };
        Problem[] shops = [.. Enumerable.Range(1, 3).Select(seed => Problems.RandomJobShop(10, 10, seed))];
        double[] optima = [.. shops.Select(shop => Models.Judge.Best(shop).Objective ?? 0)];
        double[] yours = [.. shops.Select(shop => search.Solve(shop).Objective ?? 0)];

        double above = 100 * (yours.Sum() - optima.Sum()) / optima.Sum();
        string outcome =
            $"The makespans are {Prose.List(yours.Select(Prose.Real))}, and the optima "
            + $"{Prose.List(optima.Select(Prose.Real))}: {Prose.Real(Math.Ceiling(10 * above) / 10)}% above, in all.";
        RoundEnded[] rounds = [.. events.OfType<RoundEnded>()];
        int finished = rounds.Count(round => round.SawAll);
        Unless(
            above <= PercentAbove,
            $"{outcome} The target is {PercentAbove}%. Of the {rounds.Length} rounds, {finished} searched all that "
                + $"they had freed, and {rounds.Length - finished} ran out of nodes."
        );
        return outcome;
    }

    private static void CheckDescent(Cities cities, int[] start, int[] yours, string story)
    {
        string? fault = cities.FaultIn(yours);
        Unless(fault is null, $"{story}, which is no tour: {fault}.");

        int length = cities.Length(yours);
        Unless(length <= cities.Length(start), $"{story}, which is longer than the tour that you were given.");
        foreach (var (i, j) in Combinations.Pairs([.. Enumerable.Range(0, yours.Length)]))
        {
            int gain = length - cities.Length(Reversed(yours, i, j));
            if (gain > 0)
            {
                bool closes = i == 0 || j == yours.Length - 1;
                string remark = closes ? " That move takes out the edge from the last city back to the first." : "";
                throw new WrongAnswerException(
                    $"{story}. Reversing its positions {i} to {j} would still save {gain}.{remark}",
                    Show.Tour(cities, yours)
                );
            }
        }
    }

    private static int[] Reversed(int[] tour, int i, int j) =>
        [.. tour[..i], .. Enumerable.Reverse(tour[i..(j + 1)]), .. tour[(j + 1)..]];
}
