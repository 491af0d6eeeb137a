using System.Diagnostics;
using Settings = (string Name, string Value)[];

namespace CspNotebooks.Tests;

/// <summary>Other programs. They run in the checkout unless a folder is given.</summary>
internal static class Shell
{
    public static async Task Succeed(string program, string[] arguments, params Settings environment)
    {
        Csp run = await Run(Repository.Course.Root, program, arguments, environment);
        Assert.True(run.ExitCode == 0, run.Output + run.Error);
    }

    public static async Task<Csp> Run(string folder, string program, string[] arguments, params Settings environment)
    {
        using Process process = Start(folder, program, arguments, environment);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        using var giveUp = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        await Task.WhenAll(output, error, process.WaitForExitAsync());
        return new Csp(process.ExitCode, await output, await error);
    }

    public static Process Start(string program, string[] arguments, params Settings environment) =>
        Start(Repository.Course.Root, program, arguments, environment);

    public static Process Start(string folder, string program, string[] arguments, Settings environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    /// <summary>Waits for a server to log some words, and from then on drains its log.</summary>
    public static async Task AwaitLine(Process server, string words)
    {
        string log = "";
        while (!log.Contains(words))
        {
            string line = await server.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));
            log += line ?? throw new InvalidOperationException(log);
        }

        server.BeginOutputReadLine();
        _ = server.StandardError.ReadToEndAsync();
    }
}
