using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CspNotebooks.Cli;

/// <summary>The installation of .NET that runs this program. It may be newer than the kernel can use.</summary>
internal static class DotNet
{
    public const string Download = "https://dotnet.microsoft.com/download/dotnet/10.0";

    public static string Root { get; } =
        System.IO.Path.GetFullPath(System.IO.Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));

    /// <summary>The dotnet command by its full path: Jupyter's PATH may not have one.</summary>
    public static string Path => System.IO.Path.Combine(Root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    public static bool HasSdk => HasVersion10("sdk");

    /// <summary>.NET Interactive needs both of the runtimes that come with the SDK.</summary>
    public static bool CanRunKernel =>
        HasVersion10("shared/Microsoft.NETCore.App") && HasVersion10("shared/Microsoft.AspNetCore.App");

    /// <summary>Runs a dotnet command, and gives what it printed.</summary>
    public static string Run(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(Path, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            string failure = $"'dotnet {string.Join(' ', arguments)}' failed. It needs a network the first time.";
            throw new ModelException($"{failure}\n{errors.Result}{output}".TrimEnd());
        }

        return output;
    }

    private static bool HasVersion10(string part)
    {
        string folder = System.IO.Path.Combine(Root, part);
        return Directory.Exists(folder) && Directory.EnumerateDirectories(folder, "10.*").Any();
    }
}
