using System.Text.RegularExpressions;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>Every notebook, in the real kernel.</summary>
[Collection(Kernels.Name)]
public class CourseTests(BuiltCourse course)
{
    public static TheoryData<string> Names => [.. BuiltCourse.Names];

    [Theory]
    [InlineData(true, BuiltCourse.English)]
    [InlineData(false, BuiltCourse.Italian)]
    public async Task Every_notebook_runs_clean(bool solutions, string locale)
    {
        string outcome = solutions ? "passed" : "not attempted";
        foreach (string name in BuiltCourse.Names)
        {
            Notebook notebook = await course.Executed(name, solutions, locale);

            Assert.All(notebook.Cells, cell => AssertClean(cell, outcome));
            string[] summary = notebook.Cells[^1].Outputs.Shown().Split('\n');
            Assert.Equal(ExercisesOf(notebook).Select((id, i) => $"{i + 1}. {id}: {outcome}"), summary[1..]);
            NotebookCell setup = notebook.Cells.First(cell => cell.IsCode);
            Assert.InRange(setup.Outputs.Single().ToJsonString().Length, 1, 30_000);
            Assert.DoesNotContain("Runs done", notebook.ToJson());
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task The_Italian_culture_changes_no_drawing(string name)
    {
        Notebook english = await course.Executed(name, solutions: true, BuiltCourse.English);
        Notebook italian = await course.Executed(name, solutions: false, BuiltCourse.Italian);

        Assert.Equal(Drawings(english), Drawings(italian));
    }

    /// <summary>
    /// Bold text with a digit in it quotes the output above, word for word. Any other number of two digits or more must
    /// be in the code or the output above or below, unless it is a year in brackets, a heading's, or a notebook's.
    /// </summary>
    [Theory]
    [MemberData(nameof(Names))]
    public async Task The_numbers_in_the_prose_are_those_of_the_outputs(string name)
    {
        Notebook notebook = await course.Executed(name, solutions: false, BuiltCourse.Italian);

        string[] unfounded =
        [
            .. from prose in notebook.Cells
            where prose.IsMarkdown
            from claim in UnfoundedClaims(notebook, prose)
            select $"cell {prose.Number}: {claim}",
        ];

        Assert.True(unfounded is [], string.Join("\n", unfounded.Distinct()));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_notebook_is_committed_as_the_syllabus_asks(string name)
    {
        Notebook notebook = Notebook.Load(Repository.At("notebooks", $"{name}.ipynb"));
        NotebookCell[] code = [.. notebook.Cells.Where(cell => cell.IsCode)];

        Assert.Equal(TestKernel.Setup, code[0].Source);
        Assert.DoesNotContain(code[1..], cell => cell.Source.Contains("#!") || cell.Source.Contains("#r "));
        Assert.Empty(code.SelectMany(cell => cell.Outputs));
        Assert.All(code, cell => Assert.Equal(cell.Tag, CheckerCalls.In(cell.Source).SingleOrDefault()));

        // Polyglot Notebooks replaces the metadata, tags included, of a code cell that names no kernel.
        const string namesTheKernel = @"""polyglot_notebook"": \{\s*""kernelName"": ""csharp""";
        Assert.Equal(code.Length, Regex.Count(notebook.ToJson(), namesTheKernel));

        if (name != "00-start-here")
        {
            Assert.InRange(code.Count(cell => cell.Exercise is not null), 5, int.MaxValue);
            Assert.Contains(notebook.Cells, cell => cell.Source.Contains("(implement)"));
        }
    }

    [Fact]
    public void Each_exercise_has_one_reference_answer()
    {
        string[] answers = Directory.GetFiles(Repository.At("notebooks", "solutions"));
        var exercises = Repository.Course.Notebooks.SelectMany(path => ExercisesOf(Notebook.Load(path)));

        Assert.Equal(answers.Select(Path.GetFileNameWithoutExtension).Order(), exercises.Order());
    }

    private static IEnumerable<string> ExercisesOf(Notebook notebook) =>
        notebook.Cells.Select(cell => cell.Exercise).OfType<string>();

    private static void AssertClean(NotebookCell cell, string outcome)
    {
        Assert.DoesNotContain(cell.Outputs, output => $"{output["output_type"]}" == "error");
        Assert.DoesNotContain(cell.Outputs, output => $"{output["name"]}" == "stderr");
        Assert.DoesNotContain("time budget ran out", cell.Outputs.Shown());
        Assert.DoesNotContain("dni-", cell.Outputs.Shown("text/html"));

        string verdict = Regex.Match(cell.Outputs.Shown(), @"Exercise \S+: [a-z ]+\.").Value;
        Assert.Equal(cell.Exercise is null ? "" : $"Exercise {cell.Exercise}: {outcome}.", verdict);
    }

    private static IEnumerable<string> Drawings(Notebook notebook)
    {
        var outputs = notebook.Cells.Where(cell => cell.Exercise is null).SelectMany(cell => cell.Outputs);
        return Regex.Matches(outputs.Shown("text/html"), "<svg.*?</svg>").Select(svg => svg.Value);
    }

    private static IEnumerable<string> UnfoundedClaims(Notebook notebook, NotebookCell prose)
    {
        NotebookCell[] above = [.. notebook.Cells.Take(prose.Number - 1).Reverse().TakeWhile(cell => cell.IsCode)];
        var fromNextCode = notebook.Cells.Skip(prose.Number).SkipWhile(cell => cell.IsMarkdown);
        NotebookCell[] below = [.. fromNextCode.TakeWhile(cell => cell.IsCode)];
        string outputAbove = above.SelectMany(cell => cell.Outputs).Shown();
        string outputBelow = below.SelectMany(cell => cell.Outputs).Shown();
        string around = string.Join(
            "\n",
            [outputAbove, outputBelow, .. above.Concat(below).Select(cell => cell.Source)]
        );

        const string exempt = @"^# .*|\[.*?\]\(.*?\)|\b(19|20)\d\d\)|([Nn]otebooks?|Exercise) \d\d|10[⁰¹²³⁴⁵⁶⁷⁸⁹^]+";
        string text = Regex.Replace(prose.Source, exempt, "", RegexOptions.Multiline);
        var quotes = Regex.Matches(text, @"\*\*(.+?)\*\*").Select(bold => bold.Groups[1].Value);
        var numbers = Regex.Matches(text, @"(?<!\w)\d+(,\d{3})*(\.\d+)?").Select(number => number.Value);
        return
        [
            .. quotes.Where(quote => quote.Any(char.IsAsciiDigit) && !Occurs(quote, outputAbove)),
            .. numbers.Where(number => number.Length > 1 && !Occurs(number, around)),
        ];
    }

    /// <summary>Part of a longer number does not count.</summary>
    private static bool Occurs(string quote, string text) =>
        Regex.IsMatch(text, $@"(?<!\d[,.]?){Regex.Escape(quote)}(?![,.]?\d)");
}
