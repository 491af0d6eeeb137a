using System.Text.Json.Nodes;

namespace CspNotebooks.Tests;

/// <summary>The public benchmark files in the folder that CSP_INSTANCES names, against their known answers.</summary>
public class InstanceTests
{
    [Fact]
    public async Task Every_Sudoku_file_gives_its_answers()
    {
        var files = Repository.Answers("sudoku").GroupBy(row => row.Path).ToArray();
        Assert.NotEmpty(files);
        foreach (var file in files)
        {
            JsonNode[] puzzles = (await Csp.Run("solve", file.Key, "--all", "--json")).Lines;
            int[][] grids = [.. puzzles.SelectMany(puzzle => puzzle["solutions"].AsArray()).Select(Digits)];
            Assert.All(grids, AssertIsSudoku);
            foreach (var (_, question, answer) in file)
            {
                string found = question switch
                {
                    "puzzle-count" => $"{puzzles.Length}",
                    "unique-solution" => YesOrNo(puzzles.All(puzzle => (int)puzzle["count"] == 1)),
                    "satisfiable" => YesOrNo(grids.Length > 0),
                    _ => $"{grids.Sum(grid => (100 * grid[0]) + (10 * grid[1]) + grid[2])}",
                };
                Assert.Equal((file.Key, question, answer), (file.Key, question, found));
            }
        }

        static int[] Digits(JsonNode grid) => [.. grid.AsObject().Select(cell => (int)cell.Value)];
    }

    [Fact]
    public async Task Clashing_givens_are_named_in_a_warning()
    {
        Csp run = await Csp.Run("solve", Repository.Instance("sudoku/easy.ss"), "--json");
        Assert.Equal("unsatisfiable", (string)run.Json["status"]);
        Assert.Matches("warning.*r2c6.*r8c6", run.Error);
    }

    [Fact]
    public void The_CNF_files_give_their_answers_wherever_a_budget_of_nodes_suffices()
    {
        var rows = Repository.Answers("cnf");
        var solver = new AutoSolver { Budget = new Budget { Nodes = 500_000 } };
        int answered = 0;
        foreach (var (path, question, answer) in rows)
        {
            Problem problem = Problem.Load(path);
            Result result = question == "satisfiable" ? solver.Find(problem) : solver.Count(problem);
            if (result.StoppedBy is null)
            {
                answered++;
                string found = question == "satisfiable" ? YesOrNo(result.Solution is not null) : $"{result.Count}";
                Assert.Equal((path, answer), (path, found));
            }
        }

        Assert.InRange(answered, rows.Length * 3 / 4, rows.Length);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("mac")]
    [InlineData("fc-cbj")]
    public async Task The_crosswords_give_their_answers(string algorithm)
    {
        var rows = Repository.Answers("crossword");
        Assert.NotEmpty(rows);
        foreach (var (path, question, answer) in rows)
        {
            string[] task = question.Split(" with ");
            string[] solve = ["solve", path, "--words", Repository.Instance(task[1]), "--algorithm", algorithm];
            JsonNode got = await Csp.RunJson(task[0] == "satisfiable" ? solve : [.. solve, "--count"]);
            string found = $"{got["count"] ?? YesOrNo((string)got["status"] == "satisfiable")}";
            Assert.Equal((path, question, answer), (path, question, found));
        }
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("fc-nogoods")]
    [InlineData("domain-splitting")]
    public async Task The_CNF_files_give_their_counts(string algorithm)
    {
        var counts = Repository.Answers("cnf").Where(row => row.Question == "solution-count");
        var inReach = counts.Where(row => algorithm == "fc-nogoods" || !row.Path.Contains("aim-100"));
        string[] options = ["--count", "--algorithm", algorithm, "--variable-order", "dom-wdeg"];
        foreach (var (path, _, answer) in inReach)
        {
            JsonNode got = await Csp.RunJson(["solve", path, .. options]);
            Assert.Equal((path, answer), (path, $"{got["count"]}"));
        }
    }

    [Fact]
    public async Task The_newspaper_grid_is_filled_from_the_system_word_list()
    {
        const string list = "/usr/share/dict/american-english";
        Repository.Need(File.Exists(list), "wamerican is not installed.");
        JsonNode got = await Csp.RunJson("solve", Repository.Data("newspaper.txt"), "--words", list);
        var slots = got["solutions"][0].AsObject().Select(slot => (string)slot.Value);
        Assert.Equal(76, slots.Intersect(File.ReadLines(list), StringComparer.OrdinalIgnoreCase).Count());
    }

    [Theory]
    [InlineData("jobshop", 6)]
    [InlineData("rcpsp", 8)]
    [InlineData("latin", 5)]
    public void Schedules_and_squares_give_their_answers_wherever_a_budget_of_nodes_suffices(string folder, int least)
    {
        int answered = 0;
        foreach (var (path, question, answer) in Repository.Answers(folder))
        {
            Result result = new AutoSolver { Budget = new Budget { Nodes = 8000 } }.Solve(Problem.Load(path));
            foreach (Solution solution in result.Solutions)
            {
                Assert.All(result.Problem.Constraints, constraint => Assert.True(constraint.Holds(solution.World)));
            }

            if (result.StoppedBy is null)
            {
                answered++;
                string found = question == "optimum" ? $"{result.Objective}" : YesOrNo(result.Solution is not null);
                Assert.Equal((path, answer), (path, found));
            }
        }

        Assert.InRange(answered, least, int.MaxValue);
    }

    [Theory]
    [InlineData(5, "satisfiable")]
    [InlineData(4, "unsatisfiable")]
    public async Task The_queen_graph_needs_five_colours(int colours, string status)
    {
        string graph = Repository.Instance("colouring/queen5_5.col");
        JsonNode got = await Csp.RunJson("solve", graph, "--colours", $"{colours}");
        Assert.Equal(status, (string)got["status"]);
    }

    private static string YesOrNo(bool truth) => truth ? "yes" : "no";

    /// <summary>No row, column or box has a digit twice.</summary>
    private static void AssertIsSudoku(int[] grid)
    {
        Func<int, int>[] units = [i => i / 9, i => i % 9, i => (i / 27 * 3) + (i % 9 / 3)];
        Assert.All(units, unit => Assert.Equal(81, grid.Select((digit, i) => (digit, unit(i))).Distinct().Count()));
    }
}
