using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

public class LocalSearchTests
{
    private static readonly Problem[] Samples =
    [
        .. RandomModel.Many(300).Select(model => model.Problem), .. Enumerable.Range(2, 8).Select(Problems.QueensAllDifferent), Problems.RandomLatinSquare(5, 0.3), Problems.Australia(),
    ];

    public static TheoryData<string> Algorithms => [.. Catalogue.LocalSearches.Keys];

    [Fact]
    public void The_incremental_counts_equal_a_recount_after_any_moves() => Assert.All(Samples, (problem, seed) =>
    {
        var weights = problem.Constraints.Index().ToDictionary(one => one.Item, one => 1 + (0.5 * (one.Index % 3)));
        var parts = problem.Constraints.SelectMany(constraint => constraint.Parts.Select(part => (Part: part, Weight: weights[constraint]))).ToArray();
        var walk = new Walk(new Run(problem, Budget.Unlimited, null, seed, default), constraint => weights[constraint]);
        double Cost() => parts.Where(one => !one.Part.Holds(walk.World)).Sum(one => one.Weight);
        var table = new MoveTable(walk);
        for (int step = 0; step < 60 && walk.IsViable; step++)
        {
            if (step % 20 == 0)
            {
                (step == 0 ? StartRule.Greedy : StartRule.Random).Begin(walk, step == 20 ? 0.4 : 1);
            }

            table.Update();
            Assert.All(Enumerable.Range(0, table.Count).Where(pair => double.IsFinite(table.Delta(pair))), pair => Assert.Equal(walk.Delta(table[pair].Variable, table[pair].Value), table.Delta(pair)));
            Move move = step % 2 == 0 ? RandomMoves.AnyVariable(walk) : RandomMoves.AnyPair(walk);
            double predicted = Cost() + walk.Delta(move.Variable, move.Value);
            walk.Make(move);
            Constraint[] broken = [.. parts.Select(one => one.Part).Where(part => !part.Holds(walk.World))];
            Assert.Equal((predicted, broken.Length), (Cost(), walk.Conflicts));
            Assert.Equal(problem.Variables.Select(x => broken.Count(part => part.Scope.Contains(x))), problem.Variables.Select(walk.ConflictsOf));
            Assert.Equal(broken.SelectMany(part => part.Scope).Select(x => x.Index).Distinct().Order(), walk.Conflicted.Select(x => x.Index).Order());
        }
    });

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void What_it_reports_is_a_solution_and_giving_up_is_unknown(string algorithm)
    {
        int solvable = 0, solved = 0;
        foreach (Problem problem in Samples)
        {
            Result result = (Catalogue.LocalSearches[algorithm] with { Budget = new Budget { Steps = Catalogue.LocalSearches[algorithm] is PopulationSearch ? 30 : 1500 } }).Solve(problem);
            bool exists = new Backtracking().Exists(problem).Holds.Value;
            (solvable, solved) = (solvable + (exists ? 1 : 0), solved + result.Solutions.Count);
            Assert.All(result.Solutions, solution => Assert.True(
                problem.Constraints.All(constraint => constraint.Holds(solution.World)) && problem.Variables.All(x => x.Domain.Contains(solution[x]))));
            Assert.True(result.Solution is not null || result.Status == Status.Unknown || (!exists && result.Statistics.Steps == 0));
        }

        Assert.InRange(solved, solvable * 0.9, solvable);
    }

