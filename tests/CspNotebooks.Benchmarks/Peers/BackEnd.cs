using System.Text.Json.Nodes;

namespace CspNotebooks.Benchmarks;

/// <summary>A solver behind MiniZinc: the options that compile a model for it, and the command that runs it.</summary>
internal sealed class BackEnd(string[] options, string[] command) : IDisposable
{
    private static readonly string ModelFolder = Path.Combine(AppContext.BaseDirectory, "Models");

    private DirectoryInfo installation;

    /// <summary>The benchmark's models, by name.</summary>
    public static IEnumerable<string> Models =>
        Directory.GetFiles(ModelFolder, "*.mzn").Order().Select(Path.GetFileNameWithoutExtension);

    public static BackEnd Gecode() =>
        new(["--solver", "gecode", "-I", Path.Combine(ModelFolder, "gecode")], ["fzn-gecode"]);

    public static BackEnd Install(Build build)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("csp-race");
        Command.Output("dotnet", build.Csp, "install", "minizinc", "--prefix", folder.FullName);
        string configuration = Path.Combine(folder.FullName, "csp.msc");
        JsonArray executable = JsonNode.Parse(File.ReadAllText(configuration))["executable"].AsArray();
        return new BackEnd(["--solver", configuration], [.. executable.GetValues<string>()]) { installation = folder };
    }

    public FlatModel Compile(string model)
    {
        string path = Path.Combine(ModelFolder, $"{model}.mzn");
        string text = Command.Output("minizinc", [.. options, "-c", path, "--output-fzn-to-stdout", "-O-"]);
        return new FlatModel(text, command);
    }

    public void Dispose() => installation?.Delete(recursive: true);
}
