using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>Every complete algorithm against plain enumeration, on seeded random models.</summary>
public class EnumerationTests
{
    private static readonly Case[] Cases =
    [
        .. RandomModel.Mixed(general: 500, binary: 150).Select(model => new Case(model, [.. model.Listed])),
    ];

    public static TheoryData<string> Algorithms => [.. Catalogue.Algorithms.Keys];

    [Fact]
    public void The_random_models_are_neither_all_solvable_nor_all_unsolvable() =>
        Assert.InRange(Cases.Count(one => one.Solutions.Length > 0), Cases.Length / 4, Cases.Length * 3 / 4);

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Under_every_order_it_gives_each_solution_once(string algorithm)
    {
        CompleteSolver[] solvers =
        [
            .. from variables in Catalogue.VariableOrders.Values.Append(null)
            from values in Catalogue.ValueOrders.Values.Append(null)
            select Catalogue.Algorithms[algorithm](variables, values),
        ];
        foreach (var (seed, (model, solutions)) in Cases.Index())
        {
            // Each model meets a third of the orders.
            foreach (CompleteSolver solver in solvers.Where((_, i) => (i + seed) % 3 == 0))
            {
                CompleteSolver seeded = solver with { Seed = seed };
                model.AssertSame(solutions.Order(), seeded.Listed(model.Problem).Order(), seeded);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Each_task_agrees_with_enumeration(string algorithm)
    {
        CompleteSolver solver = Catalogue.Algorithms[algorithm](null, null);
        foreach (var (model, _) in Cases.Where((_, i) => i % 2 == 0))
        {
            Problem problem = model.Problem;
            Variable first = problem.Variables[0];
            Variable last = problem.Variables[^1];
            Problem priced = problem.Copy();
            priced.Minimize((first * last) - first);
            Problem prized = problem.Copy();
            prized.Maximize((2 * first) - last);

            int[][] worlds = [.. model.Solutions];
            Agree(worlds.Length, solver.Count(problem).Count);
            Agree(worlds.Length > 0, solver.Exists(problem).Holds);
            Agree(worlds.All(w => w[0] > 0), solver.TrueInAllModels(problem, first > 0).Holds);
            Agree(worlds.Min(w => (int?)(w[0] * w[^1]) - w[0]), (int?)solver.Best(priced).Objective);
            Agree(worlds.Max(w => (int?)(2 * w[0]) - w[^1]), (int?)solver.Best(prized).Objective);

            void Agree(object expected, object actual) => model.AssertSame($"{expected}", $"{actual}", solver);
        }
    }

    [Theory]
    [InlineData("generate-and-test")]
    [InlineData("backtracking")]
    [InlineData("fc")]
    [InlineData("pla")]
    [InlineData("fla")]
    [InlineData("mac")]
    public void In_input_order_solutions_come_as_the_domains_are_written(string algorithm)
    {
        CompleteSolver solver = Catalogue.Algorithms[algorithm](null, null);
        foreach (var (model, solutions) in Cases)
        {
            model.AssertSame(solutions, solver.Listed(model.Problem), algorithm);
        }
    }

    [Fact]
    public void Permutations_give_the_solutions_in_which_no_value_repeats()
    {
        var solver = new GenerateAndTest { Permutations = true };
        foreach (var (model, _) in Cases)
        {
            Problem distinct = model.Problem.Copy();
            distinct.Require(Constraints.AllDifferent(distinct.Variables));
            var expected = model.Solutions.Where(world => world.Distinct().Count() == world.Length);
            model.AssertSame(expected.Select(RandomModel.List), solver.Listed(distinct), "permutations");
        }
    }

    [Fact]
    public void A_problem_as_SAT_has_as_many_solutions()
    {
        foreach (var (model, solutions) in Cases.Take(200))
        {
            Result asSat = new AutoSolver().Count(Problems.AsSat(model.Problem));
            model.AssertSame($"{solutions.Length}", $"{asSat.Count}", "SAT");
        }
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void An_observer_changes_nothing_and_sees_each_node_and_failure(string algorithm)
    {
        CompleteSolver solver = Catalogue.Algorithms[algorithm](null, null);
        Assert.All(Cases.Where((_, i) => i % 5 == 0), Check);

        void Check(Case one)
        {
            Problem problem = one.Model.Problem;
            SearchTrace trace = solver.TraceAll(problem, limit: 1_000_000);
            Assert.Equal(solver.All(problem).Statistics.Timeless(), trace.Result.Statistics.Timeless());
            Assert.Equal(trace.Result.Statistics.Failures, trace.Events.OfType<Failed>().Count());
            Assert.Equal(one.Solutions.Length, trace.Events.OfType<SolutionFound>().Count());
            Assert.Contains("data-start=\"stepper\"", Show.Of(solver.TraceAll(problem, limit: 300)).ToHtml());
        }
    }

    private sealed record Case(RandomModel Model, string[] Solutions);
}