    [Fact]
    public void Greedy_rules_take_a_best_move_and_tabu_keeps_its_tenure() => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        Problem graph = Problems.RandomColouring(15, 60, 3, seed);
        foreach (MoveRule rule in new[] { MoveRule.BestImprovement(), MoveRule.BestImprovement(queue: false), MoveRule.TwoStage(), MoveRule.Tabu(4) })
        {
            List<Variable> moved = [];
            var watched = MoveRule.From(walk =>
            {
                var (x, value) = rule.Choose(walk).Value;
                double Best(Variable y) => walk.Values(y).Where(other => other != walk.ValueOf(y)).Min(other => walk.Delta(y, other));
                Assert.Equal(Best(x), walk.Delta(x, value));
                Assert.True(rule.Name switch
                {
                    "two-stage" => walk.ConflictsOf(x) == graph.Variables.Max(walk.ConflictsOf),
                    "tabu 4" => !moved.TakeLast(4).Contains(x),
                    _ => Best(x) == graph.Variables.Min(Best),
                });
                moved.Add(x);
                return new Move(x, value);
            });
            new LocalSearch { Moves = watched, Restarts = RestartRule.Every(30, share: 0.3), Seed = seed, Budget = new Budget { Steps = rule.Name == "tabu 4" ? 30 : 100 } }.Solve(graph);
            Assert.NotEmpty(moved);
        }
    });

    [Fact]
    public void The_ways_to_pick_favour_what_the_lecture_says()
    {
        double Share(string model, MoveRule rule)
        {
            var walk = new Walk(new Run(Problem.Parse(model), Budget.Unlimited, null, 1, default), null);
            StartRule.Values([.. walk.Problem.Variables.Select(_ => (Value)1)]).Begin(walk);
            return Enumerable.Range(0, 20_000).Average(_ => rule.Choose(walk).Value.Variable.Name == "A" ? 1 : 0);
        }

        const string star = "A, B, C, D :: 1..2, A != B, alldifferent([A, C]), A != D", uneven = "A :: 1..10, B :: 1..2, A != B";
        Assert.Equal([0.25, 0.5, 0.5, 0.9], [Share(star, MoveRule.AnyConflict()), Share(star, MoveRule.AnyConflict(byConflict: true)), Share(uneven, MoveRule.RandomWalk()), Share(uneven, MoveRule.RandomWalk(byPair: true))], (a, b) => Math.Abs(a - b) < 0.02);
    }

    [Fact]
    public void The_lectures_walk_and_individuals_have_their_conflicts()
    {
        Problem robot = Problem.Load(Repository.Data("delivery.csp"));
        WalkTrace walk = new LocalSearch { From = StartRule.Values(2, 2, 3, 2, 1), Moves = MoveRule.Given(("B", 4), ("D", 4), ("A", 4), ("B", 2)) }.Trace(robot);
        Assert.Equal([3, 1, 2, 2, 0], walk.Events.Select(step => (step as Began)?.Conflicts ?? ((Stepped)step).Conflicts));
        Assert.Equal([4, 4], Crossover.OnePoint.Breed(robot, [2, 2, 3, 1, 1], [4, 2, 3, 4, 4]).Conflicts.Take(2));
    }

    [Theory]
    [InlineData(10, 0.90, 0.82, 0.74)]
    [InlineData(1, 0.37, 0.14, 0.05)]
    public void Annealing_accepts_as_computed_and_as_measured(double temperature, params double[] chances)
    {
        List<Stepped> steps = [];
        new LocalSearch { Moves = MoveRule.Annealing(Cooling.Constant(temperature)), Budget = new Budget { Steps = 200_000 }, Observer = step => steps.AddRange(step is Stepped one ? [one] : []) }
            .Solve(Problems.RandomColouring(30, 150, 3));
        Assert.Equal(chances, Enumerable.Range(1, 3).Select(worse => Math.Round(Cooling.Acceptance(worse, temperature), 2)));
        Assert.Equal(chances, Enumerable.Range(1, 3).Select(worse => steps.Where(step => step.Delta == worse).Average(step => step.Accepted ? 1 : 0)), (a, b) => Math.Abs(a - b) < 0.02);
        Assert.Equal(0.07, Math.Round(Cooling.Geometric().At(500), 2));
    }

    [Fact]
    public void Restarts_follow_their_formula()
    {
        Assert.Equal([0.969, 0.999, 0.651, 0.990], new[] { (0.5, 5), (0.5, 10), (0.1, 10), (0.1, 44) }.Select(one => Math.Round(RunTimeDistribution.AfterTries(one.Item1, one.Item2), 3)));
        var greedy = new LocalSearch { Moves = MoveRule.BestImprovement(queue: false), Budget = new Budget { Steps = 29 } };
        var samples = Experiment.Run(Problems.QueensAllDifferent(8), 2000, greedy, greedy with { Restarts = RestartRule.Every(5) }).Samples;
        Assert.Equal(RunTimeDistribution.AfterTries(samples[0].SolvedWithin(5), 5), samples[1].SolvedWithin(29), 0.06);
    }

    [Fact]
    public void A_seed_gives_the_same_run_on_one_thread_or_many_and_no_run_is_dropped()
    {
        Solver[] solvers = [.. Catalogue.LocalSearches.Values.Select(solver => solver with { Budget = new Budget { Steps = 25 } })];
        IEnumerable<Trial> Trials(int threads) => Experiment.Run(Problems.Queens(7), 12, solvers, threads).Samples.SelectMany(sample => sample.Trials).Select(trial => trial with { Statistics = trial.Statistics with { Seconds = 0 } });
        Assert.Equal(Trials(1), Trials(8));
        Assert.Equal(12 * solvers.Length, Trials(2).Count());
        Assert.Contains(Trials(2), trial => !trial.Solved);
        Assert.Contains("0 of 12", Show.Of(Experiment.Run(Problems.Queens(7), 12, solvers, null, new CancellationToken(canceled: true))).ToString());
    }

    [Fact]
    public void Thinning_a_long_run_keeps_its_extremes()
    {
        List<long> all = [];
        WalkCurves curves = new LocalSearch { Moves = MoveRule.RandomWalk(), Budget = new Budget { Steps = 50_000 }, Observer = step => all.Add((step as Began)?.Conflicts ?? ((Stepped)step).Conflicts) }
            .Curves(Problems.QueensAllDifferent(30));
        Assert.InRange(curves.Stretches.Count, 400, 800);
        Assert.Equal(all.Chunk((int)curves.Stretches[1].FirstStep).Select(part => ((double)part.Min(), (double)part.Max())), curves.Stretches.Select(stretch => (stretch.Fewest, stretch.Most)));
    }

    [Fact]
    public void Repair_starts_from_the_old_solution()
    {
        Solution old = new AutoSolver().Find(Problems.Queens(8)).Solution;
        Assert.Equal((0, $"{old}"), new LocalSearch { From = StartRule.Repair(old) }.Solve(Problems.Queens(8)) is var same ? (same.Statistics.Steps, $"{same.Solution}") : default);
    }

    [Fact]
    public async Task Min_conflicts_places_many_queens_in_few_steps()
    {
        var json = (await Csp.Run("solve", "queens:30000", "--algorithm", "min-conflicts", "--json")).Json;
        int[] rows = [.. json["solutions"][0].AsObject().Select(queen => (int)queen.Value)];
        Assert.All([0, 1, -1], slope => Assert.Equal(30_000, rows.Select((row, column) => row + (slope * column)).Distinct().Count()));
        Assert.InRange((int)json["statistics"]["steps"], 0, 2000);
        Assert.Contains("cannot list or count", (await Csp.Run("solve", "queens:8", "--algorithm", "tabu", "--count")).Error);
    }

    [Theory]
    [InlineData("weighted-conflicts")]
    [InlineData("two-stage")]
    public void It_solves_the_satisfiable_public_files(string algorithm)
    {
        string[] files = [.. Repository.Answers("cnf").Where(row => row.Answer == "yes" && Path.GetFileName(row.Path) is ['u', 'f', ..] or ['f', 'l', ..]).Select(row => row.Path)];
        Assert.NotEmpty(files);
        Assert.All([.. files, Repository.Instance("colouring/le450_5a.col"), Repository.Instance("colouring/DSJC125.1.col")], file => Assert.NotNull(
            (Catalogue.LocalSearches[algorithm] with { Budget = new Budget { Steps = 3_000_000 } }).Solve(Problem.Load(file, new ReadOptions { Colours = 5 })).Solution));
    }
}
