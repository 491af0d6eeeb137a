using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

/// <summary>Looks at the set-up, and changes nothing.</summary>
internal sealed class DoctorCommand : Command
{
    private const string JupyterExtension = "ms-toolsai.jupyter";

    private readonly Option<string> prefix = PolyglotSetup.UserDataOption();

    public DoctorCommand()
        : base("doctor", "Checks the set-up, and says how to mend it.")
    {
        Add(prefix);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        Finding[] findings = [.. OfDotNet(), .. OfCourse(), .. OfEditors(parsed.GetValue(prefix)), .. OfOthers()];
        foreach (Finding one in findings)
        {
            parsed.InvocationConfiguration.Output.WriteLine(one);
        }

        return findings.All(one => one.Present || !one.Needed) ? Program.Answered : Program.NotebookFailed;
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

        string replace = $"remove that file if it is broken, and {again}";
        string restore = "run 'dotnet tool restore' in the course folder ('csp build' does so by itself)";
        KernelTool kernel = course.Kernel;
        yield return new("The kernel's version in .config/dotnet-tools.json", kernel.Version is not null, replace);
        yield return Optional("The kernel, downloaded", kernel.Restored is not null, restore);

        bool Holds(string path) => Path.Exists(Path.Combine(course.Root, path));
    }

    private static IEnumerable<Finding> OfEditors(string? userData)
    {
        EditorFolder[] editors = PolyglotSetup.Find(userData);
        return [.. OfJupyterExtension(editors), .. OfPolyglot(editors, userData)];
    }

    private static IEnumerable<Finding> OfJupyterExtension(EditorFolder[] editors)
    {
        bool installed = HasExtension(JupyterExtension, editors);
        string install = $"run 'code --install-extension {JupyterExtension}'";
        yield return Optional("VS Code's Jupyter extension", installed, install);

        string turnOn = $"run 'csp install jupyter', or add {CompletionSetting.Line} to the user settings";
        foreach (string userData in editors.Select(editor => editor.UserData))
        {
            if (installed && CompletionSetting.Applies(userData))
            {
                yield return Optional($"Its completion of C#, in {userData}", CompletionSetting.IsOn(userData), turnOn);
            }
        }
    }

    private static IEnumerable<Finding> OfPolyglot(EditorFolder[] editors, string? userData)
    {
        bool installed = HasExtension(EditorFolder.Polyglot, editors);
        string instead = "the Jupyter extension does without it, after 'csp install jupyter'";
        yield return Optional("VS Code's Polyglot Notebooks", installed, instead);

        string command = userData is null ? "csp install vscode" : $"csp install vscode --prefix \"{userData}\"";
        string mend = $"without it the kernel picker is empty from the second start on; run '{command}'";
        foreach (EditorFolder editor in editors.Where(editor => installed || Directory.Exists(editor.Storage)))
        {
            string what = $"Polyglot Notebooks' tool manifest, in {editor.UserData}";
            bool needed = editor.FailsAtNextStart || File.Exists(editor.Manifest);
            yield return new(what, PolyglotSetup.IsManifest(editor.Manifest), mend, needed);
        }
    }

    private static IEnumerable<Finding> OfOthers()
    {
        string[] kernel = CommandLine(Path.Combine(JupyterSetup.KernelFolder(null), "kernel.json"), "argv");
        string[] solver = CommandLine(MiniZincSetup.UserConfiguration, "executable");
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
        string[] desktops = [".vscode", ".vscode-insiders", ".vscode-oss", ".vscode-server", ".vscode-server-insiders"];
        var ofDesktops = desktops.Select(name => Path.Combine(Folders.Home, name, "extensions"));
        var ofEditors = editors.Select(editor => Path.Combine(editor.UserData, "extensions"));
        var places = ofDesktops.Concat(ofEditors).Where(Directory.Exists);
        return places.SelectMany(place => Directory.EnumerateDirectories(place, $"{id}-*")).Any(HasVersionAfterId);

        // The id of another extension may start with this one.
        bool HasVersionAfterId(string folder) => Path.GetFileName(folder)[(id.Length + 1)..] is [>= '0' and <= '9', ..];
    }

    private static bool OnPath(string program)
    {
        string file = OperatingSystem.IsWindows() ? $"{program}.exe" : program;
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.Any(folder => File.Exists(Path.Combine(folder, file)));
    }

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
            this switch
            {
                { Present: true } => $"ok        {What}",
                { Needed: true } => $"MISSING   {What}: {Mend}",
                _ => $"optional  {What}: {Mend}",
            };
    }
}
