using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

internal static class InstallCommand
{
    public static JsonSerializerOptions Layout { get; } = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static Command Create()
    {
        Option<string> prefix = new("--prefix") { Description = "Install under DIR/share/jupyter, not for the current user.", HelpName = "DIR" };
        var jupyter = new Command("jupyter", "Registers the C# kernel with Jupyter and VS Code.") { prefix };
        jupyter.SetAction(parsed => Jupyter(parsed.GetValue(prefix), parsed.InvocationConfiguration.Output));
        Option<string> folder = new("--prefix") { Description = "Install as DIR/csp.msc, not for the current user.", HelpName = "DIR" };
        var minizinc = new Command("minizinc", "Registers the solver with MiniZinc, as csp.") { folder };
        minizinc.SetAction(parsed => MiniZinc(parsed.GetValue(folder), parsed.InvocationConfiguration.Output));
        Option<string> userData = PolyglotSetup.UserDataOption();
        var vscode = new Command("vscode", "Keeps Polyglot Notebooks from failing at its second start.") { userData };
        vscode.SetAction(parsed =>
            PolyglotSetup.Mend(parsed.GetValue(userData), parsed.InvocationConfiguration.Output));
        return new Command("install", "Registers this kit with another program.") { jupyter, vscode, minizinc };
    }

    public static string KernelFolder(string? prefix) => Path.Combine(prefix is null ? UserData() : Path.Combine(prefix, "share", "jupyter"), "kernels", ".net-csharp");

    private static void Jupyter(string? prefix, TextWriter output)
    {
        // Now, while there is a network and somebody to see an error.
        KernelTool.ForWorkingFolder.Restore(Environment.CurrentDirectory, output);
        string[] command = [.. ThisProgram(), "kernel", "{connection_file}"];
        var spec = new JsonObject
        {
            ["argv"] = new JsonArray([.. command.Select(word => (JsonNode)word)]),
            ["display_name"] = ".NET (C#)",
            ["language"] = "C#",

            // Jupyter's usual interrupt, a signal, would kill the kernel.
            ["interrupt_mode"] = "message",
            ["env"] = new JsonObject { ["DOTNET_ROOT"] = Path.TrimEndingDirectorySeparator(DotNet.Root) },
        };
        string folder = KernelFolder(prefix);
        Install(Path.Combine(folder, "kernel.json"), spec.ToJsonString(Layout) + "\n", output);
        output.WriteLine($"Registered the kernel in {Path.GetFullPath(folder)}.");
        foreach (EditorFolder editor in prefix is null ? EditorFolder.All() : [])
        {
            CompletionSetting.TurnOn(editor.UserData, output);
        }

        output.WriteLine("In VS Code, pick Jupyter Kernel and then .NET (C#).");
        output.WriteLine("For JupyterLab, run: jupyter lab notebooks");
    }

    /// <summary>An installed tool's files move with each update, but the command that starts them stays.</summary>
    private static string[] ThisProgram()
    {
        string library = typeof(InstallCommand).Assembly.Location;
        bool installed = library.Split(Path.DirectorySeparatorChar).Contains(".store");
        return installed && Environment.ProcessPath is { } command && Path.GetFileNameWithoutExtension(command) == "csp"
            ? [command]
            : [DotNet.Path, library];
    }

    private static void MiniZinc(string? prefix, TextWriter output)
    {
        string folder = Path.GetFullPath(prefix is null ? MiniZincSetup.UserFolder : Path.Combine(prefix, "."));
        foreach (var (path, text) in MiniZincSetup.Files(folder))
        {
            Install(Path.Combine(folder, path), text, output);
        }

        output.WriteLine($"Registered the solver in {folder}. Now run: minizinc --solver {(prefix is null ? "csp" : $"\"{Path.Combine(folder, "csp.msc")}\"")} MODEL.mzn");
    }

    /// <summary>A different file that is already there is kept beside the new one.</summary>
    public static void Install(string path, string text, TextWriter output)
    {
        if (File.Exists(path) && File.ReadAllText(path) != text)
        {
            output.WriteLine($"The file that was there is kept as {SafeFile.BackUp(path)}.");
        }

        SafeFile.Write(path, text);
    }

    /// <summary>Where Jupyter looks for a user's own kernels.</summary>
    private static string UserData()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR") is { Length: > 0 } given ? given
            : OperatingSystem.IsWindows() ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
            : Path.Combine(Environment.GetEnvironmentVariable("XDG_DATA_HOME") is { Length: > 0 } data ? data : Path.Combine(home, ".local", "share"), "jupyter");
    }
}
