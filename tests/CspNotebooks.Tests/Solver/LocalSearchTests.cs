using System.Text.Json.Nodes;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

public class LocalSearchTests
{
    private static readonly Problem[] Samples =
    [
        .. RandomModel.Many(300).Select(model => model.Problem),
        .. Enumerable.Range(2, 8).Select(Problems.QueensAllDifferent),
        Problems.RandomLatinSquare(5, 0.3),
        Problems.Australia(),
    ];

    public static TheoryData<string> Algorithms => [.. Catalogue.LocalSearches.Keys];

    [Fact]
    public void The_incremental_counts_equal_a_recount_after_any_moves() => Assert.All(Samples, WalkAndRecount);

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void What_it_reports_is_a_solution_and_giving_up_is_unknown(string algorithm)
    {
        LocalSolver solver = Catalogue.LocalSearches[algorithm];
        solver = solver with { Budget = Steps(solver is PopulationSearch ? 30 : 1500) };
        int solvable = 0;
        int solved = 0;
        foreach (Problem problem in Samples)
        {
            Result result = solver.Solve(problem);
            bool exists = new Backtracking().Exists(problem).Holds.Value;
            solvable += exists ? 1 : 0;
            solved += result.Solutions.Count;
            foreach (Solution solution in result.Solutions)
            {
                Assert.True(problem.IsSatisfiedBy(solution));
                Assert.True(problem.Variables.All(x => x.Domain.Contains(solution[x])));
            }

            bool isRefutedAtOnce = !exists && result.Statistics.Steps == 0;
            Assert.True(result.Solution is not null || result.Status == Status.Unknown || isRefutedAtOnce);
        }

        Assert.InRange(solved, solvable * 0.9, solvable);
    }

    [Fact]
    public void Greedy_rules_take_a_best_move_and_tabu_keeps_its_tenure()
    {
        Assert.All(Enumerable.Range(0, 20), Check);

        static void Check(int seed)
        {
            Problem graph = Problems.RandomColouring(15, 60, 3, seed);
            WatchMoves(graph, MoveRule.BestImprovement(), seed);
            WatchMoves(graph, MoveRule.BestImprovement(queue: false), seed);
            WatchMoves(graph, MoveRule.TwoStage(), seed);
            WatchMoves(graph, MoveRule.Tabu(4), seed);
        }
    }

    [Fact]
    public void The_ways_to_pick_favour_what_the_lecture_says()
    {
        const string star = "A, B, C, D :: 1..2, A != B, alldifferent([A, C]), A != D";
        const string uneven = "A :: 1..10, B :: 1..2, A != B";
        Assert.Equal(0.25, ShareOfA(star, MoveRule.AnyConflict()), 0.02);
        Assert.Equal(0.5, ShareOfA(star, MoveRule.AnyConflict(byConflict: true)), 0.02);
        Assert.Equal(0.5, ShareOfA(uneven, MoveRule.RandomWalk()), 0.02);
        Assert.Equal(0.9, ShareOfA(uneven, MoveRule.RandomWalk(byPair: true)), 0.02);

        static double ShareOfA(string model, MoveRule rule)
        {
            var walk = new Walk(new Run(Problem.Parse(model), Budget.Unlimited, null, 1, default), null);
            StartRule.Values([.. walk.Problem.Variables.Select(_ => (Value)1)]).Begin(walk);
            return Enumerable.Range(0, 20_000).Average(_ => rule.Choose(walk).Value.Variable.Name == "A" ? 1 : 0);
        }
    }

    [Fact]
    public void The_lectures_walk_and_individuals_have_their_conflicts()
    {
        Problem robot = Repository.Example("delivery");
        var lecture = new LocalSearch
        {
            From = StartRule.Values(2, 2, 3, 2, 1),
            Moves = MoveRule.Given(("B", 4), ("D", 4), ("A", 4), ("B", 2)),
        };
        Assert.Equal([3, 1, 2, 2, 0], lecture.Trace(robot).Events.Select(Conflicts));
        Assert.Equal([4, 4], Crossover.OnePoint.Breed(robot, [2, 2, 3, 1, 1], [4, 2, 3, 4, 4]).Conflicts.Take(2));
    }

