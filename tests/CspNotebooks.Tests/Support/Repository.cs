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

    /// <summary>One of the lectures' examples in the data folder.</summary>
    public static Problem Example(string name) => Problem.Load(Data($"{name}.csp"));

    public static string TestData(string name) => At("tests", "CspNotebooks.Tests", "Data", name);

    public static string Instance(string path)
    {
        string folder = Environment.GetEnvironmentVariable("CSP_INSTANCES");
        Need(!string.IsNullOrEmpty(folder), "CSP_INSTANCES is not set.");
        return Path.Combine(Path.GetFullPath(folder, Course.Root), path);
    }

    /// <summary>The known answers about the public instances in one folder.</summary>
    public static (string Path, string Question, string Answer)[] Answers(string folder)
    {
        var lines = File.ReadLines(Instance("answers.tsv"));
        var inFolder = lines.Where(line => line.StartsWith($"{folder}/", StringComparison.Ordinal));
        return [.. inFolder.Select(line => line.Split('\t')).Select(row => (Instance(row[0]), row[1], row[2]))];
    }

    /// <summary>The first of these programs that is on the PATH.</summary>
    public static string Program(params string[] names)
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        var candidates = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)));
        string found = candidates.FirstOrDefault(File.Exists);
        Need(found is not null, $"{names[0]} is not on the PATH.");
        return found;
    }

    /// <summary>Skips the test if something is missing, but fails it if .ci/run has promised everything.</summary>
    public static void Need(bool isThere, string missing)
    {
        bool isPromised = Environment.GetEnvironmentVariable("CSP_NO_SKIPS") == "1";
        Assert.False(isPromised && !isThere, missing);
        Assert.SkipUnless(isThere, missing);
    }
}
