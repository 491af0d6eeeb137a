using System.Text;
using System.Text.RegularExpressions;

namespace CspNotebooks.Tests;

/// <summary>
/// Every reader, on files as people save them, and on files that are cut or garbled. CSP_FUZZ sets how many of those.
/// </summary>
public class DamagedInputTests
{
    private static readonly Dictionary<string, string> Samples = new()
    {
        ["csp"] = """
            Città, B :: 1..4
            C :: [red, blue]
            Città + 2 * B <= 9 or not (C = red)
            alldifferent([Città, B])
            cumulative([B, 1], [2, 1], [1, 1], 1)
            cost([B], [[1, 2.5], [2, inf]])
            minimize abs(B - 3)

            """,
        ["col"] = "c città\np edge 12 3\ne 1 2\ne 2 3\ne 3 12\n",
        ["cnf"] = "c città\np cnf 12 3\n1 -2 0\n2 3 0\n-1 -12 0\n",
        ["sudoku"] = Square(9, "", SudokuCell),
        ["latin"] = "order 12\n" + Square(12, " ", (row, column) => row == 0 ? -1 : (row + column) % 12),
        ["jobshop"] = "2 2\n0 3 1 2\n1 4 0 11\n",
        ["rcpsp"] = """
            PRECEDENCE RELATIONS:
            jobnr.
            1 1 1 3
            2 1 1 3
            3 1 0
            ***
            REQUESTS/DURATIONS:
            ---
            1 1 2 7
            2 1 3 5
            3 1 0 0
            ***
            RESOURCEAVAILABILITIES:
            R 1
            12
            ***

            """,
        ["wcsp"] = "tiny 3 2 3 50\n2 2 2\n1 0 0 1\n0 3\n2 1 2 -1 salldiff var 50\n2 0 1 20 2\n0 1 4\n1 0 12\n",
        ["fzn"] = """
            array [1..2] of int: w = [1, -2];
            var 1..4: x :: output_var;
            var {1, 3}: y;
            var bool: b;
            constraint int_lin_le(w, [x, y], 0);
            constraint int_eq_reif(x, 2, b);
            solve :: int_search([x, y], first_fail, indomain_min, complete) maximize x;

            """,
    };

    private const string Keywords =
        @"\b(or|not|alldifferent|cumulative|cost|inf|minimize|abs|p|e|edge|cnf|order|salldiff|var)\b";

    private static readonly string[] Splinters =
        "-|0|-1|99|2147483648|99999999999999999999|1e9|.|..|,|;|(|)|[|]|{|\n| |%|#|::|=|é|\u0663|\ud83d|p|e".Split('|');

    public static TheoryData<string> Formats => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void However_it_was_saved_a_file_means_the_same(string format)
    {
        using var scratch = new Scratch();
        string text = Samples[format];
        string path = scratch.At($"file.{format}");
        List<string> typed =
        [
            text,
            text.Replace("\n", "\r\n"),
            text.Replace(' ', '\t'),
            "\n" + text.Replace("\n", " \n\n"),
            text.TrimEnd(),
        ];
        if (format != "fzn")
        {
            typed.AddRange(
                $"My first problem\n{text}",
                Regex.Replace(text, Keywords, word => word.Value.ToUpperInvariant())
            );
        }

        Encoding[] encodings =
        [
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.Latin1,
        ];
        string meaning = Meaning(Read(text, format));
        foreach (Encoding encoding in encodings)
        {
            foreach (string variant in typed)
            {
                File.WriteAllText(path, variant, encoding);
                Assert.Equal(meaning, Meaning(ProblemFile.Load(path)));
            }
        }
    }

