using System.Text.RegularExpressions;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>The code samples and the links of the README and the docs.</summary>
[Collection(Kernels.Name)]
public class DocsTests
{
    /// <summary>Commands that take minutes: BuiltCourse and PackageTests run them, and .ci/run runs the tests.</summary>
    private static readonly string[] RunElsewhere = ["dotnet run --project lib/CspNotebooks.Cli -c Release -- build", "dotnet test", "dotnet pack", "dotnet tool install "];

    private static readonly string[] Pages = [Repository.At("README.md"), Repository.At("DEVELOPERS.md"), .. Directory.GetFiles(Repository.At("docs"), "*.md")];

    private static readonly ILookup<string, string> Samples = Pages
        .SelectMany(page => Regex.Matches(File.ReadAllText(page), @"^```(\w*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline))
        .ToLookup(sample => sample.Groups[2].Value.StartsWith("// lib/", StringComparison.Ordinal) ? "excerpt" : sample.Groups[1].Value, sample => sample.Groups[2].Value);

    [Fact]
    public void Every_sample_is_of_a_kind_that_is_run() => Assert.Equal(["csharp", "csp", "excerpt", "sh"], Samples.Select(kind => kind.Key).Order());

    [Fact]
    public void A_model_has_a_solution() => Assert.All(Samples["csp"], model => Assert.NotNull(new AutoSolver().Solve(Problem.Parse(model)).Solution));

    [Fact]
    public void An_excerpt_is_in_the_file_that_it_names() => Assert.All(Samples["excerpt"].Select(sample => sample.Split('\n', 2)), parts =>
        Assert.Contains(Regex.Replace(parts[1], @"\s", ""), Regex.Replace(File.ReadAllText(Repository.At(parts[0][3..])), @"\s", "")));

    [Fact]
    public async Task A_cell_runs_in_the_kernel()
    {
        using var kernel = new KernelProcess(Repository.Course.KernelPath(TextWriter.Null), Repository.Course.NotebookFolder);
        foreach (string code in Samples["csharp"].Prepend("#!import setup.dib"))
        {
            CellRun run = await kernel.Run(code, cancellation: TestContext.Current.CancellationToken);
            Assert.True(run.Error is null && run.Outputs.Shown() != "", $"{code}\n{run.Error}");
        }
    }

    [Fact]
    public async Task A_command_runs_in_a_new_course_folder()
    {
        using var scratch = new Scratch();
        await Csp.Run("new", scratch.Folder);
        scratch.Write("handed-in/one.ipynb", GradeTests.HandIn(""));
        foreach (string line in Samples["sh"].SelectMany(sample => sample.Split('\n', StringSplitOptions.RemoveEmptyEntries)).Where(line => !RunElsewhere.Any(line.StartsWith)))
        {
            Assert.StartsWith("csp ", line);
            Csp run = await Shell.Run(scratch.Folder, DotNet.Path, [typeof(Course).Assembly.Location, .. line.Split('#')[0].Trim().Split(' ')[1..]]);
            Assert.True(run.ExitCode == 0, $"{line}\n{run.Error}");
        }
    }

    [Fact]
    public void A_link_leads_to_a_file_and_its_heading() => Assert.All(Pages, page => Assert.All(Regex.Matches(File.ReadAllText(page), @"\]\((?!https:)([^)#]*)#?([^)]*)\)"), link =>
    {
        string target = link.Groups[1].Value == "" ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
        Assert.True(File.Exists(target), link.Value);
        Assert.True(link.Groups[2].Value == "" || Regex.IsMatch(File.ReadAllText(target), $"(?im)^#+ {link.Groups[2].Value.Replace('-', '.')}$"), link.Value);
    }));

    [Fact]
    public void The_glossary_leads_to_a_notebook_that_uses_the_term()
    {
        MatchCollection rows = Regex.Matches(File.ReadAllText(Repository.At("docs", "glossary.md")), @"(?m)^\| .* \| ([^,|]*).* \| \[\d\d\]\(\.\./(.*)\) \|$");
        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.True(File.ReadAllText(Repository.At(row.Groups[2].Value)).Replace("*", "").Contains(row.Groups[1].Value, StringComparison.OrdinalIgnoreCase), row.Value));
    }
}
