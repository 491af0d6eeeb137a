using System.Text.Json.Nodes;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>The packages, as someone without the checkout installs and uses them.</summary>
[Collection(Kernels.Name)]
public sealed class PackageTests(Feed feed) : IClassFixture<Feed>, IDisposable
{
    private readonly Scratch scratch = new();

    private string CourseFolder => scratch.At("il mio corso è qui");

    [Fact]
    public async Task The_installed_tool_writes_a_course_that_builds_and_never_overwrites()
    {
        string[] install = ["tool", "install", "CspNotebooks.Cli", "--version", feed.Version, "--source", feed.Folder];
        await Shell.Succeed(DotNet.Path, [.. install, "--tool-path", scratch.At("tools")]);

        await OutsideACourseTheDoctorSaysSo();
        await NewWritesTheCourse();
        await NewRestoresWhatIsMissingAndKeepsWhatWasChanged();
        await TheKernelIsStartedByTheCommandsOwnName();
        await TheCourseBuilds();
    }

    [Fact]
    public async Task In_any_notebook_the_package_brings_formatters_and_charts()
    {
        using KernelProcess kernel = TestKernel.Start(scratch.Folder, ("CSP_UNATTENDED", ""));
        string[] cells =
        [
            $"#i \"nuget:{feed.Folder}\"\n#r \"nuget: CspNotebooks.Interactive, {feed.Version}\"",
            "new Backtracking().Trace(Problems.Queens(4))",
            """Experiment.Run(Problem.Parse("A, B :: 1..4, A < B"), 5, new LocalSearch())""",
            """Chart.Line<int, int, string>([1, 2], [3, 4]).WithTitle("Mine")""",
        ];

        string html = "<!doctype html><meta charset=utf-8>";
        foreach (string code in cells)
        {
            CellRun run = await kernel.Run(code, cancellation: TestContext.Current.CancellationToken);
            Assert.Null(run.Error);
            html += run.Outputs.Shown("text/html");
        }

        await using Chromium browser = await Chromium.Open(scratch.Write("page.html", html));
        await browser.StepTheQueens();
        await browser.ExpectChartsDrawn();
        Assert.Equal(2, await browser.Count(".js-plotly-plot"));
        Assert.Empty(browser.Complaints);
    }

    public void Dispose() => scratch.Dispose();

    private async Task OutsideACourseTheDoctorSaysSo()
    {
        Csp lost = await Tool(scratch.Folder, "doctor");

        Assert.Equal(1, lost.ExitCode);
        Assert.Contains("MISSING   A course folder: go into one, or write one with 'csp new DIR'", lost.Output);
    }

    private async Task NewWritesTheCourse()
    {
        Csp written = await Tool(scratch.Folder, "new", CourseFolder);

        Assert.Equal(0, written.ExitCode);
        var notebooks = new Course(CourseFolder).Notebooks.Select(File.ReadAllText);
        Assert.Equal(Repository.Course.Notebooks.Select(File.ReadAllText), notebooks);
        Assert.Contains("ms-toolsai.jupyter", File.ReadAllText(InCourse(".vscode/extensions.json")));
        Assert.False(Directory.Exists(InCourse("notebooks/solutions")));

        const string source = "lib/CspNotebooks/4-Algorithms/Search/Backtracking.cs";
        Assert.Contains($"href=\"../{source}\"", Show.Source("Backtracking", "Backtrack").ToHtml());
        Assert.Equal(File.ReadAllText(Repository.At(source)), File.ReadAllText(InCourse(source)));
    }

    private async Task NewRestoresWhatIsMissingAndKeepsWhatWasChanged()
    {
        string notebook = InCourse("notebooks/00-start-here.ipynb");
        File.AppendAllText(notebook, "\n\n");
        Directory.Delete(InCourse("data"), recursive: true);

        Csp damaged = await Tool(CourseFolder, "doctor");
        Csp renewed = await Tool(CourseFolder, "new", ".", "--solutions");
        Csp mended = await Tool(CourseFolder, "doctor");

        Assert.Contains("MISSING   The examples in data/: run 'csp new", damaged.Output);
        Assert.Contains("Kept your own notebooks/00-start-here.ipynb.", renewed.Output);
        Assert.EndsWith("\n\n", File.ReadAllText(notebook));
        Assert.Equal(0, mended.ExitCode);
    }

    /// <summary>An update moves the tool's files, so the kernelspec must not name them.</summary>
    private async Task TheKernelIsStartedByTheCommandsOwnName()
    {
        await Tool(scratch.Folder, "install", "jupyter", "--prefix", scratch.Folder);

        var spec = JsonNode.Parse(File.ReadAllText(scratch.At("share/jupyter/kernels/.net-csharp/kernel.json")));
        var command = spec["argv"].AsArray().GetValues<string>();
        Assert.Equal([scratch.At("tools/csp"), "kernel", "{connection_file}"], command);
    }

    private async Task TheCourseBuilds()
    {
        // Between them, these two load data, lay out graphs, show source and draw charts.
        Csp build = await Tool(CourseFolder, "build", "00", "11", "--solutions");

        Assert.True(build.ExitCode == 0, build.Error);
        await using Chromium browser = await Chromium.Open(InCourse("site/00-start-here.html"));
        await browser.StepTheQueens();
        await browser.ExpectChartsDrawn();
        Assert.Empty(browser.Complaints);
    }

    private string InCourse(string name) => Path.Combine(CourseFolder, name);

    private Task<Csp> Tool(string folder, params string[] arguments) =>
        Shell.Run(folder, scratch.At("tools/csp"), arguments, [("DOTNET_ROOT", DotNet.Root), .. scratch.AsHome()]);
}
