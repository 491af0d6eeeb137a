using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

public class OptimizationTests
{
    private const double Inf = double.PositiveInfinity;

    /// <summary>Random models with random costs, and each solution's cost worked out without the library.</summary>
    private static readonly (Problem Problem, string Text, double[] Costs)[] Cases = [.. RandomModel.Many(250).Concat(RandomModel.Many(150, binary: true)).Select(Priced)];

    public static TheoryData<string> Algorithms => [.. Catalogue.Algorithms.Keys];

    public static TheoryData<string> LocalSearches => [.. Catalogue.LocalSearches.Keys];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void It_finds_the_optimum_and_counts_within_a_bound(string algorithm) => Assert.All(Cases, one =>
    {
        CompleteSolver solver = Catalogue.Algorithms[algorithm](null, null);
        Check(one, solver.Best(one.Problem));
        double bound = one.Costs.Order().ElementAtOrDefault(one.Costs.Length / 2);
        Assert.Equal(one.Costs.Count(cost => cost <= bound + 1e-10), solver.CountWithin(one.Problem, one.Problem.Sign * bound).Count);
    });

    [Theory]
    [InlineData(SoftConsistency.None)]
    [InlineData(SoftConsistency.Node)]
    [InlineData(SoftConsistency.Arc)]
    [InlineData(SoftConsistency.Directional)]
    public void Every_bound_is_sound_also_in_a_run_that_is_stopped(SoftConsistency level) => Assert.All(Cases, (one, i) =>
    {
        var solver = new BranchAndBound { Bound = level, VariableOrder = VariableOrder.Random, ValueOrder = i % 2 == 0 ? ValueOrder.Random : ValueOrder.CheapestFirst, Seed = i };
        Check(one, solver.Best(one.Problem));
        Check(one, new AutoSolver { Engine = new() { Costs = level } }.Best(one.Problem));
        Check(one, (solver with { Budget = new Budget { Nodes = i % 9 } }).Best(one.Problem));
        Assert.Contains("stepper", Show.Of(solver.TraceBest(one.Problem, 200)).ToHtml());
    });

    [Fact]
    public void On_larger_problems_the_methods_agree_and_stronger_bounds_prune_more()
    {
        var nodes = new long[4];
        foreach (Problem problem in Enumerable.Range(0, 15).Select(seed => Problems.RandomCosts(9, 3, 16, seed)))
        {
            double? right = new GenerateAndTest().Best(problem).Objective;
            Result[] runs = [.. Enum.GetValues<SoftConsistency>().Select(level => new BranchAndBound { Bound = level }.Best(problem))];
            Assert.All([.. runs, new VariableElimination().Best(problem), new DomainSplitting().Best(problem)], run => Assert.Equal((Status.Optimal, right), (run.Status, run.Objective)));
            nodes = [.. nodes.Zip(runs, (sum, run) => sum + run.Statistics.Nodes)];
        }

        Assert.Equal(nodes.Distinct().OrderDescending(), nodes);
    }

    [Fact]
    public void Flat_elimination_finds_the_optimum() => Assert.All(Cases.Where(one => one.Problem.WorldCount > 0), one => Assert.Equal(
        one.Costs.Order().Take(1),
        VariableElimination.BestInFlatTables(new Run(one.Problem, null, null, 0, default)).Select(world => one.Problem.Sign * one.Problem.Objective(world)),
        (a, b) => Math.Abs(a - b) < 1e-9));

    [Theory]
    [MemberData(nameof(LocalSearches))]
    public void A_local_search_keeps_the_best_that_it_saw(string algorithm)
    {
        int optimal = 0;
        foreach (var one in Cases.Where(one => one.Costs is not []))
        {
            List<SearchEvent> seen = [];
            LocalSolver solver = Catalogue.LocalSearches[algorithm];
            Result result = (solver with { Budget = new Budget { Steps = solver is PopulationSearch ? 10 : 400 }, Observer = seen.Add }).Solve(one.Problem);
            Check(one, result);
            if (result.Objective is double objective)
            {
                Assert.Equal(seen.Min(step => (step as WalkEvent)?.Evaluation ?? ((Generation)step).Best), one.Problem.Sign * objective, 1e-6);
                optimal += one.Problem.Sign * objective < one.Costs.Min() + 1e-9 ? 1 : 0;
            }
        }

        Assert.InRange(optimal, Cases.Count(one => one.Costs is not []) * 2 / 3, int.MaxValue);
    }

