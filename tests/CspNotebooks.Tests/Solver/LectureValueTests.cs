using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>The figures of the lectures, and of an independent enumeration of their examples.</summary>
public class LectureValueTests
{
    public static TheoryData<string> Rows
    {
        get
        {
            JsonArray rows = JsonNode.Parse(File.ReadAllText(Repository.TestData("expected.json"))).AsArray();
            var known = rows.Where(row => row["level"] is null || Catalogue.Levels.ContainsKey((string)row["level"]));
            return [.. known.Select(row => row.ToJsonString())];
        }
    }

    public static TheoryData<string> EdgeCases =>
        [.. Directory.GetFiles(Repository.TestData("edge-cases")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Rows))]
    public async Task The_command_gives_what_is_expected_of_an_example(string text)
    {
        JsonNode row = JsonNode.Parse(text);
        string file = Repository.Data((string)row["file"]);
        if (row["level"] is { } level)
        {
            var assignments = row["assign"].AsArray().SelectMany(step => new[] { "--assign", $"{step}" });
            JsonNode got = await Csp.RunJson(["propagate", file, "--level", $"{level}", .. assignments]);
            Assert.Equal(row["domains"] is null ? "failed" : "ok", (string)got["status"]);
            if (row["domains"] is { } domains)
            {
                Assert.Equal(domains.ToJsonString(), got["domains"].ToJsonString());
            }

            return;
        }

        if (row["count"] is { } count)
        {
            JsonNode got = await Csp.RunJson("solve", file, "--count");
            Assert.Equal((double)count, (double)got["count"]);
        }

        if (row["objective"] is { } objective)
        {
            JsonNode got = await Csp.RunJson("solve", file);
            Assert.Equal((double)objective, (double)got["objective"]);
        }
    }

    [Theory]
    [MemberData(nameof(EdgeCases))]
    public async Task Every_algorithm_counts_an_edge_case_as_its_comment_says(string name)
    {
        string file = Repository.TestData($"edge-cases/{name}");
        string count = Regex.Match(File.ReadAllText(file), @"Solutions: (\d+)").Groups[1].Value;
        foreach (string algorithm in Catalogue.Algorithms.Keys)
        {
            JsonNode got = await Csp.RunJson("solve", file, "--count", "--algorithm", algorithm);
            Assert.Equal($"{algorithm} {count}", $"{algorithm} {got["count"]}");
        }
    }

    [Theory]
    [InlineData("backtracking", 46_752, 15_720, 1_297_558)]
    [InlineData("backjumping", 41_862, 14_032, 1_131_942)]
    [InlineData("cbj", 41_128, 13_762, 1_099_796)]
    [InlineData("fc", 13_024, 1_724, 242_174)]
    [InlineData("pla", 25_882, 1_068, 496_455)]
    [InlineData("fla", 35_323, 868, 661_017)]
    public async Task The_queens_table_is_reproduced_exactly(
        string algorithm,
        long checks,
        long nodes,
        long checksForTen
    )
    {
        CompleteSolver solver = Catalogue.Algorithms[algorithm](null, null);
        foreach (Problem eight in new[] { Problems.Queens(8), Repository.Example("queens8"), QueensByPredicates(8) })
        {
            Result result = solver.Count(eight);
            Assert.Equal(92, result.Count);
            Assert.Equal((checks, nodes), (result.Statistics.Checks, result.Statistics.Nodes));
        }

        JsonNode ten = await Csp.RunJson("solve", "queens:10", "--count", "--algorithm", algorithm);
        Assert.Equal(724, (int)ten["count"]);
        Assert.Equal(checksForTen, (long)ten["statistics"]["checks"]);
    }

    [Fact]
    public void After_three_queens_full_look_ahead_empties_the_last_column()
    {
        Propagation left = Inference.FullLookAhead.Propagate(Problems.Queens(8), ("X1", 1), ("X2", 3), ("X3", 5));
        Assert.Equal(
            "Failed: X1 ∈ {1}, X2 ∈ {3}, X3 ∈ {5}, X4 ∈ {7, 8}, X5 ∈ {2}, X6 ∈ {4}, X7 ∈ {6}, X8 ∈ {}",
            left.ToString()
        );
    }

    [Fact]
    public void After_five_queens_the_first_jump_is_from_X6_to_X4()
    {
        Jumped jump = new Backjumping().Trace(Problems.Queens(8)).Events.OfType<Jumped>().First();
        Assert.Equal("X6 X4 X1,X2,X3,X4", $"{jump.From} {jump.To} {string.Join(',', jump.ConflictSet)}");
    }

    [Fact]
    public void Eliminating_B_joins_to_four_rows_and_projects_to_three()
    {
        var solver = new VariableElimination { Order = EliminationOrder.Fixed("B") };
        Eliminated step = solver.Trace(Problems.Abc()).Events.OfType<Eliminated>().First();
        Assert.Equal(4, step.Joined.Count);
        Assert.Equal(["1 3", "1 4", "2 4"], step.Projected.Rows.Select(row => string.Join(' ', row)));
    }

    [Fact]
    public void The_lectures_order_of_arcs_replays_step_by_step()
    {
        var network = new ConstraintNetwork(Problems.Abc());
        Revise("A", "A<B", leaves: "{1, 2, 3}", toDo: 3);
        Revise("B", "A<B", leaves: "{2, 3, 4}", toDo: 2);
        Revise("B", "B<C", leaves: "{2, 3}", toDo: 2);
        Revise("A", "A<B", leaves: "{1, 2}", toDo: 1);
        Revise("C", "B<C", leaves: "{3, 4}", toDo: 0);
        Expect.Refusal("not in the to-do set", () => network.Revise("A", "A < B"));

        void Revise(string variable, string constraint, string leaves, int toDo)
        {
            Assert.Equal(leaves, $"{network.Revise(variable, constraint)[variable]}");
            Assert.Equal(toDo, network.ToDo.Count);
        }
    }

    [Fact]
    public async Task The_triangle_is_arc_consistent_and_path_consistency_refutes_it()
    {
        Assert.Equal("ok", await Status("ac3"));
        Assert.Equal("ok", await Status("strong:2"));
        Assert.Equal("failed", await Status("path"));
        Assert.Equal("failed", await Status("strong:3"));

        static async Task<string> Status(string level)
        {
            JsonNode got = await Csp.RunJson("propagate", Repository.Data("triangle.csp"), "--level", level);
            return (string)got["status"];
        }
    }

    [Fact]
    public void A_dynamic_order_meets_16_pairs_and_8_total_assignments()
    {
        SearchTrace trace = new Backtracking { VariableOrder = VariableOrder.From(Next) }.TraceAll(Problems.Abc());
        var tree = new SearchTree(Steps.Of(trace.Events));
        Assert.Equal([1, 4, 16, 8], tree.Nodes.CountBy(node => node.Depth).Select(level => level.Value));

        static Variable Next(SearchState state) =>
            state.Depth switch
            {
                0 => state.Problem["B"],
                1 => state.Problem[state.ValueOf(state.Problem["B"]) <= 2 ? "A" : "C"],
                _ => state.Unassigned.First(),
            };
    }

    [Theory]
    [InlineData("SEND + MORE = MONEY", false, 1)]
    [InlineData("SEND + MORE = MONEY", true, 25)]
    [InlineData("TWO + TWO = FOUR", false, 7)]
    [InlineData("TWO + TWO = FOUR", true, 19)]
    [InlineData("OTTO + DUE = DIECI", false, 0)]
    public void Both_models_of_a_cryptarithm_have_its_solutions(string sum, bool leadingZeros, int count)
    {
        Assert.Equal(count, Count(Problems.Cryptarithm(sum, carries: true, leadingZeros)));
        Assert.Equal(count, Count(Problems.Cryptarithm(sum, carries: false, leadingZeros)));
    }

    [Theory]
    [InlineData(true, 18)]
    [InlineData(false, 8)]
    public void Both_models_of_the_crossword_have_its_fillings(bool repeats, int count)
    {
        const string grid = "..#/.../#..";
        string[] words = "AS FUN GO IT NAG NO IN TAD TO IF SAG DO LA AT NUT IS NUL".Split(' ');
        Assert.Equal(count, Count(Problems.CrosswordByWords(grid, words, repeats)));
        Assert.Equal(count, Count(Problems.CrosswordByLetters(grid, words, repeats)));
    }

    [Fact]
    public void The_builders_agree_with_the_files()
    {
        Agree("abc", Problems.Abc());
        Agree("chain", Problems.Chain());
        Agree("delivery", Problems.DeliveryRobot());
        Agree("australia", Problems.Australia());
        Agree("map5", Problems.FiveRegions());
        Assert.Equal(1024, Problems.DeliveryRobot().WorldCount);
        Assert.Equal(4, Count(Problems.QueensOnSquares(6)));
        Assert.Equal(Count(Problems.TourByActivity()), Count(Problems.TourByDay()));

        static void Agree(string file, Problem built) => Assert.Equal(Named(Repository.Example(file)), Named(built));

        static string[] Named(Problem problem) =>
            [.. new Backtracking().Enumerate(problem).Select(solution => $"{solution}")];
    }

    private static int Count(Problem problem) => (int)new AutoSolver().Count(problem).Count;

    private static Problem QueensByPredicates(int n)
    {
        var problem = new Problem();
        Variable<int>[] queens = [.. Enumerable.Range(1, n).Select(i => problem.Variable($"X{i}", 1, n))];
        foreach (var a in queens)
        {
            foreach (var b in queens.Skip(a.Index + 1))
            {
                problem.Require(a, b, (p, q) => p != q && Math.Abs(p - q) != b.Index - a.Index);
            }
        }

        return problem;
    }
}
