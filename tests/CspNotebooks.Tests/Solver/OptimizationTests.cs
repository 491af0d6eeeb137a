using System.Numerics;
using System.Text.Json.Nodes;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

public class OptimizationTests
{
    private static readonly PricedModel[] Cases =
    [
        .. RandomModel.Mixed(general: 250, binary: 150).Select((model, seed) => new PricedModel(model, seed)),
    ];

    public static TheoryData<string> Algorithms => [.. Catalogue.Algorithms.Keys];

    public static TheoryData<string> LocalSearches => [.. Catalogue.LocalSearches.Keys];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void It_finds_the_optimum_and_counts_within_a_bound(string algorithm)
    {
        CompleteSolver solver = Catalogue.Algorithms[algorithm](null, null);
        Assert.All(Cases, Check);

        void Check(PricedModel one)
        {
            one.Check(solver.Best(one.Problem));

            double median = one.Costs.Order().ElementAtOrDefault(one.Costs.Length / 2);
            Result within = solver.CountWithin(one.Problem, one.Problem.Sign * median);
            Assert.Equal(one.Costs.Count(cost => cost <= median + 1e-10), within.Count);
        }
    }

    [Theory]
    [InlineData(SoftConsistency.None)]
    [InlineData(SoftConsistency.Node)]
    [InlineData(SoftConsistency.Arc)]
    [InlineData(SoftConsistency.Directional)]
    public void Every_bound_is_sound_also_in_a_run_that_is_stopped(SoftConsistency level)
    {
        Assert.All(Cases, Check);

        void Check(PricedModel one, int seed)
        {
            var solver = new BranchAndBound
            {
                Bound = level,
                VariableOrder = VariableOrder.Random,
                ValueOrder = seed % 2 == 0 ? ValueOrder.Random : ValueOrder.CheapestFirst,
                Seed = seed,
            };
            var few = new Budget { Nodes = seed % 9 };
            one.Check(solver.Best(one.Problem));
            one.Check(new AutoSolver { Engine = new() { Costs = level } }.Best(one.Problem));
            one.Check((solver with { Budget = few }).Best(one.Problem));
            Assert.Contains("stepper", Show.Of(solver.TraceBest(one.Problem, 200)).ToHtml());
        }
    }

    [Fact]
    public void On_larger_problems_the_methods_agree_and_stronger_bounds_prune_more()
    {
        SoftConsistency[] levels = Enum.GetValues<SoftConsistency>();
        var nodes = new long[levels.Length];
        for (int seed = 0; seed < 15; seed++)
        {
            Problem problem = Problems.RandomCosts(9, 3, 16, seed);
            double? optimum = new GenerateAndTest().Best(problem).Objective;
            AssertOptimal(optimum, new VariableElimination().Best(problem));
            AssertOptimal(optimum, new DomainSplitting().Best(problem));
            foreach (var (i, level) in levels.Index())
            {
                Result result = new BranchAndBound { Bound = level }.Best(problem);
                AssertOptimal(optimum, result);
                nodes[i] += result.Statistics.Nodes;
            }
        }

        Assert.Equal(nodes.Distinct().OrderDescending(), nodes);
    }

