using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

public class TourTests
{
    private static readonly TourMove[] Moves = [TourMove.Swap, TourMove.TwoOpt];

    [Fact]
    public void The_model_the_search_and_the_bound_agree_with_enumeration()
    {
        foreach (Cities cities in Maps())
        {
            var orders = Combinations.Orders([.. Enumerable.Range(1, cities.Count - 1)]);
            int[] lengths = [.. orders.Select(rest => Length(cities, [0, .. rest]))];
            Problem problem = Problems.Tour(cities);

            Assert.Equal(lengths.Length, new AutoSolver().Count(problem).Count);
            Assert.Equal(lengths.Min(), new AutoSolver().Best(problem).Objective);
            Assert.InRange(HeldKarp.Bound(cities, lengths.Max()), 0.95 * lengths.Min(), lengths.Min());
            foreach (TourMove move in Moves)
            {
                Result result = new TourSearch { Move = move, Restarts = 40 }.Solve(problem);
                Assert.Equal(lengths.Min(), result.Objective);
                Assert.Equal(lengths.Min(), Length(cities, cities.TourOf(result.Solution)));
                Assert.InRange(result.Bound.Value, 0, lengths.Min());
            }
        }
    }

    [Fact]
    public void Each_step_makes_the_best_move_and_the_last_tour_has_none()
    {
        foreach (var (seed, cities) in Maps().Append(Cities.Random(15)).Index())
        {
            foreach (TourMove move in Moves)
            {
                WalkTrace trace = new TourSearch { Move = move, Seed = seed }.Trace(Problems.Tour(cities));
                int[] tour = ((TourBegan)trace.Events[0]).Order;
                foreach (TourChanged step in trace.Events.Skip(1))
                {
                    Assert.Equal(BestNeighbour(cities, tour, move), Length(cities, step.Order));
                    tour = step.Order;
                }

                Assert.InRange(BestNeighbour(cities, tour, move), Length(cities, tour), int.MaxValue);
            }
        }
    }

    [Fact]
    public void A_run_follows_its_seed_its_budget_its_target_and_its_token()
    {
        Problem problem = Problems.Tour(Cities.Random(30));
        var search = new TourSearch
        {
            Restarts = int.MaxValue,
            Budget = new Budget { Steps = 50 },
        };
        Result result = search.Solve(problem);

        Assert.Equal(
            (Status.Satisfiable, StopReason.Steps, 50),
            (result.Status, result.StoppedBy, result.Statistics.Steps)
        );
        Assert.Equal($"{result.Solution}", $"{search.Solve(problem).Solution}");
        Assert.NotEqual($"{search.Find(problem).Solution}", $"{(search with { Seed = 1 }).Find(problem).Solution}");
        Assert.Null((search with { Target = result.Objective }).Solve(problem).StoppedBy);
        Assert.Equal(StopReason.Cancelled, search.Solve(problem, new CancellationToken(true)).StoppedBy);
    }

    [Fact]
    public void An_experiment_counts_only_the_runs_that_reach_the_target()
    {
        Problem problem = Problems.Tour(Cities.Random(10));
        var runs = Experiment.Run(problem, 3, new TourSearch { Target = 1 }, new TourSearch { Target = 1e6 });

        Assert.Equal([0, 3], runs.Samples.Select(sample => sample.Trials.Count(trial => trial.Solved)));
    }

    [Fact]
    public void What_the_moves_would_get_wrong_is_refused()
    {
        Problem ruled = Problems.Tour(Cities.Random(5));
        ruled.Require(ruled["next0"] == 3);

        Expect.Refusal("has been changed", () => new TourSearch().Solve(ruled));
        Expect.Refusal("need a tour", () => new TourSearch().Solve(Problems.Queens(4)));
        Expect.Refusal("visited twice", () =>
            new TourSearch { From = [0, 1, 1] }.Solve(Problems.Tour(Cities.Random(3)))
        );
        Expect.Refusal("from 3 to 1,000", () => Cities.Random(2));
    }

    [Fact]
    public void The_stepper_names_the_edges_that_go_and_come()
    {
        var square = new Cities((0, 0), (40, 30), (40, 0), (0, 30));
        View view = Show.Of(new TourSearch { From = [0, 1, 2, 3] }.Trace(Problems.Tour(square)));

        Assert.Contains("0–1 and 2–3 (100 in all) go, and 0–2 and 1–3 (80 in all) come", view.ToString());
        Assert.Contains("data-frames=\"3\"", view.ToHtml());
    }

    /// <summary>Small maps. On the last, some cities lie at one place.</summary>
    private static IEnumerable<Cities> Maps() =>
        Enumerable
            .Range(0, 25)
            .Select(seed => Cities.Random(3 + (seed % 5), seed))
            .Append(new((0, 0), (0, 0), (5, 0), (5, 0)));

    private static int BestNeighbour(Cities cities, int[] tour, TourMove move)
    {
        return Combinations
            .Pairs([.. Enumerable.Range(0, tour.Length)])
            .Min(pair => LengthAfter(pair.First, pair.Second));

        int LengthAfter(int i, int j)
        {
            int[] moved = [.. tour];
            (moved[i], moved[j]) = (moved[j], moved[i]);
            if (move == TourMove.TwoOpt)
            {
                Array.Reverse(moved, i + 1, j - i - 1);
            }

            return Length(cities, moved);
        }
    }

    private static int Length(Cities cities, int[] tour)
    {
        var legs = tour.Zip([.. tour[1..], tour[0]], (from, to) => (From: cities[from], To: cities[to]));
        return legs.Sum(leg => (int)Math.Round(double.Hypot(leg.From.X - leg.To.X, leg.From.Y - leg.To.Y)));
    }
}
