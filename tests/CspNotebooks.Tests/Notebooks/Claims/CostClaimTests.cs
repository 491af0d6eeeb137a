namespace CspNotebooks.Tests;

/// <summary>What notebooks 08, 11 and 12 say in general, on other seeds and starts than they show.</summary>
public class CostClaimTests
{
    private static IEnumerable<int> Seeds => Enumerable.Range(101, 40);

    [Fact]
    public void Min_fill_mostly_ties_with_min_factor_and_wins_more_often_than_it_loses()
    {
        int[] gains = [.. Seeds.Select(Gain)];

        Assert.True(gains.Count(gain => gain == 0) > gains.Length / 2);
        Assert.True(gains.Count(gain => gain > 0) > gains.Count(gain => gain < 0));

        static int Gain(int seed)
        {
            Problem graph = Problems.RandomColouring(vertices: 60, edges: 110, colours: 3, seed);
            return EliminationOrder.MinFactor.Plan(graph).Width - EliminationOrder.MinFill.Plan(graph).Width;
        }
    }

    [Fact]
    public void Node_consistency_starts_no_higher_and_each_level_saves_nodes()
    {
        Result[][] runs = [.. Seeds.Take(10).Select(AtEachLevel)];

        foreach (Result[] levels in runs)
        {
            Assert.Equal(AtRoot(levels[0]), AtRoot(levels[1]));
            Assert.True(AtRoot(levels[1]) < AtRoot(levels[2]) && AtRoot(levels[2]) < AtRoot(levels[3]));
        }

        long[] nodes = [.. Enumerable.Range(0, 4).Select(level => runs.Sum(run => run[level].Statistics.Nodes))];
        Assert.Equal(nodes.Distinct().OrderDescending(), nodes);

        static Result[] AtEachLevel(int seed)
        {
            Problem costly = Problems.RandomCosts(variables: 10, values: 3, pairs: 22, seed);
            var solvers = Enum.GetValues<SoftConsistency>().Select(level => new BranchAndBound { Bound = level });
            return [.. solvers.Select(solver => solver.Best(costly))];
        }

        static double? AtRoot(Result result) =>
            result.History.Where(moment => moment.Work.Nodes == 0).Max(moment => moment.Bound);
    }

    [Theory]
    [InlineData(100, false)]
    [InlineData(5000, true)]
    public void Annealing_overtakes_branch_and_bound_as_the_budget_grows(int tries, bool annealingLeads)
    {
        int[] seeds = [.. Seeds.Take(5)];
        int wins = seeds.Count(AnnealingWins);

        Assert.Equal(annealingLeads, wins > seeds.Length / 2);

        bool AnnealingWins(int seed)
        {
            Problem large = Problems.RandomCosts(variables: 30, values: 3, pairs: 250, seed);
            var exact = new BranchAndBound { Budget = new() { Nodes = tries } };
            var annealing = new LocalSearch
            {
                Moves = MoveRule.Annealing(Cooling.Linear(6, tries)),
                Budget = new() { Steps = tries },
                Seed = seed,
            };
            return annealing.Solve(large).Objective < exact.Best(large).Objective;
        }
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.05)]
    public void Descent_finds_no_minimum_of_the_two_cubics(double eta)
    {
        var descent = new GradientDescent { Step = eta };
        Descent onCube = descent.Run(SmoothFunction.Of(x => x * x * x), 0.8);
        Descent onCubic = descent.Run(SmoothFunction.Of(x => x * x * x - 3 * x), -1.01);

        Assert.Equal(DescentOutcome.Converged, onCube.Outcome);
        Assert.InRange(onCube.Point[0], 0, 0.001);
        Assert.Equal(DescentOutcome.Diverged, onCubic.Outcome);
    }

    [Theory]
    [InlineData(1.5, 0)]
    [InlineData(0, 6)]
    public void Random_steps_and_restarts_find_the_deepest_valley_only_sometimes(double noise, int restarts)
    {
        var wavy = SmoothFunction.Of(x => 0.1 * x * x - Dual.Cos(2 * x));
        var descent = new GradientDescent
        {
            Noise = noise,
            Restarts = restarts,
            Region = (-8, 8),
        };

        int deepest = Seeds.Count(seed => (descent with { Seed = seed }).Run(wavy, 7).Value < -0.99);

        Assert.InRange(deepest, 10, 36);
    }
}