    [Fact]
    public async Task With_no_limit_a_local_search_still_ends_and_claims_no_proof()
    {
        var json = (await Csp.Run("solve", Repository.Data("soft.csp"), "--algorithm", "tabu", "--json")).Json;
        Assert.Equal(("satisfiable", 2, 0), ((string)json["status"], (int)json["objective"], (int)json["bound"]));
    }

    [Fact]
    public void The_lectures_tables_are_reproduced()
    {
        Problem soft = Problem.Load(Repository.Data("soft.csp"));
        CostTable c6 = soft.Costs[0].ToTable().MinOver("A"), c7 = (soft.Costs[1] + soft.Costs[2] + c6).MinOver("B");
        Assert.Equal([7, 0, 2, 2, 4, 4, 0], [(soft.Costs[0] + soft.Costs[1])[1, 1, 2], c6[1], c6[2], c6[3], c7[1, 1], c7[1, 2], CostTable.Min(soft.Costs[0], soft.Costs[1])[1, 2, 1]]);
        SearchTrace trace = new VariableElimination { Order = EliminationOrder.Fixed("A", "B") }.TraceBest(soft);
        Assert.Equal([0, 2, 2, 4, 4], trace.Events.OfType<Eliminated>().SelectMany(step => step.Projected.Costs).Take(5));
        Assert.Equal((Status.Optimal, 2), (trace.Result.Status, trace.Result.Objective));
    }

    [Fact]
    public void Relaxing_breaks_the_fewest_constraints_or_leaves_out_the_fewest_variables() => Assert.All(RandomModel.Many(150, binary: true).Where(model => model.Problem.WorldCount > 0), model =>
    {
        Assert.Equal(RandomModel.Product(model.Domains).Min(world => model.Rules.Count(rule => !rule.Holds(world))), new AutoSolver().Best(model.Problem.Relax(_ => 1)).Objective);
        Assert.Equal(model.Solutions.Any() ? 0 : null, new AutoSolver().Best(model.Problem.Relax(_ => Inf)).Objective);
        Solution partial = new AutoSolver().Best(model.Problem.Relax(unassigned: _ => 1)).Solution;
        int fewest = RandomModel.Product(model.Domains.Select(domain => domain.Append(99)))
            .Where(world => model.Rules.Zip(model.Problem.Constraints).All(rule => rule.Second.Scope.Any(x => world[x.Index] == 99) || rule.First.Holds(world))).Min(world => world.Count(99));
        Assert.Equal((fewest, fewest), (partial.Objective, model.Problem.Variables.Count(x => partial[x.Name] == "unassigned")));
    });

    [Fact]
    public void The_model_for_the_fewest_colours_keeps_the_chromatic_number() => Assert.All(Enumerable.Range(0, 120), seed =>
    {
        var random = new Random(seed);
        int n = seed % 10;
        (int, int)[] edges = [.. from a in Enumerable.Range(1, n) from b in Enumerable.Range(1, a - 1) where random.Next(100) < 20 + (seed / 2) select (a, b)];
        Assert.Equal(Enumerable.Range(0, 10).First(k => new Backtracking().Exists(Problems.GraphColouring(n, edges, k)).Holds == true), new AutoSolver().Best(Problems.FewestColours(n, edges)).Objective);
    });

    [Theory]
    [InlineData("t 2 2 2 100\n2 2\n-2 0 1 8 1\n0 0 50\n2 1 0 1 -1\n", 16.0)]
    [InlineData("t 2 2 2 10\n2 2\n1 0 5 0\n1 1 5 0\n", null)]
    [InlineData("A title\n# a comment\nt 3 2 2 100\n2 2 2\n0 4 0\n3 0 1 2 -1 SALLDIFF var 7\n", 11.0)]
    [InlineData("t 3 1 1 100\n1 1 1\n3 0 1 2 -1 salldiff dec 7\n", 21.0)]
    [InlineData("t 3 200 1 9\n200 200 200\n3 0 1 2 9 2\n5 6 7 3\n7 6 5 2\n", 2.0)]
    public void A_wcsp_file_means_what_it_does_in_toulbar2(string text, double? optimum) => Assert.Equal(optimum, new AutoSolver().Solve(ProblemFile.Parse(text).Problems[0]).Objective);