    [Theory]
    [InlineData("Exercise 3: Anna's map or chart", true, 2)]
    [InlineData("Flag and Other", false, 0)]
    [InlineData("Third,", false, 4)]
    [InlineData("Third :: 1..3", false, 6)]
    public void A_first_line_is_a_title_only_if_it_cannot_belong_to_the_model(string line, bool title, int count)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("model.csp", $"\n{line}\nFlag, Other :: 0..1\nFlag < Other or Flag > Other\n");
        ProblemFile file = ProblemFile.Load(path);
        Assert.Equal(title, file.Warnings.Any(warning => warning.Contains("line 2")));
        Assert.Equal(count, new AutoSolver().Count(file.Problems[0]).Count);
    }

    /// <summary>The notation has no count and no end mark, so a cut can leave a whole, smaller model.</summary>
    [Theory]
    [MemberData(nameof(Formats))]
    public void A_cut_file_is_refused_or_warned_of_unless_nothing_was_lost(string format)
    {
        string whole = Samples[format];
        string meaning = Meaning(Read(whole, format));
        for (int length = 0; length < whole.Length; length++)
        {
            ProblemFile cut = ReadOrRefuse(whole[..length], format);
            bool isSilent = cut is { Warnings.Count: 0 };
            Assert.True(format == "csp" || !isSilent || Meaning(cut) == meaning, whole[..length]);
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_garbled_file_is_read_or_refused_and_never_crashes(string format)
    {
        var random = new Random(8);
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("CSP_FUZZ"), out int given) ? given : 400;
        int read = 0;
        for (int round = 0; round < rounds; round++)
        {
            string text = Samples[format];
            for (int edits = 1 + random.Next(3); edits > 0; edits--)
            {
                text = Garble(text, random);
            }

            string stated = round % 4 == 0 ? null : format;
            read += ReadOrRefuse(text, stated, solve: true) is null ? 0 : 1;
        }

        Assert.InRange(read, 1, rounds - 1);
    }

    [Theory]
    [InlineData("cnf", "p cnf 1000000000 1\n1 0\n")]
    [InlineData("cnf", "p cnf 1 1000000000\n1 0\n")]
    [InlineData("col", "p edge 1000000000 1\ne 1 2\n")]
    [InlineData("latin", "order 1000000000\n")]
    [InlineData("jobshop", "1000000000 1000000000\n0 1\n")]
    [InlineData("wcsp", "big 1000000000 2 0 9\n2\n")]
    [InlineData("wcsp", "big 1 2 1 9\n2\n1 0 0 1000000000\n0 1\n")]
    [InlineData("fzn", "array [1..1000000000] of int: a = [1];\nsolve satisfy;\n")]
    public void A_header_that_claims_a_billion_allocates_nothing(string format, string text)
    {
        Read(Samples[format], format);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<InputException>(() => Read(text, format));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
    }

    [Theory]
    [InlineData("csp", "A :: 1..2, ", "(", "A = 1")]
    [InlineData("csp", "A :: 1..2, ", "not ", "A = 1")]
    [InlineData("csp", "A :: 1..2, A = ", "-", "A")]
    [InlineData("csp", "A :: 0..1, ", "A -> ", "A")]
    [InlineData("csp", "A :: 0..1, 1 = ", "A * ", "A")]
    [InlineData("fzn", "solve :: ", "f(", "1")]
    public void Endless_nesting_is_refused(string format, string start, string level, string end) =>
        Assert.Throws<InputException>(() =>
            Read(start + string.Concat(Enumerable.Repeat(level, 50_000)) + end, format)
        );

    private static ProblemFile Read(string text, string format) =>
        ProblemFile.Parse(text, new ReadOptions { Format = format });

    private static ProblemFile ReadOrRefuse(string text, string format, bool solve = false)
    {
        try
        {
            ProblemFile file = Read(text, format);
            if (solve)
            {
                var budget = new Budget { Nodes = 50, Time = TimeSpan.FromSeconds(1) };
                new AutoSolver { Budget = budget }.Solve(file.Problems[0]);
            }

            return file;
        }
        catch (Exception error)
        {
            Assert.True(error is ModelException, $"{text.Replace("\n", "⏎")}\n{error}");
            return null;
        }
    }

    private static string Meaning(ProblemFile file) => string.Join('\n', file.Problems.SelectMany(Meaning));

    private static IEnumerable<string> Meaning(Problem problem) =>
        [
            .. problem.Variables.Select(x => $"{x} {x.Domain}"),
            .. problem.Constraints.Select(one => $"{one}"),
            $"{new AutoSolver().Solve(problem)}",
        ];

    /// <summary>Replaces a few characters by nothing, by another piece of the text, or by a splinter.</summary>
    private static string Garble(string text, Random random)
    {
        int at = random.Next(text.Length);
        int from = random.Next(text.Length);
        string patch = random.Next(4) switch
        {
            0 => "",
            1 => text[from..Math.Min(text.Length, from + random.Next(12))],
            _ => random.Pick(Splinters),
        };
        return text[..at] + patch + text[Math.Min(text.Length, at + random.Next(3))..];
    }

    private static string Square(int side, string separator, Func<int, int, object> cell)
    {
        var indices = Enumerable.Range(0, side);
        var rows = indices.Select(row => string.Join(separator, indices.Select(column => cell(row, column))));
        return string.Join("\n", rows) + "\n";
    }

    private static object SudokuCell(int row, int column) =>
        ((9 * row) + column) % 4 == 0 ? "." : Draw.SudokuDigit(row, column);
}
