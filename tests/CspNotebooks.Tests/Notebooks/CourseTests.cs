using System.Text.RegularExpressions;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>Every notebook, in the real kernel.</summary>
[Collection(Kernels.Name)]
public class CourseTests(BuiltCourse course)
{
    public static TheoryData<string> Names => BuiltCourse.Names;

    [Theory]
    [InlineData(true, BuiltCourse.English)]
    [InlineData(false, BuiltCourse.Italian)]
    public async Task Every_notebook_runs_clean(bool solutions, string locale)
    {
        foreach (string name in Repository.Course.Notebooks.Select(Path.GetFileNameWithoutExtension))
        {
            Notebook notebook = await course.Executed(name, solutions, locale);
            Assert.All(notebook.Cells, cell =>
            {
                Assert.DoesNotContain(cell.Outputs, output => $"{output["output_type"]}" == "error" || $"{output["name"]}" == "stderr");
                Assert.DoesNotContain("time budget ran out", cell.Outputs.Shown());
                Assert.DoesNotContain("dni-", cell.Outputs.Shown("text/html"));
                Assert.Equal(
                    cell.Exercise is null ? "" : $"Exercise {cell.Exercise}: {(solutions ? "passed" : "not attempted")}.", Regex.Match(cell.Outputs.Shown(), @"Exercise \S+: [a-z ]+\.").Value);
            });
            string[] ids = [.. notebook.Cells.Select(cell => cell.Exercise).OfType<string>()];
            Assert.Equal(ids.Select((id, i) => $"{i + 1}. {id}: {(solutions ? "passed" : "not attempted")}"), notebook.Cells[^1].Outputs.Shown().Split('\n')[1..]);
            Assert.InRange(notebook.Cells.First(cell => cell.IsCode).Outputs.Single().ToJsonString().Length, 1, 30_000);
            Assert.DoesNotContain("Runs done", notebook.ToJson());
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task The_Italian_culture_changes_no_drawing(string name)
    {
        async Task<IEnumerable<string>> Drawings(string locale) =>
            Regex.Matches((await course.Executed(name, locale == BuiltCourse.English, locale)).Cells.Where(cell => cell.Exercise is null).SelectMany(cell => cell.Outputs).Shown("text/html"), "<svg.*?</svg>").Select(svg => svg.Value);
        Assert.Equal(await Drawings(BuiltCourse.English), await Drawings(BuiltCourse.Italian));
    }

    /// <summary>
    /// Bold text with a digit in it quotes the output above, word for word. Any other number of two digits or more must
    /// be in the code or the output above or below, unless it is a year in brackets, a heading's, or a notebook's.
    /// </summary>
    [Theory]
    [MemberData(nameof(Names))]
    public async Task The_numbers_in_the_prose_are_those_of_the_outputs(string name)
    {
        NotebookCell[] cells = [.. (await course.Executed(name, false, BuiltCourse.Italian)).Cells];
        List<string> unfounded = [];
        foreach (NotebookCell prose in cells.Where(cell => cell.IsMarkdown))
        {
            NotebookCell[] above = [.. cells.Take(prose.Number - 1).Reverse().TakeWhile(cell => cell.IsCode)], below = [.. cells.Skip(prose.Number).TakeWhile(cell => cell.IsCode)];
            string text = Regex.Replace(prose.Source, @"^# .*|\[.*?\]\(.*?\)|\b(19|20)\d\d\)|[Nn]otebooks? \d\d|10[⁰¹²³⁴⁵⁶⁷⁸⁹]+", "", RegexOptions.Multiline);
            string output = above.SelectMany(cell => cell.Outputs).Shown();
            string around = $"{output}\n{below.SelectMany(cell => cell.Outputs).Shown()}\n{string.Join("\n", above.Concat(below).Select(cell => cell.Source))}";
            unfounded.AddRange(Regex.Matches(text, @"\*\*(.+?)\*\*").Select(bold => bold.Groups[1].Value).Where(quote => quote.Any(char.IsAsciiDigit) && !Quotes(output, quote))
                .Concat(Regex.Matches(text, @"(?<!\w)\d+(,\d{3})*(\.\d+)?").Select(number => number.Value).Where(number => number.Length > 1 && !Quotes(around, number)))
                .Select(claim => $"cell {prose.Number}: {claim}"));
        }

        Assert.True(unfounded is [], string.Join("\n", unfounded.Distinct()));

        static bool Quotes(string output, string quote) => Regex.IsMatch(output, $@"(?<!\d[,.]?){Regex.Escape(quote)}(?![,.]?\d)");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_notebook_is_committed_as_the_syllabus_asks(string name)
    {
        Notebook notebook = Notebook.Load(Repository.At("notebooks", $"{name}.ipynb"));
        NotebookCell[] code = [.. notebook.Cells.Where(cell => cell.IsCode)];
        Assert.Equal("#!import setup.dib", code[0].Source);
        Assert.DoesNotContain(code[1..], cell => cell.Source.Contains("#!") || cell.Source.Contains("#r "));
        Assert.Empty(code.SelectMany(cell => cell.Outputs));
        Assert.All(code, cell => Assert.Equal(cell.Tag, CheckerCalls.In(cell.Source).SingleOrDefault()));

        // Polyglot Notebooks replaces the metadata, tags included, of a code cell that names no kernel.
        Assert.Equal(code.Length, Regex.Count(notebook.ToJson(), @"""polyglot_notebook"": \{\s*""kernelName"": ""csharp"""));
        Assert.True(name == "00-start-here" || (code.Count(cell => cell.Exercise is not null) >= 5 && notebook.Cells.Any(cell => cell.Source.Contains("(implement)"))));
        Assert.All(
            notebook.Cells.SelectMany(cell => Regex.Matches(cell.Source, @"\]\((\S+\.ipynb)\)")), link => Assert.True(File.Exists(Repository.At("notebooks", link.Groups[1].Value))));
    }

    [Fact]
    public void Each_exercise_has_one_reference_answer() => Assert.Equal(
        Directory.GetFiles(Repository.At("notebooks", "solutions")).Select(Path.GetFileNameWithoutExtension).Order(),
        Repository.Course.Notebooks.SelectMany(path => Notebook.Load(path).Cells).Select(cell => cell.Exercise).OfType<string>().Order());
}