    [Theory]
    [InlineData("t 2 2 1 9\n2 2\n2 0 1 -1 sgcc var 1\n", "line 3: The cost function 'sgcc' is not supported")]
    [InlineData("t 2 2 2 9\n2 2\n2 0 1 0 1\n0 0 1\n", "line 4: The file ends")]
    [InlineData("t 2 2 1 9\n2 2\n2 0 1 0 1\n0 2 1\n", "line 4: The value of x1, 2, is outside 0..1")]
    [InlineData("t 1000000000 2 1 9\n2 2\n", "line 1: The number of variables")]
    public void A_faulty_wcsp_file_is_refused_with_its_cause(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => ProblemFile.Parse(text, new ReadOptions { Format = "wcsp" })).Message);

    [Fact]
    public void The_public_files_give_their_optima_wherever_a_budget_of_nodes_suffices()
    {
        int proved = 0;
        foreach (var (path, question, answer) in Repository.Answers("wcsp").Concat(Repository.Answers("colouring")).Where(row => row.Question is "optimum" or "chromatic-number"))
        {
            Result result = new AutoSolver { Budget = new Budget { Nodes = 20_000 } }.Solve(Problem.Load(path));
            Assert.InRange(int.Parse(answer, null), result.Bound.Value, result.Objective.Value);
            proved += result.Status == Status.Optimal ? 1 : 0;
        }

        Assert.InRange(proved, 22, 26);
    }

    /// <summary>answers.tsv has toulbar2's figure, whose last eight digits are rounding: the graph has a clique of six, so 6! divides the count.</summary>
    [Fact]
    public async Task The_colourings_of_GEOM40_are_counted_exactly()
    {
        var count = System.Numerics.BigInteger.Parse((await Csp.Run("solve", Repository.Instance("wcsp/GEOM40_6.wcsp"), "--count", "--within", "0", "--json")).Json["count"].ToJsonString(), null);
        Assert.Equal("411110802705928421376000", $"{count}");
        Assert.Equal(1, (double)count / double.Parse(Repository.Answers("wcsp").Last(row => row.Path.Contains("GEOM40")).Answer, null), 1e-15);
    }

    private static void Check((Problem Problem, string Text, double[] Costs) one, Result result)
    {
        double sign = one.Problem.Sign, least = one.Costs.DefaultIfEmpty(Inf).Min();
        bool finished = result.Status is Status.Optimal or Status.Unsatisfiable;
        Assert.True(finished || result.StoppedBy is not null);
        Assert.True(!finished || (result.Objective is null ? least == Inf : Math.Abs((sign * result.Objective.Value) - least) < 1e-9), $"{result.Algorithm}: {result}, not {least}, on\n{one.Text}");
        Assert.All(result.History, moment => Assert.False(sign * moment.Bound > least + 1e-9 || sign * moment.Objective < least - 1e-9, $"{moment} passes {least} on\n{one.Text}"));
        Assert.All(result.Solutions, solution => Assert.All(one.Problem.Constraints, constraint => Assert.True(constraint.Holds(solution.World))));
    }

    private static (Problem, string, double[]) Priced(RandomModel model, int seed)
    {
        var (random, problem) = (new Random(seed), model.Problem.Copy());
        Variable<int>[] x = [.. problem.Variables.Cast<Variable<int>>()];
        List<Func<int[], double>> costs = [];
        if (seed % 3 == 0)
        {
            Term term = (x[0] * x[^1]) - (2 * x[x.Length / 2]) + (3 / x[0]);
            (seed % 2 == 0 ? problem.Maximize : (Action<Term>)problem.Minimize)(term);
            costs.Add(w => w[0] == 0 ? Inf : problem.Sign * ((w[0] * w[^1]) - (2 * w[x.Length / 2]) + (3 / w[0])));
        }

        for (int i = seed % 6 == 0 ? 0 : random.Next(1, 7); i > 0; i--)
        {
            Variable<int>[] scope = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => x[random.Next(x.Length)])];
            var rows = RandomModel.Product(scope.Select(one => model.Domains[one.Index])).Where(_ => random.Next(4) > 0)
                .Select(row => (Row: row, Cost: random.Next(12) == 0 ? Inf : random.Next(-30, 60) / (seed % 2 == 0 ? 1 : 10.0))).ToArray();
            double Of(IEnumerable<int> tuple) => rows.FirstOrDefault(row => row.Row.SequenceEqual(tuple)).Cost;
            _ = i % 2 == 0 ? problem.Cost(scope, tuple => Of(tuple)) : problem.Cost(scope, rows.Select(row => ((IReadOnlyList<Value>)[.. row.Row.Select(value => (Value)value)], row.Cost)));
            costs.Add(w => Of(scope.Select(one => w[one.Index])));
        }

        return (problem, $"seed {seed}\n{model.Text}", [.. model.Solutions.Select(world => costs.Sum(cost => cost(world))).Where(double.IsFinite)]);
    }
}