    [Theory]
    [InlineData(10, 0.90, 0.82, 0.74)]
    [InlineData(1, 0.37, 0.14, 0.05)]
    public void Annealing_accepts_as_computed_and_as_measured(double temperature, params double[] chances)
    {
        List<SearchEvent> events = [];
        var annealing = new LocalSearch
        {
            Moves = MoveRule.Annealing(Cooling.Constant(temperature)),
            Budget = Steps(200_000),
            Observer = events.Add,
        };
        annealing.Solve(Problems.RandomColouring(30, 150, 3));

        for (int worse = 1; worse <= 3; worse++)
        {
            var proposals = events.OfType<Stepped>().Where(step => step.Delta == worse);
            Assert.Equal(chances[worse - 1], Math.Round(Cooling.Acceptance(worse, temperature), 2));
            Assert.Equal(chances[worse - 1], proposals.Average(step => step.Accepted ? 1 : 0), 0.02);
        }

        Assert.Equal(0.07, Math.Round(Cooling.Geometric().At(500), 2));
    }

    [Fact]
    public void Restarts_follow_their_formula()
    {
        Assert.Equal(0.969, RunTimeDistribution.AfterTries(0.5, 5), precision: 3);
        Assert.Equal(0.999, RunTimeDistribution.AfterTries(0.5, 10), precision: 3);
        Assert.Equal(0.651, RunTimeDistribution.AfterTries(0.1, 10), precision: 3);
        Assert.Equal(0.990, RunTimeDistribution.AfterTries(0.1, 44), precision: 3);

        var greedy = new LocalSearch { Moves = MoveRule.BestImprovement(queue: false), Budget = Steps(29) };
        LocalSearch restarting = greedy with { Restarts = RestartRule.Every(5) };
        var samples = Experiment.Run(Problems.QueensAllDifferent(8), 2000, greedy, restarting).Samples;
        Assert.Equal(RunTimeDistribution.AfterTries(samples[0].SolvedWithin(5), 5), samples[1].SolvedWithin(29), 0.06);
    }

    [Fact]
    public void A_seed_gives_the_same_run_on_one_thread_or_many_and_no_run_is_dropped()
    {
        Solver[] solvers = [.. Catalogue.LocalSearches.Values.Select(solver => solver with { Budget = Steps(25) })];
        Assert.Equal(Trials(threads: 1), Trials(threads: 8));
        Assert.Equal(12 * solvers.Length, Trials(threads: 2).Count());
        Assert.Contains(Trials(threads: 2), trial => !trial.Solved);

        var cancelled = Experiment.Run(Problems.Queens(7), 12, solvers, null, new CancellationToken(canceled: true));
        Assert.Contains("0 of 12", Show.Of(cancelled).ToString());

        IEnumerable<Trial> Trials(int threads)
        {
            var trials = Experiment.Run(Problems.Queens(7), 12, solvers, threads).Samples.SelectMany(one => one.Trials);
            return trials.Select(trial => trial with { Statistics = trial.Statistics.Timeless() });
        }
    }

    [Fact]
    public void Thinning_a_long_run_keeps_its_extremes()
    {
        List<double> conflicts = [];
        var wander = new LocalSearch
        {
            Moves = MoveRule.RandomWalk(),
            Budget = Steps(50_000),
            Observer = step => conflicts.Add(Conflicts(step)),
        };

        var stretches = wander.Curves(Problems.QueensAllDifferent(30)).Stretches;

        Assert.InRange(stretches.Count, 400, 800);
        var extremes = conflicts.Chunk((int)stretches[1].FirstStep).Select(part => (part.Min(), part.Max()));
        Assert.Equal(extremes, stretches.Select(stretch => (stretch.Fewest, stretch.Most)));
    }

    [Fact]
    public void Repair_starts_from_the_old_solution()
    {
        Solution old = new AutoSolver().Find(Problems.Queens(8)).Solution;
        Result repaired = new LocalSearch { From = StartRule.Repair(old) }.Solve(Problems.Queens(8));
        Assert.Equal(0, repaired.Statistics.Steps);
        Assert.Equal($"{old}", $"{repaired.Solution}");
    }

    [Fact]
    public async Task Min_conflicts_places_many_queens_in_few_steps()
    {
        JsonNode json = await Csp.RunJson("solve", "queens:30000", "--algorithm", "min-conflicts");
        int[] rows = [.. json["solutions"][0].AsObject().Select(queen => (int)queen.Value)];
        int LinesTaken(int slope) => rows.Select((row, column) => row + (slope * column)).Distinct().Count();
        Assert.All([0, 1, -1], slope => Assert.Equal(30_000, LinesTaken(slope)));
        Assert.InRange((int)json["statistics"]["steps"], 0, 2000);

        Csp counting = await Csp.Run("solve", "queens:8", "--algorithm", "tabu", "--count");
        Assert.Contains("cannot list or count", counting.Error);
    }

