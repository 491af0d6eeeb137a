using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

/// <summary>Looks at the set-up, and changes nothing.</summary>
internal static class DoctorCommand
{
    private const string JupyterExtension = "ms-toolsai.jupyter";

    public static Command Create()
    {
        Option<string> userData = PolyglotSetup.UserDataOption();
        var command = new Command("doctor", "Checks the set-up, and says how to mend it.") { userData };
        command.SetAction(parsed =>
        {
            Finding[] findings = [.. OfDotNet(), .. OfCourse(), .. OfEditors(parsed.GetValue(userData)), .. OfOthers()];
            foreach (Finding one in findings)
            {
                parsed.InvocationConfiguration.Output.WriteLine(one);
            }

            return findings.All(one => one.Present || !one.Needed) ? Program.Answered : Program.NotebookFailed;
        });
        return command;
    }

    private static IEnumerable<Finding> OfDotNet()
    {
        string install = $"install the .NET 10 SDK from {DotNet.Download}; it can stand beside a newer one";
        yield return new("The .NET 10 SDK", DotNet.HasSdk, install);
        yield return new("The .NET 10 and ASP.NET Core 10 runtimes, for the kernel", DotNet.CanRunKernel, install);
        yield return new("dotnet on the PATH", OnPath("dotnet"), $"add {DotNet.Root} to your PATH");
    }

    private static IEnumerable<Finding> OfCourse()
    {
        if (Course.Nearest() is not { } course)
        {
            yield return new("A course folder", false, "go into one, or write one with 'csp new DIR'");
            yield break;
        }

        string again = $"run 'csp new \"{course.Root}\"', which adds only what is missing";
        bool hasLibrary = Holds("lib/CspNotebooks.Interactive") || Holds("lib/CspNotebooks.Interactive.dll");
        yield return new($"A course folder ({course.Root})", true, "");
        yield return new("The library in lib/", hasLibrary, again);
        yield return new("The examples in data/", Holds("data"), again);
        yield return new(
            "The kernel's version in .config/dotnet-tools.json",
            course.Kernel.Version is not null,
            $"remove that file if it is broken, and {again}");
        yield return Optional(
            "The kernel, downloaded",
            course.Kernel.Restored is not null,
            "run 'dotnet tool restore' in the course folder ('csp build' does so by itself)");

        bool Holds(string path) => Path.Exists(Path.Combine(course.Root, path));
    }

    private static IEnumerable<Finding> OfEditors(string? userData)
    {
        EditorFolder[] editors = PolyglotSetup.Find(userData);
        bool hasPolyglot = HasExtension(EditorFolder.Polyglot, editors);
        bool hasJupyter = HasExtension(JupyterExtension, editors);
        yield return Optional(
            "VS Code's Jupyter extension",
            hasJupyter,
            $"run 'code --install-extension {JupyterExtension}'");
        foreach (EditorFolder editor in editors.Where(one => hasJupyter && CompletionSetting.Applies(one.UserData)))
        {
            yield return Optional(
                $"Its completion of C#, in {editor.UserData}",
                CompletionSetting.IsOn(editor.UserData),
                $"run 'csp install jupyter', or add {CompletionSetting.Line} to the user settings");
        }

        yield return Optional(
            "VS Code's Polyglot Notebooks",
            hasPolyglot,
            "the Jupyter extension does without it, after 'csp install jupyter'");
        string mend = userData is null ? "csp install vscode" : $"csp install vscode --prefix \"{userData}\"";
        foreach (EditorFolder editor in editors.Where(editor => hasPolyglot || Directory.Exists(editor.Storage)))
        {
            yield return new(
                $"Polyglot Notebooks' tool manifest, in {editor.UserData}",
                PolyglotSetup.IsManifest(editor.Manifest),
                $"without it the kernel picker is empty from the second start on; run '{mend}'",
                Needed: editor.FailsAtNextStart || File.Exists(editor.Manifest));
        }
    }

    private static IEnumerable<Finding> OfOthers()
    {
        string[] kernel = CommandLine(Path.Combine(InstallCommand.KernelFolder(null), "kernel.json"), "argv");
        string[] solver = CommandLine(Path.Combine(MiniZincSetup.UserFolder, "csp.msc"), "executable");
        bool hasJupyter = OnPath("jupyter") || OnPath("jupyter-lab") || OnPath("jupyter-notebook");
        yield return Optional("Jupyter", hasJupyter, "run 'pip install jupyterlab'; VS Code does not need it");

        // .NET Interactive's own Jupyter kernel has the same name, and cannot stop a cell.
        bool isOurs = kernel.Contains("kernel");
        yield return Optional("The kernel, registered with Jupyter", isOurs, "run 'csp install jupyter'");
        yield return Optional("MiniZinc", OnPath("minizinc"), "install it from https://www.minizinc.org");
        yield return Optional("The solver, registered with MiniZinc", solver is not [], "run 'csp install minizinc'");
    }

    private static Finding Optional(string what, bool present, string mend) => new(what, present, mend, Needed: false);

    private static bool HasExtension(string id, EditorFolder[] editors)
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string[] desktops = [".vscode", ".vscode-insiders", ".vscode-oss", ".vscode-server", ".vscode-server-insiders"];
        return desktops.Select(name => Path.Combine(home, name))
            .Concat(editors.Select(editor => editor.UserData))
            .Select(folder => Path.Combine(folder, "extensions"))
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateDirectories(folder, $"{id}-*"))
            .Any(folder => Path.GetFileName(folder)[(id.Length + 1)..] is [>= '0' and <= '9', ..]);
    }

    private static bool OnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? $"{program}.exe" : program)));

    /// <summary>
    /// A registration's command line. It is empty if there is none, or if a file that it names has gone.
    /// </summary>
    private static string[] CommandLine(string file, string key)
    {
        try
        {
            JsonArray line = (JsonNode.Parse(File.ReadAllText(file)) as JsonObject)?[key] as JsonArray ?? [];
            string[] words = [.. line.Select(word => $"{word}")];
            return words.Where(Path.IsPathRooted).All(File.Exists) ? words : [];
        }
        catch (Exception error) when (error is IOException or JsonException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private sealed record Finding(string What, bool Present, string Mend, bool Needed = true)
    {
        public override string ToString() =>
            Present ? $"ok        {What}" : $"{(Needed ? "MISSING " : "optional")}  {What}: {Mend}";
    }
}
