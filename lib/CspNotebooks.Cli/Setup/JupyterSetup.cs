using System.Text.Json.Nodes;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

/// <summary>Registers <c>csp kernel</c> with Jupyter, and so with VS Code's Jupyter extension.</summary>
internal static class JupyterSetup
{
    public static string KernelFolder(string? prefix)
    {
        string data = prefix is null ? UserData() : Path.Combine(prefix, "share", "jupyter");
        return Path.Combine(data, "kernels", ".net-csharp");
    }

    public static void Install(string? prefix, TextWriter output)
    {
        // Now, while there is a network and somebody to see an error.
        KernelTool.ForWorkingFolder.Restore(Environment.CurrentDirectory, output);

        string folder = KernelFolder(prefix);
        InstallCommand.Install(Path.Combine(folder, "kernel.json"), Json.ToFile(KernelSpec()), output);
        output.WriteLine($"Registered the kernel in {Path.GetFullPath(folder)}.");
        if (prefix is null)
        {
            foreach (EditorFolder editor in EditorFolder.All())
            {
                CompletionSetting.TurnOn(editor.UserData, output);
            }
        }

        output.WriteLine("In VS Code, pick Jupyter Kernel and then .NET (C#).");
        output.WriteLine("For JupyterLab, run this in the course's folder: jupyter lab");
    }

    private static JsonObject KernelSpec() =>
        new()
        {
            ["argv"] = Json.Strings([.. ThisProgram(), "kernel", "{connection_file}"]),
            ["display_name"] = ".NET (C#)",
            ["language"] = "C#",

            // Jupyter's usual interrupt, a signal, would kill the kernel.
            ["interrupt_mode"] = "message",
            ["env"] = new JsonObject { ["DOTNET_ROOT"] = Path.TrimEndingDirectorySeparator(DotNet.Root) },
        };

    /// <summary>An installed tool's files move with each update, but the command that starts them stays.</summary>
    private static string[] ThisProgram()
    {
        string library = typeof(JupyterSetup).Assembly.Location;
        bool installed = library.Split(Path.DirectorySeparatorChar).Contains(".store");
        string command = Environment.ProcessPath ?? "";
        return installed && Path.GetFileNameWithoutExtension(command) == "csp" ? [command] : [DotNet.Path, library];
    }

    /// <summary>Where Jupyter looks for a user's own kernels.</summary>
    private static string UserData()
    {
        if (Variable("JUPYTER_DATA_DIR") is { } given)
        {
            return given;
        }

        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(Folders.ApplicationData, "jupyter");
        }

        if (OperatingSystem.IsMacOS())
        {
            return Path.Combine(Folders.Home, "Library", "Jupyter");
        }

        return Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(Folders.Home, ".local", "share"), "jupyter");
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
