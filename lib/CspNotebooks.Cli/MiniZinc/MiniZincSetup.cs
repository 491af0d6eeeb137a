using System.Reflection;
using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>Registers the solver with MiniZinc.</summary>
internal static class MiniZincSetup
{
    private const string ConfigurationFile = "csp.msc";
    private const string RuntimeFile = "csp.runtime.json";
    private const string LibraryFolder = "csp-library";

    /// <summary>The solver's configuration, where MiniZinc looks for a user's own solvers.</summary>
    public static string UserConfiguration => Path.Combine(UserFolder, ConfigurationFile);

    private static string UserFolder =>
        OperatingSystem.IsWindows()
            ? Path.Combine(Folders.ApplicationData, "MiniZinc", "solvers")
            : Path.Combine(Folders.Home, ".minizinc", "solvers");

    public static void Install(string? prefix, TextWriter output)
    {
        string folder = Path.GetFullPath(prefix is null ? UserFolder : Path.Combine(prefix, "."));
        foreach (var (name, text) in MiniZincLibrary.Files)
        {
            InstallCommand.Install(Path.Combine(folder, LibraryFolder, $"{name}.mzn"), text + "\n", output);
        }

        string runtime = Path.Combine(folder, RuntimeFile);
        string configuration = Path.Combine(folder, ConfigurationFile);
        InstallCommand.Install(runtime, Json.ToFile(Runtime()), output);
        InstallCommand.Install(configuration, Json.ToFile(Configuration(runtime)), output);

        string solver = prefix is null ? "csp" : $"\"{configuration}\"";
        output.WriteLine($"Registered the solver in {folder}. Now run: minizinc --solver {solver} MODEL.mzn");
    }

    /// <summary>
    /// A search would spend its first second in code that tiered compilation has not optimized yet. The other commands
    /// start sooner with it.
    /// </summary>
    private static JsonObject Runtime() =>
        new()
        {
            ["runtimeOptions"] = new JsonObject
            {
                ["framework"] = new JsonObject
                {
                    ["name"] = "Microsoft.NETCore.App",
                    ["version"] = $"{Environment.Version.Major}.0.0",
                },
                ["configProperties"] = new JsonObject
                {
                    ["System.Runtime.TieredCompilation"] = false,
                    ["System.Globalization.Invariant"] = true,
                },
            },
        };

    private static JsonObject Configuration(string runtime)
    {
        Assembly csp = typeof(MiniZincSetup).Assembly;
        return new JsonObject
        {
            ["id"] = "csp",
            ["name"] = "CspNotebooks",
            ["version"] = csp.GetName().Version?.ToString(3),
            ["executable"] = new JsonArray(DotNet.Path, "exec", "--runtimeconfig", runtime, csp.Location, "flatzinc"),
            ["mznlib"] = LibraryFolder,
            ["tags"] = new JsonArray("cp", "int"),
            ["stdFlags"] = new JsonArray("-a", "-n", "-s", "-t", "-f", "-r"),
            ["supportsFzn"] = true,
            ["needsSolns2Out"] = true,
        };
    }
}
