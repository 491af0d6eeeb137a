using System.Text;

namespace CspNotebooks.Tests;

public class ReaderTests
{
    private const string Project = """
        PRECEDENCE RELATIONS:
        jobnr.
        1 1 1 3
        2 1 1 3
        3 1 0
        ***
        REQUESTS/DURATIONS:
        ---
        1 1 2 2
        2 1 3 2
        3 1 0 0
        ***
        RESOURCEAVAILABILITIES:
        R 1
        3
        ***
        """;

    /// <summary>A filled grid made by shifting rows, with every third cell blank.</summary>
    private static readonly string Cells = string.Concat(Enumerable.Range(0, 81).Select(i => Cell(i / 9, i % 9)));

    private static readonly string[] Rows = [.. Cells.Chunk(9).Select(row => new string(row))];

    public static TheoryData<string, int> SudokuLayouts =>
        new()
        {
            { Cells, 1 },
            { $"{Cells}\r\n{Cells.Replace('.', '0')}\r\n", 2 },
            { $"The 2 best puzzles of 2024, by a friend\n\n{Cells}\n{Cells}", 2 },
            { $"Grid 01\n{string.Join('\n', Rows)}\nGrid 02\n{string.Join('\n', Rows)}", 2 },
            { $"{string.Join('\n', Rows)}\n========\n{string.Join('\n', Rows)}", 2 },
            { $"[Puzzle]\n#A someone\n{string.Join('\n', Rows.Select(Spaced))}", 1 },
            { string.Join("\n---+---+---\n", Rows.Select(Ruled).Chunk(3).Select(band => string.Join('\n', band))), 1 },
        };

    [Theory]
    [MemberData(nameof(SudokuLayouts))]
    public void A_Sudoku_is_read_in_any_layout(string text, int puzzles)
    {
        var read = ProblemFile.Parse(text).Problems.Select(puzzle => string.Concat(puzzle.Variables.Select(Given)));
        Assert.Equal(Enumerable.Repeat(Cells, puzzles), read);

        static string Given(Variable cell) => cell.Domain.Size == 1 ? $"{cell.Domain.First()}" : ".";
    }

    [Fact]
    public void A_short_Sudoku_among_good_ones_is_an_error_and_is_not_skipped() =>
        Assert.Equal(2, Assert.Throws<InputException>(() => ProblemFile.Parse($"{Cells}\n{Cells[1..]}\n{Cells}")).Line);

    [Theory]
    [InlineData("c hello\np cnf 3 2\n1 -2\n0 2 3 0\n%\n0\n", 4)]
    [InlineData("p cnf 2 1\n1\t2", 3)]
    [InlineData("p cnf 2 1\n0", 0)]
    [InlineData("p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2", 12)]
    public void A_DIMACS_file_has_so_many_solutions(string text, int count) =>
        Assert.Equal(count, new AutoSolver().Count(InThreeColours(text).Problems[0]).Count);

    [Theory]
    [InlineData("p cnf 2 1\n1 3 0", 2)]
    [InlineData("p cnf 2 1\n\n1 x 0", 3)]
    [InlineData("p edge 2 1\ne 1 3", 2)]
    [InlineData("p edge 2 1\ne 1", 2)]
    public void A_mistake_in_a_DIMACS_file_gets_its_line(string text, int line) =>
        Assert.Equal(line, Assert.Throws<InputException>(() => InThreeColours(text)).Line);

    [Theory]
    [InlineData("# two jobs\n2 2\n0 3 1 2\n1 4 0 1\n", "jobshop", "Optimal, with objective 6")]
    [InlineData("A title\n+++\n 2 2\n1 3 2 2\n2 4 1 1\n+++ EOF", "jobshop", "Optimal, with objective 6")]
    [InlineData("order 2\n-1 0\n-1 -1\n", "latin", "A solution")]
    [InlineData(Project, "rcpsp", "Optimal, with objective 5")]
    public void A_schedule_or_a_square_is_told_by_its_content(string text, string format, string result)
    {
        ProblemFile file = ProblemFile.Parse(text);
        Assert.Equal(format, file.Format);
        Assert.Equal(result, $"{new AutoSolver().Solve(file.Problems[0])}");
    }

    [Theory]
    [InlineData("2 2\n0 3 1 2\n", 1, "ends after 1")]
    [InlineData("1 2\n0 3 5 2\n", 2, "no machine 5")]
    [InlineData("2 2\n0 3 1 2\n1 4 0\n", 3, "3 numbers")]
    [InlineData("1 2\n0 3 1 2\n1 4 0 1\n", 3, "more jobs")]
    [InlineData("order 2\n0 1\n2 -1\n", 3, "from 0 to 1")]
    [InlineData("order 2\n0 1\n", 2, "needs 2 rows")]
    [InlineData(
        "PRECEDENCE RELATIONS:\n1 3 0\n*\nREQUESTS/DURATIONS:\n1 1 0 0\n*\nRESOURCEAVAILABILITIES:\n1\n",
        2,
        "several modes"
    )]
    public void A_mistake_in_a_schedule_or_a_square_gets_its_line(string text, int line, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => ProblemFile.Parse(text));
        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void A_file_is_read_in_the_encodings_that_editors_save(string encoding)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.At("model.txt"), "Città :: 1..2\r\n", Encoding.GetEncoding(encoding));
        Assert.Equal("Città", Problem.Load(scratch.At("model.txt")).Variables[0].Name);
    }

    private static ProblemFile InThreeColours(string text) => ProblemFile.Parse(text, new ReadOptions { Colours = 3 });

    private static string Cell(int row, int column) =>
        (row + column) % 3 == 0 ? "." : $"{Draw.SudokuDigit(row, column)}";

    private static string Spaced(string row) => string.Join(' ', row.AsEnumerable());

    private static string Ruled(string row) => $"{row[..3]}|{row[3..6]}|{row[6..]}";
}
