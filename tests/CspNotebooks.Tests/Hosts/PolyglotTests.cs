using System.Text.Json.Nodes;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>
/// A course folder under the stock kernel, over the protocol that Polyglot Notebooks uses, and the files that it saves.
/// </summary>
[Collection(Kernels.Name)]
public sealed class PolyglotTests : IDisposable
{
    private const string Setup = "#!import setup.dib";

    private readonly Scratch course = Scratch.WithCourse("--solutions");

    [Fact]
    public async Task No_cell_costs_the_kernel()
    {
        using KernelProcess kernel = Start();
        await Succeed(kernel, Setup);
        await Succeed(kernel, "var kept = 41;");
        foreach (
            string loop in new[]
            {
                "while (true) { }",
                "while (true) Console.WriteLine(kept);",
                "new System.Threading.Thread(() => { for (;;) { } }).Start(); for (;;) { }",
            }
        )
        {
            Assert.Contains(
                "cancelled",
                (await kernel.Run($"Console.Write(\"on\"); {loop}", onDisplay: _ => kernel.Cancel())).Error
            );
            Assert.Equal("41", await Succeed(kernel, "Console.Write(kept);"));
        }

        Assert.StartsWith("Deep calls itself", (await kernel.Run("int Deep(int n) => 1 + Deep(n + 1); Deep(0)")).Error);
        Assert.StartsWith("A cell has no console", (await kernel.Run("Console.ReadLine()")).Error);
        await Succeed(
            kernel,
            "var thread = new System.Threading.Thread(() => throw new Exception()); thread.Start(); thread.Join();"
        );
        Assert.StartsWith(
            "Exercise cascade: failed. Cascade calls itself",
            await Succeed(
                kernel,
                """
                bool Cascade(SearchState state, Variable assigned) =>
                    Inference.ForwardChecking.Infer(state, assigned) && state.Unassigned.All(next => Cascade(state, assigned));
                PropagationExercises.Cascade.Check(Cascade)
                """
            )
        );
        Assert.Equal("41", await Succeed(kernel, "Console.Write(kept);"));
    }

    [Fact]
    public async Task An_upgraded_folder_has_the_guards_under_its_old_set_up_file()
    {
        File.Copy(Repository.TestData("stored/setup.dib"), course.At("notebooks/setup.dib"), overwrite: true);
        using KernelProcess kernel = Start();
        await Succeed(kernel, Setup);
        Assert.StartsWith("Deep calls itself", (await kernel.Run("int Deep(int n) => 1 + Deep(n + 1); Deep(0)")).Error);
        Assert.StartsWith("Chart:", await Succeed(kernel, "Chart.Line<int, int, string>([1], [2])"));
    }

    [Fact]
    public async Task The_guards_do_not_show()
    {
        using KernelProcess kernel = Start();
        await Succeed(kernel, Setup);
        Assert.StartsWith(
            "(2,45): error CS0029",
            (await kernel.Run("int F(int n) => n;\nfor (;;) { Func<int> f = () => 1; int bad = \"\"; }")).Error
        );
        Assert.Equal(
            "(1,35): warning CS0168: The variable 'unused' is declared but never used\n",
            await Succeed(kernel, "for (int i = 0; i < 1; i++) { int unused; }")
        );
        Assert.StartsWith(
            "x => x > 1 on A",
            await Succeed(kernel, "var p = new Problem(); p.Require(p.Variable(\"A\", 1, 3), x => x > 1)")
        );

        // What was held back is let out before the error, after which the kernel takes no output.
        CellRun printing = await kernel.Run(
            "for (int i = 0; i < 5000; i++) Console.WriteLine(i); throw new Exception();"
        );
        Assert.Equal(
            Enumerable.Range(0, 5000).Select(i => $"{i}"),
            printing.Outputs.Shown().Split('\n', StringSplitOptions.RemoveEmptyEntries)
        );
    }

