using System.Text.Json.Nodes;

namespace CspNotebooks.Tests;

public class EngineTests
{
    private static readonly AutoSolver Auto = new() { Budget = new Budget { Nodes = 3_000_000 } };

    [Theory]
    [InlineData("hall")]
    [InlineData("alldifferent-exercise")]
    [InlineData("shifts")]
    [InlineData("element")]
    [InlineData("element-exercise")]
    [InlineData("element-exercise-greater")]
    [InlineData("compulsory-parts")]
    [InlineData("wake-ups")]
    [InlineData("disjunction")]
    public async Task The_engine_leaves_what_GAC_is_expected_to(string name)
    {
        JsonArray rows = JsonNode.Parse(File.ReadAllText(Repository.TestData("expected.json"))).AsArray();
        JsonNode expected = rows.Single(row => (string)row["file"] == $"{name}.csp" && (string)row["level"] == "gac");

        JsonNode got = await Csp.RunJson("propagate", Repository.Data($"{name}.csp"), "--level", "engine");

        string left = (string)got["status"] == "ok" ? got["domains"].ToJsonString() : "failed";
        Assert.Equal(expected["domains"]?.ToJsonString() ?? "failed", left);
    }

    [Fact]
    public void Each_part_of_the_engine_deduces_what_the_rest_cannot()
    {
        Assert.Equal("{8, 9, 10, 11}", Left(new(), "edge-finding", "S1"));
        Assert.Equal("{0..11}", Left(new() { EdgeFinding = false, Precedences = false }, "edge-finding", "S1"));

        Assert.Equal("{5..11}", Left(new(), "disjunction", "Z"));
        Assert.Equal("{1..20}", Left(new() { ConstructiveDisjunction = false }, "disjunction", "Z"));

        var strengths = Enum.GetValues<AllDifferentStrength>();
        var byStrength = strengths.Select(strength => Left(new() { AllDifferent = strength }, "hall", "X4"));
        Assert.Equal(["{1, 2, 3, 4}", "{4}", "{4}"], byStrength);

        static string Left(PropagationEngine engine, string file, string variable) =>
            engine.Propagate(Repository.Example(file))[variable].ToString();
    }

    [Fact]
    public void The_housekeeper_needs_195_minutes()
    {
        Result best = Auto.Best(Problems.Housekeeper());
        Assert.Equal((Status.Optimal, 195), (best.Status, best.Objective));
        Assert.False(Auto.Exists(Problems.Housekeeper(deadline: 194)).Holds);
    }

