using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

/// <summary>What notebook 15 says of its tricks, on other seeds than it shows.</summary>
public class BetterModelClaimTests
{
    private static readonly int[] OtherSeeds = [.. Enumerable.Range(11, 5)];

    private static readonly Backtracking Mrv = new()
    {
        Inference = Inference.Engine,
        VariableOrder = VariableOrder.MinimumRemainingValues,
    };

    [Fact]
    public void Breaking_the_symmetry_of_colours_shortens_a_refutation()
    {
        foreach (int seed in OtherSeeds)
        {
            Problem dense = Problems.RandomColouring(vertices: 30, edges: 210, colours: 5, seed);
            Result plain = Mrv.Find(dense);
            Result ordered = Mrv.Find(BetterModelQuestions.InOrder(dense));

            Assert.Equal(Status.Unsatisfiable, ordered.Status);
            Assert.InRange(2 * ordered.Statistics.Nodes, 0, plain.Statistics.Nodes);
        }
    }

    [Theory]
    [InlineData(8)]
    [InlineData(21)]
    public void The_sum_of_a_magic_sequence_saves_nodes_and_its_pairs_save_none(int n)
    {
        var problem = new Problem();
        Variable[] s = [.. Enumerable.Range(0, n).Select(i => problem.Variable($"s{i}", 0, n - 1))];
        Array.ForEach(s, times => problem.Require(Constraints.Occurrences(times.Index, s, times)));
        Statistics plain = Mrv.Count(problem).Statistics;

        problem.Require(Term.Sum(s) == n);
        Statistics withSum = Mrv.Count(problem).Statistics;

        problem.Require(Term.All(Combinations.Pairs(s).Select(pair => pair.First + pair.Second <= n)));
        Statistics withPairs = Mrv.Count(problem).Statistics;

        Assert.True(withSum.Nodes < plain.Nodes && withSum.Checks < plain.Checks);
        Assert.Equal(withSum.Nodes, withPairs.Nodes);
        Assert.True(withPairs.Checks > withSum.Checks);
    }

    [Fact]
    public void With_equal_steps_two_opt_beats_swaps()
    {
        var twoOpt = new TourSearch
        {
            Restarts = 1000,
            Budget = new Budget { Steps = 300 },
        };
        foreach (Problem map in OtherSeeds.Select(seed => Problems.Tour(Cities.Random(60, seed))))
        {
            Assert.True(twoOpt.Solve(map).Objective < (twoOpt with { Move = TourMove.Swap }).Solve(map).Objective);
        }
    }

    [Fact]
    public void A_region_of_middle_size_beats_the_engine_and_both_extremes()
    {
        var equal = new Budget { Nodes = 2000, Steps = 200 };
        double middle = Total(Freeing(10));

        Solver[] others = [new AutoSolver { Budget = equal }, Freeing(3), Freeing(27)];
        Assert.All(others, other => Assert.True(middle < Total(other)));

        LargeNeighbourhoodSearch Freeing(int size) =>
            new()
            {
                Neighbourhood = Neighbourhood.Region(size),
                NodesPerRound = 200,
                Budget = equal,
            };

        static double Total(Solver solver) =>
            OtherSeeds.Sum(seed => solver.Solve(Problems.Tour(Cities.Random(30, seed))).Objective.Value);
    }

    [Fact]
    public void The_bound_of_each_graph_is_the_size_of_a_clique()
    {
        foreach (ColouringChallenge graph in Challenges.Graphs)
        {
            int[] clique = graph.Clique;

            Assert.Equal(graph.Bound, clique.Distinct().Count());
            Assert.All(Combinations.Pairs(clique), pair => Assert.Contains(pair, graph.Edges));
        }
    }

    [Fact]
    public void Each_level_asks_more_than_the_baseline_and_no_more_than_the_bound()
    {
        Challenge[] all = [.. Challenges.Graphs, .. Challenges.Shops, .. Challenges.Tours];
        foreach (Challenge one in all)
        {
            int[] levels = [one.Bound, one.Excellent, one.Good, one.Pass, one.Baseline - 1];
            Solution baseline = one.BaselineSolution();

            Assert.Equal(levels.Order(), levels);
            Assert.True(baseline.Problem.IsSatisfiedBy(baseline));
            Assert.Equal(one.Baseline, baseline.Objective);
        }
    }
}
