using System.Numerics;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>Budgets, cancellation, laziness, seeds, and the parts that a student plugs in.</summary>
public class RunTests
{
    public static TheoryData<string> Algorithms => [.. Catalogue.Algorithms.Keys];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void A_stopped_run_is_unknown_and_has_no_count(string algorithm)
    {
        var everyPair = Enumerable.Range(1, 13).SelectMany(a => Enumerable.Range(a + 1, 13 - a), (a, b) => (a, b));
        Problem pigeons = Problems.GraphColouring(13, everyPair, 12);
        CompleteSolver solver = Catalogue.Algorithms[algorithm](null, null);
        CompleteSolver brief = solver with { Budget = Budget.Seconds(0) };
        var cancelled = new CancellationToken(canceled: true);

        Assert.Equal((Status.Unknown, StopReason.Time, null), Outcome(brief.Count(pigeons)));
        Assert.Equal((Status.Unknown, StopReason.Cancelled, null), Outcome(solver.Count(pigeons, cancelled)));
        Assert.Null(brief.Exists(pigeons).Holds);
        Assert.Null(brief.TrueInAllModels(pigeons, pigeons["v1"] == 1).Holds);
        Assert.Throws<SearchStoppedException>(() => brief.Enumerate(pigeons).ToList());

        static (Status, StopReason?, BigInteger?) Outcome(Result run) => (run.Status, run.StoppedBy, run.Count);
    }

    [Fact]
    public void A_budget_of_nodes_is_exact_and_keeps_what_was_found()
    {
        Result result = new Backtracking { Budget = new Budget { Nodes = 2000 } }.All(Problems.Queens(8));
        Assert.Equal((Status.Satisfiable, 2000, null), (result.Status, result.Statistics.Nodes, result.Count));
        Assert.NotEmpty(result.Solutions);
        Assert.Contains("To raise it", Show.Of(result).ToString());
    }

    [Fact]
    public void A_stopped_optimization_is_not_called_optimal()
    {
        Problem bag = Problems.Knapsack(10, [.. Enumerable.Range(1, 12).Select(i => ($"I{i}", i, i + 1))]);
        Result stopped = new Backtracking { Budget = new Budget { Nodes = 30 } }.Best(bag);
        Result finished = new Backtracking().Best(bag);
        Assert.Equal(Status.Satisfiable, stopped.Status);
        Assert.Equal((Status.Optimal, 14.0), (finished.Status, finished.Objective));
    }

    [Fact]
    public void Enumeration_goes_only_as_far_as_it_is_read()
    {
        var solutions = new Backtracking().Enumerate(Problem.Parse("X, Y :: 1..1000000000"));
        Assert.Equal(["X = 1, Y = 1", "X = 1, Y = 2"], solutions.Take(2).Select(solution => $"{solution}"));
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void A_long_chain_overflows_no_stack(string algorithm)
    {
        // Look-ahead sweeps every variable at every node, so it gets a shorter chain: still too deep for this stack.
        int length = algorithm is "pla" or "fla" ? 5000 : 50_000;
        var chain = new Problem();
        Variable[] x = [.. Enumerable.Range(0, length).Select(i => chain.Variable($"X{i}", 1, 2))];
        for (int i = 1; i < length; i++)
        {
            chain.Require(x[i - 1] == x[i]);
        }

        CompleteSolver solver = Catalogue.Algorithms[algorithm](null, null);
        Result result = null;
        var small = new Thread(() => result = solver.Find(chain), maxStackSize: 256 * 1024);
        small.Start();
        small.Join();
        Assert.Equal(Status.Satisfiable, result.Status);
    }

    [Fact]
    public void The_generator_gives_the_published_stream_of_SplitMix64()
    {
        var random = new SeededRandom(1234567);
        Assert.Equal(6457827717110365317UL, random.NextBits());
        Assert.Equal(3203168211198807973UL, random.NextBits());
        Assert.Equal(9817491932198370423UL, random.NextBits());
    }

    [Fact]
    public void A_random_order_depends_on_its_seed_alone()
    {
        var solver = new Backtracking { ValueOrder = ValueOrder.Random, VariableOrder = VariableOrder.Random };
        string Found(long seed) => $"{(solver with { Seed = seed }).Find(Problems.Queens(8)).Solution}";
        Assert.Equal(Found(1), Found(1));
        Assert.NotEqual(Found(1), Found(2));
    }

    [Fact]
    public void A_result_stays_true_when_the_problem_grows()
    {
        Problem problem = Problems.Abc();
        Result result = new Backtracking().Find(problem);
        problem.Variable("D", 1, 2);
        Assert.Equal("A = 1, B = 2, C = 3", $"{result.Solution}");
    }

    [Fact]
    public void A_plug_in_that_would_lose_solutions_is_refused()
    {
        var skips = ValueOrder.From((state, x) => state.Values(x).Skip(1));
        var repeats = ValueOrder.From((state, x) => state.Values(x).Concat(state.Values(x)));
        var insists = VariableOrder.From(state => state.Problem["A"]);
        Refused("left out 1", new Backtracking { ValueOrder = skips });
        Refused("twice", new Backtracking { ValueOrder = repeats });
        Refused("already assigned", new Backtracking { VariableOrder = insists });
        Refused("could miss solutions", new GenerateAndTest { Permutations = true });

        static void Refused(string why, CompleteSolver solver) =>
            Expect.Refusal(why, () => solver.Count(Problems.Abc()));
    }

    [Fact]
    public void A_variable_of_another_problem_is_refused() =>
        Expect.Refusal("another problem", () => Problems.Abc().Require(Problems.Abc()["A"] == 1));

    [Fact]
    public void Symbols_booleans_predicates_and_tables_work_together()
    {
        var problem = new Problem();
        var fruit = problem.Variable("Fruit", ["fig", "melon"]);
        var ripe = problem.Boolean("Ripe");
        var price = problem.Variable("Price", 1, 9);
        Value[] unripeFig = ["fig", false];
        Value[] ripeMelon = ["melon", true];
        problem.Require(fruit, price, (name, cost) => cost == name.Length);
        problem.Require(Constraints.Table([fruit, ripe], [unripeFig, ripeMelon]));
        problem.Require(ripe);

        Solution only = Assert.Single(new AutoSolver().All(problem).Solutions);
        Assert.Equal(("melon", true, 5), (only[fruit], only[ripe], only[price]));
    }
}