    [Theory]
    [InlineData("X, Y :: 1..1000000000, X + Y = 1999999999", "X = 999999999, Y = 1000000000")]
    [InlineData("X, Y :: 1..1000000000, X + 3 * Y <= 2000000000, maximize 2 * Y - X", "X = 1, Y = 666666666")]
    [InlineData("X :: 1..1000000000, X * X = 15241578750190521", "X = 123456789")]
    [InlineData("X, Y :: 1..1000000000, 2 * X = 2 * Y + 1", "")]
    [InlineData("X :: -1000000000..1000000000, abs(X) > 999999999, X != -1000000000", "X = 1000000000")]
    public void A_billion_values_take_few_nodes(string text, string solution)
    {
        Result result = new AutoSolver { Budget = new Budget { Nodes = 5000 } }.Solve(Problem.Parse(text));
        Assert.Null(result.StoppedBy);
        Assert.Equal(solution, $"{result.Solution}");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_chain_takes_work_in_line_with_its_length_in_whatever_order_it_is_stated(bool shuffled)
    {
        Assert.InRange((double)Checks(50_000) / Checks(12_500), 3.5, 4.5);

        long Checks(int length)
        {
            var chain = new Problem();
            Variable[] x = [.. Enumerable.Range(0, length).Select(i => chain.Variable($"X{i}", 1, 1_000_000))];
            foreach (Variable next in shuffled ? new Random(1).Shuffled(x[1..]) : x[1..])
            {
                chain.Require(x[next.Index - 1] < next);
            }

            Result result = Auto.Find(chain);
            Assert.NotNull(result.Solution);
            return result.Statistics.Checks;
        }
    }

    [Fact]
    public void A_lookup_by_row_and_column_leaves_what_GAC_leaves()
    {
        Assert.All(Enumerable.Range(0, 200), Check);

        static void Check(int seed)
        {
            var random = new Random(seed);
            string Some(int most) => RandomModel.List(Draw.Many(3, () => random.Next(-1, most + 1)).Distinct());
            string cells = seed % 2 == 0 ? "A, 2, B, 0, D" : "4, 2, 1, 0, 4";
            Problem lookup = Problem.Parse(
                $"""
                R :: {Some(3)}, C :: {Some(3)}, A :: {Some(5)}, B :: {Some(5)}, D :: {Some(5)}, V :: {Some(5)}
                element(3 * R + C, [{cells}, 3, 1], V)
                """
            );
            Assert.Equal(new GenerateAndTest().Count(lookup).Count, Auto.Count(lookup).Count);
            Assert.Equal(Left(Inference.GeneralizedArcConsistency, lookup), Left(Inference.Engine, lookup));
        }

        static string Left(Inference level, Problem problem)
        {
            Propagation left = level.Propagate(problem);
            return left.Failed ? "" : string.Join(' ', problem.Variables.Select(x => left[x.Name]));
        }
    }

    [Fact]
    public void Restarts_lose_and_repeat_no_solution()
    {
        var plain = new Backtracking
        {
            Inference = Inference.ArcConsistency,
            VariableOrder = VariableOrder.DomOverWdeg,
        };
        var problems = Enumerable.Range(0, 12).Select(seed => Draw.ThreeSat(variables: 75, clauses: 318, seed));
        Assert.All(problems, hard => Assert.Equal(plain.Count(hard).Count, Auto.Count(hard).Count));
    }

    [Fact]
    public void Schedules_are_counted_and_optimized_as_by_plain_search()
    {
        Assert.All(Enumerable.Range(0, 60), Check);

        static void Check(int seed)
        {
            var random = new Random(seed);
            string Numbers() => RandomModel.List(Draw.Many(5, () => random.Next(0, 4)));
            Problem plan = Problem.Parse(
                $"""
                A, B, C, D, E :: 0..6
                cumulative([A, B, C, D, E], {Numbers()}, {Numbers()}, 3)
                disjunctive([A, C, E], [{random.Next(3)}, 2, 1]), A + 1 <= D
                {(seed % 3 == 0 ? "cost([A, B], [[0, 0, 2.5], [1, 3, -1.5], [2, 2, inf]])" : "")}
                minimize max(max(A, B + 1), max(C + 2, D)) + E
                """
            );
            var plain = new Backtracking { Inference = Inference.ForwardChecking };
            Assert.Equal(plain.Count(plan).Count, Auto.Count(plan).Count);
            Assert.Equal(plain.Best(plan).Objective, Auto.Best(plan).Objective);
        }
    }

    [Fact]
    public void A_students_propagator_is_woken_and_cannot_let_a_wrong_solution_through()
    {
        var problem = new Problem();
        var x = problem.Variable("X", 1, 5);
        var y = problem.Variable("Y", 1, 5);
        Problem lazy = problem.Copy();
        lazy.Require(Constraints.Propagated(x < y, Wake.Bounds, _ => true));
        problem.Require(Constraints.Propagated(x < y, Wake.Bounds, Narrow));
        problem.Require(y <= 3);

        Assert.Equal("X ∈ {1, 2}, Y ∈ {2, 3}", $"{Inference.Engine.Propagate(problem)}");
        Assert.Equal(10, Auto.Count(lazy).Count);

        bool Narrow(Store store) => store.SetMax(x, store.Max(y) - 1) && store.SetMin(y, store.Min(x) + 1);
    }

    [Fact]
    public void Every_reason_that_a_propagator_gives_can_be_drawn()
    {
        var engine = new PropagationEngine { Precedences = false };
        string Drawn(RandomModel model) => Show.Stepper(engine.Propagate(model.Problem)).ToHtml();
        Assert.All(RandomModel.Many(400), model => Assert.Contains("stepper", Drawn(model)));
    }
}
