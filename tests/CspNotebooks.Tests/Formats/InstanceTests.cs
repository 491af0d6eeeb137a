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
            int[][] grids = [.. puzzles.SelectMany(puzzle => puzzle["solutions"].AsArray()).Select(grid => grid.AsObject().Select(cell => (int)cell.Value).ToArray())];
            Assert.All(grids, grid => Assert.All(
                new Func<int, int>[] { i => i / 9, i => i % 9, i => (i / 27 * 3) + (i % 9 / 3) }, unit => Assert.Equal(81, grid.Select((digit, i) => (digit, unit(i))).Distinct().Count())));
            Assert.All(file, row => Assert.Equal(row.Answer, row.Question switch
            {
                "puzzle-count" => $"{puzzles.Length}",
                "unique-solution" => puzzles.All(puzzle => (int)puzzle["count"] == 1) ? "yes" : "no",
                "satisfiable" => grids.Length > 0 ? "yes" : "no",
                _ => $"{grids.Sum(grid => (100 * grid[0]) + (10 * grid[1]) + grid[2])}",
            }));
        }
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
            Result result = question == "satisfiable" ? solver.Find(Problem.Load(path)) : solver.Count(Problem.Load(path));
            if (result.StoppedBy is null)
            {
                answered++;
                Assert.Equal((path, answer), (path, question != "satisfiable" ? $"{result.Count}" : result.Solution is null ? "no" : "yes"));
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
            JsonNode got = (await Csp.Run(["solve", path, "--words", Repository.Instance(task[1]), "--algorithm", algorithm, "--json", .. task[0] == "satisfiable" ? [] : new[] { "--count" }])).Json;
            Assert.Equal((path, question, answer), (path, question, $"{got["count"] ?? ((string)got["status"] == "satisfiable" ? "yes" : "no")}"));
        }
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("fc-nogoods")]
    [InlineData("domain-splitting")]
    public async Task The_CNF_files_give_their_counts(string algorithm)
    {
        foreach (var (path, _, answer) in Repository.Answers("cnf").Where(row => row.Question == "solution-count" && (algorithm == "fc-nogoods" || !row.Path.Contains("aim-100"))))
        {
            Assert.Equal((path, answer), (path, $"{(await Csp.Run("solve", path, "--count", "--algorithm", algorithm, "--variable-order", "dom-wdeg", "--json")).Json["count"]}"));
        }
    }

    [Fact]
    public async Task The_newspaper_grid_is_filled_from_the_system_word_list()
    {
        const string list = "/usr/share/dict/american-english";
        Repository.Need(File.Exists(list), "wamerican is not installed.");
        string[] slots = [.. (await Csp.Run("solve", Repository.Data("newspaper.txt"), "--words", list, "--json"))
            .Json["solutions"][0].AsObject().Select(slot => (string)slot.Value)];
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
            Assert.All(result.Solutions, solution => Assert.All(result.Problem.Constraints, constraint => Assert.True(constraint.Holds(solution.World))));
            answered += result.StoppedBy is null ? 1 : 0;
            Assert.True(result.StoppedBy is not null || answer == (question == "optimum" ? $"{result.Objective}" : result.Solution is null ? "no" : "yes"), path);
        }

        Assert.InRange(answered, least, int.MaxValue);
    }

    [Theory]
    [InlineData(5, "satisfiable")]
    [InlineData(4, "unsatisfiable")]
    public async Task The_queen_graph_needs_five_colours(int colours, string status) =>
        Assert.Equal(status, (string)(await Csp.Run("solve", Repository.Instance("colouring/queen5_5.col"), "--colours", $"{colours}", "--json")).Json["status"]);
}