    [Fact]
    public void Flat_elimination_finds_the_optimum()
    {
        Assert.All(Cases.Where(one => one.Problem.WorldCount > 0), Check);

        static void Check(PricedModel one)
        {
            var worlds = VariableElimination.BestInFlatTables(new Run(one.Problem, null, null, 0, default));
            var costs = worlds.Select(world => one.Problem.Sign * one.Problem.Objective(world));
            Expect.Close(one.Costs.Order().Take(1), costs, 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(LocalSearches))]
    public void A_local_search_keeps_the_best_that_it_saw(string algorithm)
    {
        LocalSolver solver = Catalogue.LocalSearches[algorithm];
        var budget = new Budget { Steps = solver is PopulationSearch ? 10 : 400 };
        PricedModel[] solvable = [.. Cases.Where(one => one.Costs is not [])];
        int optimal = 0;
        foreach (PricedModel one in solvable)
        {
            List<SearchEvent> seen = [];
            Result result = (solver with { Budget = budget, Observer = seen.Add }).Solve(one.Problem);
            one.Check(result);
            if (result.Objective is double objective)
            {
                double cost = one.Problem.Sign * objective;
                Assert.Equal(seen.Min(Evaluation), cost, 1e-6);
                optimal += cost < one.Costs.Min() + 1e-9 ? 1 : 0;
            }
        }

        Assert.InRange(optimal, solvable.Length * 2 / 3, int.MaxValue);

        static double Evaluation(SearchEvent step) => (step as WalkEvent)?.Evaluation ?? ((Generation)step).Best;
    }

    [Fact]
    public async Task With_no_limit_a_local_search_still_ends_and_claims_no_proof()
    {
        JsonNode json = await Csp.RunJson("solve", Repository.Data("soft.csp"), "--algorithm", "tabu");
        Assert.Equal(("satisfiable", 2, 0), ((string)json["status"], (int)json["objective"], (int)json["bound"]));
    }

    [Fact]
    public void The_lectures_tables_are_reproduced()
    {
        Problem soft = Repository.Example("soft");
        var (c1, c2, c3) = (soft.Costs[0], soft.Costs[1], soft.Costs[2]);
        CostTable c6 = c1.ToTable().MinOver("A");
        CostTable c7 = (c2 + c3 + c6).MinOver("B");
        Assert.Equal(7, (c1 + c2)[1, 1, 2]);
        Assert.Equal([0, 2, 2], [c6[1], c6[2], c6[3]]);
        Assert.Equal([4, 4], [c7[1, 1], c7[1, 2]]);
        Assert.Equal(0, CostTable.Min(c1, c2)[1, 2, 1]);

        SearchTrace trace = new VariableElimination { Order = EliminationOrder.Fixed("A", "B") }.TraceBest(soft);
        var projected = trace.Events.OfType<Eliminated>().SelectMany(step => step.Projected.Costs);
        Assert.Equal([0, 2, 2, 4, 4], projected.Take(5));
        AssertOptimal(2, trace.Result);
    }

    [Fact]
    public void Relaxing_breaks_the_fewest_constraints_or_leaves_out_the_fewest_variables()
    {
        Assert.All(RandomModel.Many(150, binary: true).Where(model => model.Problem.WorldCount > 0), Check);

        static void Check(RandomModel model)
        {
            Problem problem = model.Problem;
            var auto = new AutoSolver();
            int fewestBroken = RandomModel.Product(model.Domains).Min(w => model.Rules.Count(rule => !rule.Holds(w)));
            Assert.Equal(fewestBroken, auto.Best(problem.Relax(_ => 1)).Objective);
            Problem stillHard = problem.Relax(_ => double.PositiveInfinity);
            Assert.Equal(model.Solutions.Any() ? 0 : null, auto.Best(stillHard).Objective);

            Solution partial = auto.Best(problem.Relax(unassigned: _ => 1)).Solution;
            int fewestLeftOut = FewestLeftOut(model);
            Assert.Equal(fewestLeftOut, partial.Objective);
            Assert.Equal(fewestLeftOut, problem.Variables.Count(x => partial[x.Name] == "unassigned"));
        }

        static int FewestLeftOut(RandomModel model)
        {
            const int unassigned = 99;
            var worlds = RandomModel.Product(model.Domains.Select(domain => domain.Append(unassigned)));
            return worlds.Where(IsConsistent).Min(world => world.Count(unassigned));

            bool IsOpen(int rule, int[] w) => model.Problem.Constraints[rule].Scope.Any(x => w[x.Index] == unassigned);

            bool IsConsistent(int[] w) => model.Rules.Index().All(rule => IsOpen(rule.Index, w) || rule.Item.Holds(w));
        }
    }

    [Fact]
    public void The_model_for_the_fewest_colours_keeps_the_chromatic_number()
    {
        Assert.All(Enumerable.Range(0, 120), Check);

        static void Check(int seed)
        {
            var random = new Random(seed);
            int n = seed % 10;
            (int, int)[] edges =
            [
                .. from a in Enumerable.Range(1, n)
                from b in Enumerable.Range(1, a - 1)
                where random.Next(100) < 20 + (seed / 2)
                select (a, b),
            ];
            bool Suffice(int colours) =>
                new Backtracking().Exists(Problems.GraphColouring(n, edges, colours)).Holds == true;
            int chromaticNumber = Enumerable.Range(0, 10).First(Suffice);
            Assert.Equal(chromaticNumber, new AutoSolver().Best(Problems.FewestColours(n, edges)).Objective);
        }
    }

    [Theory]
    [InlineData("t 2 2 2 100\n2 2\n-2 0 1 8 1\n0 0 50\n2 1 0 1 -1\n", 16.0)]
    [InlineData("t 2 2 2 10\n2 2\n1 0 5 0\n1 1 5 0\n", null)]
    [InlineData("A title\n# a comment\nt 3 2 2 100\n2 2 2\n0 4 0\n3 0 1 2 -1 SALLDIFF var 7\n", 11.0)]
    [InlineData("t 3 1 1 100\n1 1 1\n3 0 1 2 -1 salldiff dec 7\n", 21.0)]
    [InlineData("t 3 200 1 9\n200 200 200\n3 0 1 2 9 2\n5 6 7 3\n7 6 5 2\n", 2.0)]
    public void A_wcsp_file_means_what_it_does_in_toulbar2(string text, double? optimum) =>
        Assert.Equal(optimum, new AutoSolver().Solve(ProblemFile.Parse(text).Problems[0]).Objective);

    [Theory]
    [InlineData("t 2 2 1 9\n2 2\n2 0 1 -1 sgcc var 1\n", "line 3: The cost function 'sgcc' is not supported")]
    [InlineData("t 2 2 2 9\n2 2\n2 0 1 0 1\n0 0 1\n", "line 4: The file ends")]
    [InlineData("t 2 2 1 9\n2 2\n2 0 1 0 1\n0 2 1\n", "line 4: The value of x1, 2, is outside 0..1")]
    [InlineData("t 1000000000 2 1 9\n2 2\n", "line 1: The number of variables")]
    public void A_faulty_wcsp_file_is_refused_with_its_cause(string text, string message)
    {
        var error = Assert.Throws<InputException>(() => ProblemFile.Parse(text, new ReadOptions { Format = "wcsp" }));
        Assert.StartsWith(message, error.Message);
    }

    [Fact]
    public void The_public_files_give_their_optima_wherever_a_budget_of_nodes_suffices()
    {
        var solver = new AutoSolver { Budget = new Budget { Nodes = 20_000 } };
        var rows = Repository.Answers("wcsp").Concat(Repository.Answers("colouring"));
        int proved = 0;
        foreach (var (path, _, answer) in rows.Where(row => row.Question is "optimum" or "chromatic-number"))
        {
            Result result = solver.Solve(Problem.Load(path));
            Assert.InRange(int.Parse(answer, null), result.Bound.Value, result.Objective.Value);
            proved += result.Status == Status.Optimal ? 1 : 0;
        }

        Assert.InRange(proved, 22, 26);
    }

    /// <summary>
    /// answers.tsv has toulbar2's figure, whose last eight digits are rounding: the graph has a clique of six, so 6!
    /// divides the count.
    /// </summary>
    [Fact]
    public async Task The_colourings_of_GEOM40_are_counted_exactly()
    {
        string file = Repository.Instance("wcsp/GEOM40_6.wcsp");
        JsonNode json = await Csp.RunJson("solve", file, "--count", "--within", "0");
        var count = BigInteger.Parse(json["count"].ToJsonString(), null);
        string listed = Repository.Answers("wcsp").Last(row => row.Path.Contains("GEOM40")).Answer;

        Assert.Equal("411110802705928421376000", $"{count}");
        Assert.Equal(1, (double)count / double.Parse(listed, null), 1e-15);
    }

    private static void AssertOptimal(double? optimum, Result result) =>
        Assert.Equal((Status.Optimal, optimum), (result.Status, result.Objective));
}