    [Theory]
    [InlineData("weighted-conflicts")]
    [InlineData("two-stage")]
    public void It_solves_the_satisfiable_public_files(string algorithm)
    {
        var satisfiable = Repository.Answers("cnf").Where(row => row.Answer == "yes").Select(row => row.Path);
        string[] formulas = [.. satisfiable.Where(path => Path.GetFileName(path)[..2] is "uf" or "fl")];
        Assert.NotEmpty(formulas);
        string[] graphs =
        [
            Repository.Instance("colouring/le450_5a.col"),
            Repository.Instance("colouring/DSJC125.1.col"),
        ];

        LocalSolver solver = Catalogue.LocalSearches[algorithm] with { Budget = Steps(3_000_000) };
        Result Solve(string file) => solver.Solve(Problem.Load(file, new ReadOptions { Colours = 5 }));
        Assert.All([.. formulas, .. graphs], file => Assert.NotNull(Solve(file).Solution));
    }

    private static Budget Steps(long steps) => new() { Steps = steps };

    private static long Conflicts(SearchEvent step) =>
        step is Began start ? start.Conflicts : ((Stepped)step).Conflicts;

    private static void WalkAndRecount(Problem problem, int seed)
    {
        var weights = problem.Constraints.Index().ToDictionary(one => one.Item, one => 1 + (0.5 * (one.Index % 3)));
        var walk = new Walk(new Run(problem, Budget.Unlimited, null, seed, default), constraint => weights[constraint]);
        var table = new MoveTable(walk);
        for (int step = 0; step < 60 && walk.IsViable; step++)
        {
            if (step % 20 == 0)
            {
                StartRule start = step == 0 ? StartRule.Greedy : StartRule.Random;
                start.Begin(walk, step == 20 ? 0.4 : 1);
            }

            table.Update();
            foreach (int pair in Enumerable.Range(0, table.Count).Where(pair => double.IsFinite(table.Delta(pair))))
            {
                Assert.Equal(walk.Delta(table[pair].Variable, table[pair].Value), table.Delta(pair));
            }

            Move move = step % 2 == 0 ? RandomMoves.AnyVariable(walk) : RandomMoves.AnyPair(walk);
            double predicted = Cost() + walk.Delta(move.Variable, move.Value);
            walk.Make(move);

            Constraint[] broken = [.. problem.Constraints.SelectMany(BrokenParts)];
            var conflictsOfEach = problem.Variables.Select(x => broken.Count(part => part.Scope.Contains(x)));
            var conflicted = broken.SelectMany(part => part.Scope).Select(x => x.Index).Distinct();
            Assert.Equal(predicted, Cost());
            Assert.Equal(broken.Length, walk.Conflicts);
            Assert.Equal(conflictsOfEach, problem.Variables.Select(walk.ConflictsOf));
            Assert.Equal(conflicted.Order(), walk.Conflicted.Select(x => x.Index).Order());
        }

        IEnumerable<Constraint> BrokenParts(Constraint whole) => whole.Parts.Where(part => !part.Holds(walk.World));

        double Cost() => problem.Constraints.Sum(constraint => weights[constraint] * BrokenParts(constraint).Count());
    }

    /// <summary>Runs a search in which every choice of the rule is held to the rule's definition.</summary>
    private static void WatchMoves(Problem graph, MoveRule rule, int seed)
    {
        List<Variable> moved = [];
        var search = new LocalSearch
        {
            Moves = MoveRule.From(Watched),
            Restarts = RestartRule.Every(30, share: 0.3),
            Seed = seed,
            Budget = Steps(rule.Name == "tabu 4" ? 30 : 100),
        };
        search.Solve(graph);
        Assert.NotEmpty(moved);

        Move? Watched(Walk walk)
        {
            var (x, value) = rule.Choose(walk).Value;
            Assert.Equal(BestDelta(walk, x), walk.Delta(x, value));
            bool isRightVariable = rule.Name switch
            {
                "two-stage" => walk.ConflictsOf(x) == graph.Variables.Max(walk.ConflictsOf),
                "tabu 4" => !moved.TakeLast(4).Contains(x),
                _ => BestDelta(walk, x) == graph.Variables.Min(y => BestDelta(walk, y)),
            };
            Assert.True(isRightVariable);
            moved.Add(x);
            return new Move(x, value);
        }

        static double BestDelta(Walk walk, Variable x) =>
            walk.Values(x).Where(value => value != walk.ValueOf(x)).Min(value => walk.Delta(x, value));
    }
}
