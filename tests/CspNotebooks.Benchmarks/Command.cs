using System.Diagnostics;

namespace CspNotebooks.Benchmarks;

/// <summary>Runs a peer, or the csp command.</summary>
internal static class Command
{
    public static string Output(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            string command = $"{program} {string.Join(' ', arguments)}";
            throw new InvalidOperationException($"{command} failed: {errors.Result}{output}");
        }

        return output;
    }
}
