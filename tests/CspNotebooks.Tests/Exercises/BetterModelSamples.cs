using CspNotebooks.Exercises;
using static CspNotebooks.Exercises.BetterModelExercises;

namespace CspNotebooks.Tests;

/// <summary>Answers to the exercises of notebook 15.</summary>
internal static class BetterModelSamples
{
    public static IEnumerable<Samples> All() => [.. Remodelled(), .. Improved(), .. Projects()];

    private static IEnumerable<Samples> Remodelled()
    {
        yield return Samples
            .For(RoundTable)
            .Right((problem, guest) => problem.Require(guest[1] == 2 & guest[0] > guest[2]))
            .Wrong((problem, guest) => problem.Require(guest[0] == 0), "You keep both")
            .Wrong((problem, guest) => problem.Require(guest[0] == 0 & guest[1] == 1), "You lose [0, 2, 1, 3]")
            .Wrong((_, _) => { }, "added no constraint");

        yield return Samples
            .For(Trucks)
            .Right((load, weights) => load[0] == weights.Sum() - load[1] - load[2])
            .Wrong((load, _) => load[0] <= load[1], "holds in every solution")
            .Wrong((load, weights) => Term.Sum(load) <= weights.Sum(), "too little");

        yield return Samples
            .For(Squares)
            .Right(EachSquare((row, square, r, c) => square[r, c] == (row[c] == r) * 1))
            .Wrong(EachSquare((row, square, r, c) => (row[c] == r).Implies(square[r, c] == 1)), "You allow")
            .Wrong(EachSquare((row, square, r, c) => (row[c] == r).Iff(square[c, r] == 1)), "You allow")
            .Wrong(EachSquare((row, square, r, c) => row[c] == r & square[r, c] == 1), "No squares go with");
    }

    private static IEnumerable<Samples> Improved()
    {
        yield return Samples
            .For(Reversal)
            .RightText("−60")
            .Wrong(60, "longer, or shorter")
            .Wrong(505, "the new length")
            .Wrong(0, "two edges that come");

        yield return Samples
            .For(TwoOpt)
            .Right(ByWholeLengths)
            .Wrong((_, tour) => tour, "would still save")
            .Wrong((_, tour) => tour[1..], "is never visited")
            .Wrong(
                (cities, tour) =>
                    cities.TourOf(
                        new TourSearch { From = tour }
                            .Solve(Problems.Tour(cities))
                            .Solution
                    ),
                Samples.LeftToLibrary
            );

        yield return Samples
            .For(ShopNeighbourhood)
            .Right(Neighbourhood.Random(80))
            .Wrong(Neighbourhood.Random(5), "0 ran out of nodes")
            .Wrong(Neighbourhood.Region(50), "needs a map");
    }

    private static IEnumerable<Samples> Projects()
    {
        var graphs = Challenges.Graphs;
        yield return Samples
            .For(ColouringProject)
            .Right([.. graphs.Select(graph => graph.Planted)], "As a whole, that is excellent")
            .Wrong([.. graphs.Select(graph => graph.BaselineSolution())], "10 colours: not yet a pass (next level: 9)")
            .Wrong([new int[60], null, null], "both have colour 0")
            .Wrong(["1, 2, 3", null, null], "you gave 3")
            .Wrong([new AutoSolver().Find(graphs[0].Model(2)), null, null], "proved that your model has none")
            .Unreadable([null, graphs[0].BaselineSolution(), null], "no integer variable v60")
            .Unreadable([graphs[0].Planted], "Hand in 3 solutions");

        var shops = Challenges.Shops;
        yield return Samples
            .For(JobShopProject)
            .Right([.. shops.Select(shop => shop.Planted)], "makespan 1500: excellent, and optimal")
            .Wrong([.. shops.Select(shop => shop.BaselineSolution())], "makespan 719: not yet a pass")
            .Wrong([shops[0].Jobs.Select(job => new int[job.Count]).ToArray(), null, null], "run in their order")
            .Wrong([shops[0].Jobs.Select(BackToBack).ToArray(), null, null], "does one thing at a time")
            .Wrong([shops[0].Planted.Select(row => row.Select(start => start - 1)), null, null], "time begins at 0");

        var maps = Challenges.Tours;
        yield return Samples
            .For(TourProject)
            .Right([.. maps.Select(map => new TourSearch { From = map.Greedy() }.Solve(map.Model()))], "As a whole")
            .Wrong([.. maps.Select(map => map.BaselineSolution())], "length 6736: not yet a pass")
            .Wrong([.. maps.Select(map => new TourSearch().Solve(map.Model()))], "not yet a pass")
            .Wrong([new int[50], null, null], "city 0 is visited twice")
            .Wrong([Enumerable.Range(1, 50), null, null], "no city 50")
            .Unreadable([2.5, null, null], "not a Double");
    }

    private static Action<Problem, Variable[], Variable[,]> EachSquare(
        Func<Variable[], Variable[,], int, int, Term> rule
    ) =>
        (problem, row, square) =>
        {
            for (int i = 0; i < square.Length; i++)
            {
                problem.Require(rule(row, square, i / row.Length, i % row.Length));
            }
        };

    private static int[] ByWholeLengths(Cities cities, int[] tour)
    {
        foreach (var (i, j) in Combinations.Pairs([.. Enumerable.Range(0, tour.Length)]))
        {
            int[] turned = [.. tour];
            Array.Reverse(turned, i, j - i + 1);
            if (cities.Length(turned) < cities.Length(tour))
            {
                return ByWholeLengths(cities, turned);
            }
        }

        return tour;
    }

    private static int[] BackToBack(IReadOnlyList<(int Machine, int Duration)> job) =>
        [.. job.Select((_, position) => job.Take(position).Sum(step => step.Duration))];
}
