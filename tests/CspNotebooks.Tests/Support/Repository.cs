using System.Text.Json.Nodes;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>The checkout, and what tests need from outside it.</summary>
internal static class Repository
{
    public static Course Course { get; } = Course.Find();

    /// <summary>NuGet's folder of packages.</summary>
    public static string Packages => Course.KernelPath(TextWriter.Null).Split("microsoft.dotnet-interactive")[0];

    public static string At(params string[] parts) => Path.Combine([Course.Root, .. parts]);

    public static string Data(string name) => At("data", name);

    public static string TestData(string name) => At("tests", "CspNotebooks.Tests", "Data", name);

    public static string Instance(string path) => Path.Combine(
        Needed(Environment.GetEnvironmentVariable("CSP_INSTANCES") is { Length: > 0 } folder ? Path.GetFullPath(folder, Course.Root) : null, "CSP_INSTANCES is not set."), path);

    /// <summary>The known answers about the public instances in one folder.</summary>
    public static (string Path, string Question, string Answer)[] Answers(string folder) => [.. File.ReadLines(Instance("answers.tsv"))
        .Select(line => line.Split('\t'))
        .Where(row => row[0].StartsWith($"{folder}/", StringComparison.Ordinal))
        .Select(row => (Instance(row[0]), row[1], row[2]))];

    public static string Program(params string[] names) => Needed(
        names.SelectMany(name => Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists),
        $"{names[0]} is not on the PATH.");

    /// <summary>Skips the test where something is missing, but fails it where .ci/run has promised everything.</summary>
    public static string Needed(string found, string missing)
    {
        Assert.False(found is null && Environment.GetEnvironmentVariable("CSP_NO_SKIPS") == "1", missing);
        Assert.SkipWhen(found is null, missing);
        return found;
    }
}

/// <summary>One run of the csp command, in this process.</summary>
internal sealed record Csp(int ExitCode, string Output, string Error)
{
    public JsonNode[] Lines => [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];

    public JsonNode Json => ExitCode == 0 ? Assert.Single(Lines) : throw new InvalidOperationException(Error);

    public static async Task<Csp> Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        int code = await Cli.Program.Run(arguments, TextWriter.Synchronized(output), TextWriter.Synchronized(error));
        return new Csp(code, output.ToString(), error.ToString());
    }
}

internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("csp test é ").FullName;

    /// <summary>A folder from <c>csp new</c>.</summary>
    public static Scratch WithCourse(params string[] options)
    {
        var scratch = new Scratch();
        Assert.Equal(0, Csp.Run(["new", scratch.Folder, .. options]).GetAwaiter().GetResult().ExitCode);
        return scratch;
    }

    /// <summary>An environment in which a program sees none of the user's own editors and settings.</summary>
    public (string, string)[] AsHome() =>
        [("HOME", Folder), ("XDG_CONFIG_HOME", ""), ("XDG_DATA_HOME", ""), ("JUPYTER_DATA_DIR", ""), ("VSCODE_PORTABLE", ""), ("NUGET_PACKAGES", Repository.Packages)];

    public string At(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name)));
        File.WriteAllText(At(name), text);
        return At(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