    [Fact]
    public async Task The_first_cell_warns_until_the_second_start_is_mended()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These are Linux's folders.");
        using var home = new Scratch();
        home.Write(".config/Code/User/globalStorage/ms-dotnettools.dotnet-interactive-vscode/dotnet-tools.json", "{}");
        using KernelProcess kernel = Start([.. home.AsHome(), ("CSP_UNATTENDED", "")]);
        Assert.Contains("run this once in a terminal: csp install vscode\n", await Succeed(kernel, Setup));
        await Csp.Run("install", "vscode", "--prefix", home.At(".config/Code"));
        Assert.DoesNotContain("Warning", await Succeed(kernel, Setup));
    }

    [Fact]
    public async Task Charts_stay_offline_when_a_student_loads_the_plotting_extension()
    {
        using KernelProcess kernel = Start();
        await Succeed(kernel, Setup);
        await Succeed(kernel, $"#i \"nuget:{Repository.Packages}\"\n#r \"nuget: Plotly.NET.Interactive, 6.0.0\"");
        CellRun chart = await kernel.Run("Chart.Line<int, int, string>([1, 2], [3, 4]).WithTitle(\"Mine\")");
        Assert.Null(chart.Error);
        Assert.DoesNotContain("cdn", chart.Outputs.Shown("text/html").Split("base64")[^1]);

        string page = course.Write(
            "notebooks/page.html",
            $"<!doctype html><meta charset=utf-8>{chart.Outputs.Shown("text/html")}"
        );
        await using Chromium browser = await Chromium.Open(page);
        await browser.ExpectChartsDrawn();
        Assert.Equal("Mine", await browser.Page.Locator(".gtitle").TextContentAsync());
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task Notebooks_saved_without_tags_work_as_hand_ins_and_as_the_teachers_copy_among_dot_files()
    {
        JsonNode own = JsonNode.Parse(File.ReadAllText(course.At("notebooks/00-start-here.ipynb")));
        own["cells"].AsArray().ToList().ForEach(cell => cell["metadata"] = new JsonObject());
        course.Write("notebooks/00-start-here.ipynb", own.ToJsonString());
        Array.ForEach(["notebooks/._00-start-here.ipynb", "lib/._CspNotebooks.dll", "lib/.DS_Store"], name =>
            course.Write(name, "\0\u0005\u0016\a")
        );

        Csp graded = await Tool("grade", Repository.TestData("saved-by-vscode"), "--json");
        Assert.True(graded.ExitCode == 0, graded.Error);
        Assert.Equal(
            ["solved ages passed", "typo ages failed"],
            graded.Lines.Select(line =>
                $"{line["student"]} {line["exercises"][0]["id"]} {line["exercises"][0]["result"]}"
            )
        );

        Csp built = await Tool("build", "00", "--solutions");
        Assert.True(built.ExitCode == 0, built.Error);
        Assert.Contains("Exercise ages: passed.", File.ReadAllText(course.At("site/00-start-here.ipynb")));

        Task<Csp> Tool(params string[] arguments) =>
            Shell.Run(course.Folder, DotNet.Path, [typeof(Course).Assembly.Location, .. arguments]);
    }

    [Theory]
    [InlineData("var url = \"a//b\"; StartExercises\n  .Ages.Check(sisters", "ages")]
    [InlineData(
        "char quote = '\"'; CspNotebooks.Exercises.PerformanceExercises.Median.Check(1); StartExercises.Ages.Check(null)",
        "censored-median ages"
    )]
    [InlineData(
        "// StartExercises.Ages.Check(a)\n/* StartExercises.Ages.Check(a) */ \"StartExercises.Ages.Check(a)\"",
        ""
    )]
    [InlineData("StartExercises.Progress; drill.Solution.Check(1); StartExercises.Ages.Id", "")]
    public void An_exercise_is_known_by_its_checker(string code, string ids) =>
        Assert.Equal(ids, string.Join(' ', CheckerCalls.In(code)));

    public void Dispose() => course.Dispose();

    private static async Task<string> Succeed(KernelProcess kernel, string code)
    {
        CellRun run = await kernel.Run(code).WaitAsync(TimeSpan.FromMinutes(3));
        Assert.Null(run.Error);
        return run.Outputs.Shown();
    }

    private KernelProcess Start(params (string, string)[] environment) =>
        new(Repository.Course.KernelPath(TextWriter.Null), course.At("notebooks"), environment);
}
