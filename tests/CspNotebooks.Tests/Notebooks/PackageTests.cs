using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>This build's packages, in a local feed. Their version is new, so that no cache can stand in for them.</summary>
public sealed class Feed : IAsyncLifetime
{
    private readonly Scratch scratch = new();

    public string Folder => scratch.Folder;

    public string Version { get; } = $"0.0.0-test{DateTime.UtcNow.Ticks}";

    public async ValueTask InitializeAsync() => await Shell.Succeed(
        DotNet.Path, ["pack", "--no-build", "--disable-build-servers", "-c", new DirectoryInfo(AppContext.BaseDirectory).Parent.Name, "-o", Folder, $"-p:PackageVersion={Version}"]);

    public ValueTask DisposeAsync()
    {
        foreach (string unpacked in Directory.GetDirectories(Repository.Packages, "cspnotebooks*").SelectMany(package => Directory.GetDirectories(package, Version)))
        {
            Directory.Delete(unpacked, recursive: true);
        }

        scratch.Dispose();
        return ValueTask.CompletedTask;
    }
}

[Collection(Kernels.Name)]
public class PackageTests(Feed feed) : IClassFixture<Feed>
{
    [Fact]
    public async Task The_installed_tool_writes_a_course_that_builds_and_never_overwrites()
    {
        using var scratch = new Scratch();
        await Shell.Succeed(DotNet.Path, ["tool", "install", "CspNotebooks.Cli", "--version", feed.Version, "--source", feed.Folder, "--tool-path", scratch.At("tools")]);
        string course = scratch.At("il mio corso è qui"), notebook = Path.Combine(course, "notebooks", "00-start-here.ipynb");
        Task<Csp> Tool(string folder, params string[] arguments) => Shell.Run(folder, scratch.At("tools/csp"), arguments, [("DOTNET_ROOT", DotNet.Root), .. scratch.AsHome()]);

        Csp lost = await Tool(scratch.Folder, "doctor");
        Assert.Equal((1, true), (lost.ExitCode, lost.Output.Contains("MISSING   A course folder: go into one, or write one with 'csp new DIR'")));

        Assert.Equal(0, (await Tool(scratch.Folder, "new", course)).ExitCode);
        Assert.Equal(Repository.Course.Notebooks.Select(File.ReadAllText), new Course(course).Notebooks.Select(File.ReadAllText));
        Assert.Contains("ms-toolsai.jupyter", File.ReadAllText(Path.Combine(course, ".vscode", "extensions.json")));
        Assert.False(Directory.Exists(Path.Combine(course, "notebooks", "solutions")));

        File.AppendAllText(notebook, "\n\n");
        Directory.Delete(Path.Combine(course, "data"), recursive: true);
        Assert.Contains("MISSING   The examples in data/: run 'csp new", (await Tool(course, "doctor")).Output);
        Assert.Contains("Kept your own notebooks/00-start-here.ipynb.", (await Tool(course, "new", ".", "--solutions")).Output);
        Assert.EndsWith("\n\n", File.ReadAllText(notebook));
        Assert.Equal(0, (await Tool(course, "doctor")).ExitCode);

        // An update moves the tool's files, so the kernel is started by the command's own name.
        await Tool(scratch.Folder, "install", "jupyter", "--prefix", scratch.Folder);
        var spec = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(scratch.At("share/jupyter/kernels/.net-csharp/kernel.json")));
        Assert.Equal([scratch.At("tools/csp"), "kernel", "{connection_file}"], spec["argv"].AsArray().Select(word => (string)word));

        // Between them, these two load data, lay out graphs, show source and draw charts.
        Csp build = await Tool(course, "build", "00", "11", "--solutions");
        Assert.True(build.ExitCode == 0, build.Error);
        await using Chromium browser = await Chromium.Open(new Uri(Path.Combine(course, "site", "00-start-here.html")).AbsoluteUri);
        await browser.StepTheQueens();
        await browser.ExpectChartsDrawn();
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task In_any_notebook_the_package_brings_formatters_and_charts()
    {
        using var scratch = new Scratch();
        using var kernel = new KernelProcess(Repository.Course.KernelPath(TextWriter.Null), scratch.Folder, ("CSP_UNATTENDED", ""));
        string html = "";
        foreach (string code in new[]
        {
            $"#i \"nuget:{feed.Folder}\"\n#r \"nuget: CspNotebooks.Interactive, {feed.Version}\"",
            "new Backtracking().Trace(Problems.Queens(4))",
            "Experiment.Run(Problem.Parse(\"A, B :: 1..4, A < B\"), 5, new LocalSearch())",
            "Chart.Line<int, int, string>([1, 2], [3, 4]).WithTitle(\"Mine\")",
        })
        {
            CellRun run = await kernel.Run(code, cancellation: TestContext.Current.CancellationToken);
            Assert.Null(run.Error);
            html += run.Outputs.Shown("text/html");
        }

        await using Chromium browser = await Chromium.Open(new Uri(scratch.Write("page.html", $"<!doctype html><meta charset=utf-8>{html}")).AbsoluteUri);
        await browser.StepTheQueens();
        await browser.ExpectChartsDrawn();
        Assert.Equal(2, await browser.Page.Locator(".js-plotly-plot").CountAsync());
        Assert.Empty(browser.Complaints);
    }
}
