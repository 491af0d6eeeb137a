namespace CspNotebooks.Tests;

/// <summary>What notebooks 09 and 10 conclude, on other problems or other seeds than those that they show.</summary>
public class LocalSearchClaimTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_rule_that_looks_at_fewer_moves_takes_cheaper_steps_and_more_of_them(int seed)
    {
        Problem graph = Problems.RandomColouring(100, 500, 7, seed);
        Sample Runs(MoveRule moves) => Experiment.Run(graph, 15, By(moves, steps: 300)).Samples[0];

        Sample naive = Runs(MoveRule.BestImprovement(queue: false));
        Sample queued = Runs(MoveRule.BestImprovement());
        Sample twoStage = Runs(MoveRule.TwoStage());
        Sample anyConflict = Runs(MoveRule.AnyConflict());
        Sample randomValue = Runs(MoveRule.TwoStage(bestValue: false));

        double[] costs = [.. new[] { naive, queued, twoStage, anyConflict, randomValue }.Select(WorkOfAStep)];
        Assert.Equal(costs.OrderDescending(), costs);
        Assert.True(queued.MedianSteps < anyConflict.MedianSteps && anyConflict.MedianSteps < randomValue.MedianSteps);
        Assert.True(MedianWork(anyConflict) < MedianWork(randomValue) && MedianWork(randomValue) < MedianWork(queued));
    }

    [Fact]
    public void Only_the_rules_with_a_queue_or_a_table_make_comparisons()
    {
        Problem graph = Problems.RandomColouring(30, 200, 3, seed: 1);
        long Comparisons(MoveRule moves) => By(moves, steps: 20).Solve(graph).Statistics.Comparisons;

        MoveRule[] keeping = [MoveRule.BestImprovement(), MoveRule.TwoStage(), MoveRule.Tabu(3)];
        MoveRule[] forgetful = [MoveRule.BestImprovement(queue: false), MoveRule.AnyConflict(), MoveRule.MinConflicts];
        Assert.All(keeping, moves => Assert.InRange(Comparisons(moves), 20, long.MaxValue));
        Assert.All(forgetful, moves => Assert.Equal(0, Comparisons(moves)));
    }

    [Fact]
    public void The_table_by_work_adds_the_comparisons_and_a_study_says_that_it_has_none()
    {
        var runs = Experiment.Run(Problems.Australia(), 1, By(MoveRule.BestImprovement(), steps: 100));
        Statistics counts = runs.Samples[0].Trials[0].Statistics;
        string table = Show.Of(runs.ByWork()).ToString();
        Assert.Contains("Comparisons a step", table);
        Assert.Contains($" {Prose.Number(counts.Checks + counts.Comparisons)} ", table);

        RunTimeDistribution study = Study.Named("local-search").Run(1, 1).Distribution();
        Assert.Contains("checks alone", Show.Of(study.ByWork()).ToString());
    }

    [Fact]
    public void Two_stage_choice_fails_by_moving_the_same_few_variables()
    {
        Problem graph = Problems.RandomColouring(60, 120, 3, seed: 1);
        var traces = Enumerable
            .Range(1, 20)
            .Select(seed => new LocalSearch { Moves = MoveRule.TwoStage(), Seed = seed }.Trace(graph, limit: 1000));
        WalkTrace[] stuck = [.. traces.Where(trace => trace.Result.Solution is null)];
        int MovedLately(WalkTrace trace) =>
            trace.Events.OfType<Stepped>().TakeLast(300).DistinctBy(step => step.Variable).Count();

        Assert.InRange(stuck.Length, 15, 20);
        Assert.InRange(stuck.Average(MovedLately), 1, 6);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(70)]
    [InlineData(80)]
    public void Repair_does_less_work_than_construction_on_the_queens(int n)
    {
        var samples = ConstructAndRepair(Problems.QueensAllDifferent(n));
        Assert.True(2 * MedianWork(samples[1]) < MedianWork(samples[0]));
    }

    [Fact]
    public void Construction_solves_the_sudoku_that_repair_does_not()
    {
        var samples = ConstructAndRepair(Problem.Load(Repository.At("data", "sudoku.txt")));
        Assert.Equal([1, 0], samples.Select(sample => sample.SolvedWithin(5000)));
        Assert.True(samples[1].Trials.Min(trial => trial.Work) > 10 * MedianWork(samples[0]));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    public void A_warm_lottery_is_more_diverse_and_leaves_the_trap_of_the_plain_beam(int clubs)
    {
        var plain = new BeamSearch { Size = 8 };
        var cold = new StochasticBeamSearch { Size = 8, Temperature = Cooling.Constant(0.2) };
        var warm = cold with { Temperature = Cooling.Constant(1.5) };
        Problem problem = Clubs(clubs);
        Evolution[] Runs(BeamSearch beam) =>
            [.. Enumerable.Range(101, 20).Select(seed => (beam with { Seed = seed }).Evolve(problem, limit: 100))];
        static int Solved(Evolution[] runs) => runs.Count(run => run.Result.Solution is not null);
        static double Diversity(Evolution[] runs) =>
            runs.SelectMany(run => run.Generations.Skip(10)).Average(generation => generation.Diversity);

        Evolution[] ofPlain = Runs(plain);
        Evolution[] ofWarm = Runs(warm);
        Assert.True(Solved(ofWarm) > 2 * Solved(ofPlain));
        Assert.True(Diversity(ofWarm) > 1.3 * Diversity(ofPlain));
        Assert.True(Diversity(Runs(cold)) < Diversity(ofPlain));
    }

    [Fact]
    public void The_genetic_algorithm_colours_the_small_graph_for_most_seeds_and_not_without_mutation()
    {
        Problem graph = Problems.RandomColouring(30, 50, 3, seed: 2);
        var genetic = new GeneticAlgorithm { Budget = new Budget { Steps = 300 } };
        var barren = new GeneticAlgorithm
        {
            Mutations = 0,
            Budget = new Budget { Steps = 40 },
        };
        var samples = Experiment.Run(graph, 20, genetic, barren).Samples;

        Assert.InRange(samples[0].SolvedWithin(300), 0.5, 0.9);
        Assert.Equal(0, samples[1].SolvedWithin(40));
    }

    private static Problem Clubs(int count)
    {
        static string Club(int i) => $"F{i}, S{i}, H{i} :: 1..3\nF{i} = S{i}, F{i} = H{i}, S{i} = H{i}, H{i} = 1\n";

        return Problem.Parse($"{string.Concat(Enumerable.Range(1, count).Select(Club))}G1, G2, G3 :: 1..3");
    }

    private static IReadOnlyList<Sample> ConstructAndRepair(Problem problem)
    {
        var construct = new Backtracking
        {
            Inference = Inference.ForwardChecking,
            VariableOrder = VariableOrder.MinimumRemainingValues,
            ValueOrder = ValueOrder.Random,
            Budget = new Budget { Nodes = 5000 },
        };
        return Experiment.Run(problem, 5, construct, By(MoveRule.MinConflicts, steps: 5000)).Samples;
    }

    private static LocalSearch By(MoveRule moves, long steps) =>
        new()
        {
            Moves = moves,
            Budget = new Budget { Steps = steps },
        };

    private static double WorkOfAStep(Sample sample) =>
        (double)sample.Trials.Sum(trial => trial.Work) / sample.Trials.Sum(trial => trial.Steps);

    private static double MedianWork(Sample sample) => Yardstick.Work.Median(sample) ?? double.PositiveInfinity;
}
