using System.Text.Json.Nodes;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>setup.dib, the stop button and the build's failures, over the protocol that VS Code uses.</summary>
[Collection(Kernels.Name)]
public class KernelTests
{
    private const string Setup = "#!import setup.dib";

    [Fact]
    public async Task The_stop_button_ends_a_search_and_keeps_the_variables()
    {
        using KernelProcess kernel = Start(Repository.Course.NotebookFolder, ("LC_ALL", BuiltCourse.Italian), ("DOTNET_CLI_CULTURE", "it"));
        await Succeed(kernel, Setup);
        Assert.Equal("1.5", await Succeed(kernel, "Console.Write(1.5);"));
        await Succeed(kernel, "var kept = Problems.Queens(30); Result stopped = null;");
        await kernel.Run(
            """
            Console.Write("searching");
            stopped = new Backtracking { Budget = Budget.Seconds(120) }.Count(kept);
            """,
            onDisplay: _ => kernel.Cancel());
        Assert.Equal("30 queens: Cancelled", await Succeed(kernel, "Console.Write($\"{kept.Name}: {stopped.StoppedBy}\");"));
        Assert.StartsWith("92 solutions", await Succeed(kernel, "new Backtracking().Count(Problems.Queens(8))"));
        Assert.Contains("To raise it", await Succeed(kernel, "new GenerateAndTest().Count(kept)"));
        Assert.Equal("line 1, column 12: 'a' is neither a declared variable nor a value in a domain. Did you mean 'A'?", (await kernel.Run("Problem.Parse(\"A :: 1..2, a < 2\")")).Error);
    }

    [Fact]
    public async Task A_fresh_clone_builds_itself_and_builds_again_when_the_library_changes()
    {
        using var clone = new Scratch();
        foreach (string file in Directory.EnumerateFiles(Repository.At("lib"), "*", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.Course.Root)).Concat(Directory.GetFiles(Repository.Course.NotebookFolder, "setup*"))
            .Select(path => Path.GetRelativePath(Repository.Course.Root, path))
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Intersect(["bin", "obj"]).Any()))
        {
            clone.Write(file, File.ReadAllText(Repository.At(file)));
        }

        // The README's first command compiles the library, and the first cell must not do so again.
        Array.ForEach(["lib/CspNotebooks/._Problem.cs", "lib/CspNotebooks.Views/Assets/._chart.js"], name => clone.Write(name, "\0\0\u0016\a"));
        Csp compiled = await Shell.Run(clone.Folder, DotNet.Path, ["build", "lib/CspNotebooks.Interactive", "-c", "Release", "--disable-build-servers"]);
        Assert.True(compiled.ExitCode == 0, compiled.Output);
        DateTime[] Compilations() => [.. Directory.GetFiles(clone.At("lib"), "*.dll", SearchOption.AllDirectories).Where(path => path.Contains("obj")).Select(File.GetLastWriteTimeUtc).Order()];
        DateTime[] before = Compilations();

        using KernelProcess old = Start(clone.At("notebooks"));
        List<string> progress = [];
        CellRun first = await old.Run(Setup, onDisplay: progress.Add);
        Assert.Null(first.Error);
        Assert.Contains("The library is built.", progress);
        Assert.StartsWith("Ready.", first.Outputs.Shown());
        Assert.NotEmpty(before);
        Assert.Equal(before, Compilations());

        clone.Write("lib/CspNotebooks/.DS_Store", "anything");
        progress.Clear();
        await old.Run(Setup, onDisplay: progress.Add);
        Assert.StartsWith("Ready.", Assert.Single(progress));

        clone.Write("lib/CspNotebooks.Interactive/Added.cs", "namespace CspNotebooks; public static class Added { public static string Word => broken; }");
        Assert.Contains("Added.cs", (await old.Run(Setup)).Error);
        clone.Write("lib/CspNotebooks.Interactive/Added.cs", "namespace CspNotebooks; public static class Added { public static string Word => \"new\"; }");
        Assert.Contains("Restart the kernel", await Succeed(old, Setup));
        Assert.StartsWith("A < B < C", await Succeed(old, "Problems.Abc()"));

        using KernelProcess fresh = Start(clone.At("notebooks"));
        Assert.StartsWith("Ready.", await Succeed(fresh, Setup));
        Assert.Equal("new", await Succeed(fresh, "Console.Write(Added.Word);"));
    }

    [Theory]
    [InlineData("var x = 1 / int.Parse(\"0\");", "DivideByZeroException")]
    [InlineData("#!import missing.dib", "missing.dib")]
    [InlineData("Environment.Exit(3);", "The kernel ended")]
    public async Task A_failing_cell_fails_the_build_with_notebook_cell_and_error(string code, string error)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("mine.ipynb", NotebookOf("var fine = 1;", code)), before = File.ReadAllText(path);
        Csp run = await Csp.Run("build", path, "--out", scratch.At("site"));
        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith($"csp: {path}, cell 2 ", run.Error);
        Assert.Contains(error, run.Error);
        Assert.Equal(before, File.ReadAllText(path));
    }

    [Fact]
    public async Task The_build_never_writes_over_a_source_notebook()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("work/mine.ipynb", NotebookOf("1")), namesake = scratch.Write("other/mine.ipynb", NotebookOf("2"));
        foreach (string folder in new[] { "work", "work/../work/", "other" })
        {
            Csp run = await Csp.Run("build", path, "--out", scratch.At(folder));
            Assert.Equal((2, true), (run.ExitCode, run.Error.Contains("would overwrite")));
        }

        Assert.Equal([NotebookOf("1"), NotebookOf("2")], [File.ReadAllText(path), File.ReadAllText(namesake)]);
    }

    [Theory]
    [InlineData("{\"cells\": [\n{", "line 2")]
    [InlineData("[]", "no list of cells")]
    [InlineData("{\"cells\": [3]}", "Cell 1 needs")]
    public async Task A_broken_notebook_is_bad_input(string text, string cause)
    {
        using var scratch = new Scratch();
        Csp run = await Csp.Run("build", scratch.Write("broken.ipynb", text), "--out", scratch.At("site"));
        Assert.Equal((2, true), (run.ExitCode, run.Error.Contains(cause)));
    }

    private static string NotebookOf(params string[] cells) =>
        new JsonObject { ["cells"] = new JsonArray([.. cells.Select(code => new JsonObject { ["cell_type"] = "code", ["source"] = code })]) }.ToJsonString();

    private static KernelProcess Start(string folder, params (string, string)[] environment) => new(Repository.Course.KernelPath(TextWriter.Null), folder, environment);

    private static async Task<string> Succeed(KernelProcess kernel, string code)
    {
        CellRun run = await kernel.Run(code);
        Assert.Null(run.Error);
        return run.Outputs.Shown();
    }
}
