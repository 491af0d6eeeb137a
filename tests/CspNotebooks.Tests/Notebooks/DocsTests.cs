using System.Text.RegularExpressions;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>The code samples and the links of the README and the docs.</summary>
[Collection(Kernels.Name)]
public class DocsTests
{
    /// <summary>
    /// Commands that take minutes: BuiltCourse and PackageTests run them, and .ci/run runs the tests.
    /// </summary>
    private static readonly string[] RunElsewhere =
    [
        "dotnet run --project lib/CspNotebooks.Cli -c Release -- build",
        "dotnet test",
        "dotnet pack",
        "dotnet tool install ",
    ];

    private static readonly string[] Pages =
    [
        Repository.At("README.md"),
        Repository.At("DEVELOPERS.md"),
        .. Directory.GetFiles(Repository.At("docs"), "*.md"),
    ];

    private static readonly ILookup<string, string> Samples = Pages
        .SelectMany(SamplesOf)
        .ToLookup(sample => sample.Kind, sample => sample.Code);

    [Fact]
    public void Every_sample_is_of_a_kind_that_is_run() =>
        Assert.Equal(["csharp", "csp", "excerpt", "sh"], Samples.Select(kind => kind.Key).Order());

    [Fact]
    public void A_model_has_a_solution() =>
        Assert.All(Samples["csp"], model => Assert.NotNull(new AutoSolver().Solve(Problem.Parse(model)).Solution));

    [Fact]
    public void An_excerpt_is_in_the_file_that_it_names()
    {
        foreach (string sample in Samples["excerpt"])
        {
            string[] parts = sample.Split('\n', 2);
            string file = parts[0]["// ".Length..];
            string source = File.ReadAllText(Repository.At(file));
            Assert.True(Unspaced(source).Contains(Unspaced(parts[1])), sample);
        }

        static string Unspaced(string code) => Regex.Replace(code, @"\s", "");
    }

    [Fact]
    public async Task A_cell_runs_in_the_kernel()
    {
        using KernelProcess kernel = TestKernel.Start(Repository.Course.NotebookFolder);
        foreach (string code in Samples["csharp"].Prepend(TestKernel.Setup))
        {
            CellRun run = await kernel.Run(code, cancellation: TestContext.Current.CancellationToken);
            Assert.True(run.Error is null && run.Outputs.Shown() != "", $"{code}\n{run.Error}");
        }
    }

    [Fact]
    public async Task A_command_runs_in_a_new_course_folder()
    {
        using var scratch = Scratch.WithCourse();
        scratch.Write("handed-in/one.ipynb", GradeTests.HandIn(""));
        var lines = Samples["sh"].SelectMany(sample => sample.Split('\n', StringSplitOptions.RemoveEmptyEntries));

        foreach (string line in lines.Where(line => !RunElsewhere.Any(line.StartsWith)))
        {
            Assert.StartsWith("csp ", line);
            string[] words = line.Split('#')[0].Trim().Split(' ');
            Csp run = await Shell.Run(scratch.Folder, DotNet.Path, [Csp.Assembly, .. words[1..]]);
            Assert.True(run.ExitCode == 0, $"{line}\n{run.Error}");
        }
    }

    [Fact]
    public void A_link_leads_to_a_file_and_its_heading() => Assert.All(Pages, Headings.AssertLinksLeadSomewhere);

    private static IEnumerable<(string Kind, string Code)> SamplesOf(string page)
    {
        foreach (Match fenced in Regex.Matches(File.ReadAllText(page), @"(?ms)^```(?<language>\w*)\n(?<code>.*?)^```$"))
        {
            string code = fenced.Groups["code"].Value;
            bool isExcerpt = code.StartsWith("// lib/", StringComparison.Ordinal);
            yield return (isExcerpt ? "excerpt" : fenced.Groups["language"].Value, code);
        }
    }
}
