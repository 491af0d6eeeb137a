using System.Collections.Concurrent;
using System.Diagnostics;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>Tests that start kernels run alone: on a crowded machine, a notebook's time budget would change its outputs.</summary>
[CollectionDefinition(Name, DisableParallelization = true)]
public sealed class Kernels : ICollectionFixture<BuiltCourse>
{
    public const string Name = "Kernels";
}

/// <summary>The course, built by the real command, once for each way that a test asks for.</summary>
public sealed class BuiltCourse : IDisposable
{
    public const string English = "en_US.UTF-8", Italian = "it_IT.UTF-8";

    private readonly Scratch scratch = new();
    private readonly ConcurrentDictionary<(bool, string), Task<string>> sites = [];

    public static TheoryData<string> Names => [.. Repository.Course.Notebooks.Select(Path.GetFileNameWithoutExtension)];

    /// <summary>The site's folder.</summary>
    public Task<string> Site(bool solutions, string locale) => sites.GetOrAdd((solutions, locale), async _ =>
    {
        string folder = scratch.At($"{solutions}-{locale}");
        await Shell.Succeed(DotNet.Path, [typeof(Course).Assembly.Location, "build", "--out", folder, .. solutions ? new[] { "--solutions" } : []], ("LC_ALL", locale));
        return folder;
    });

    public void Dispose() => scratch.Dispose();

    internal async Task<Notebook> Executed(string name, bool solutions, string locale) => Notebook.Load(Path.Combine(await Site(solutions, locale), $"{name}.ipynb"));
}

internal static class Shell
{
    public static Process Start(string program, string[] arguments, params (string Name, string Value)[] environment) => Start(Repository.Course.Root, program, arguments, environment);

    public static async Task Succeed(string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        Csp run = await Run(Repository.Course.Root, program, arguments, environment);
        Assert.True(run.ExitCode == 0, run.Output + run.Error);
    }

    public static async Task<Csp> Run(string folder, string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        using Process process = Start(folder, program, arguments, environment);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        using var giveUp = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        string[] said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Csp(process.ExitCode, said[0], said[1]);
    }

    /// <summary>Waits for a server to log some words, and from then on drains its log.</summary>
    public static async Task AwaitLine(Process server, string words)
    {
        string log = "";
        while (!log.Contains(words))
        {
            log += await server.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)) ?? throw new InvalidOperationException(log);
        }

        server.BeginOutputReadLine();
        _ = server.StandardError.ReadToEndAsync();
    }

    public static Process Start(string folder, string program, string[] arguments, (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        Array.ForEach(environment, pair => start.Environment[pair.Name] = pair.Value);
        return Process.Start(start);
    }
}

internal static class Outputs
{
    public static string Shown(this IEnumerable<System.Text.Json.Nodes.JsonObject> outputs, string type = "text/plain") =>
        string.Join("\n", outputs.Select(output => NotebookCell.Text(output["data"]?[type] ?? (type == "text/plain" ? output["text"] : null))));
}
