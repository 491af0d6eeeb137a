using System.CommandLine;
using System.Reflection;
using System.Text;
using CspNotebooks.Views;

namespace CspNotebooks.Cli;

/// <summary>Writes a course folder from the files and the compiled library that this program carries.</summary>
internal static class NewCommand
{
    private const string Prefix = "course/";

    public static Command Create()
    {
        Argument<string> folder = new("DIR") { Description = "The folder to write. Files that are already there are kept." };
        Option<bool> solutions = new("--solutions") { Description = "Include the reference answers." };
        var command = new Command("new", "Writes a course folder: notebooks, data and the compiled library.") { folder, solutions };
        command.SetAction(parsed => Write(parsed.GetValue(folder) is { Length: > 0 } given ? Path.GetFullPath(given) : throw new ModelException("Name a folder."), parsed.GetValue(solutions), parsed.InvocationConfiguration.Output));
        return command;
    }

    private static void Write(string folder, bool solutions, TextWriter output)
    {
        if (File.Exists(folder))
        {
            throw new ModelException($"{folder} is a file. Name a folder.");
        }

        var (written, kept) = (0, new List<string>());
        foreach (var (name, content) in Carried().Concat(Library()).Where(file => solutions || !file.Name.StartsWith("notebooks/solutions/", StringComparison.Ordinal)))
        {
            string path = Path.Combine(folder, name);
            if (SafeFile.Add(path, content))
            {
                written++;
            }
            else if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(content))
            {
                kept.Add(name);
            }
        }

        output.WriteLine($"Wrote {Prose.Count(written, "file")} to {folder}.");
        if (kept.Count > 0)
        {
            output.WriteLine($"Kept your own {Prose.List(kept)}. To get a fresh copy of a file, move yours away and run this again.");
        }

        output.WriteLine("Its README.md says how to open the notebooks. To read only, run 'csp build' there.");
    }

    private static IEnumerable<(string Name, byte[] Content)> Carried()
    {
        Assembly tool = typeof(NewCommand).Assembly;
        foreach (string name in tool.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            using var content = new MemoryStream();
            tool.GetManifestResourceStream(name)!.CopyTo(content);
            yield return (name[Prefix.Length..], content.ToArray());
        }

        yield return ($"notebooks/{Assets.PlotlyFile}", Encoding.UTF8.GetBytes(Assets.Plotly));
    }

    /// <summary>The notebooks' assembly and all that it needs, with the help that an editor shows.</summary>
    private static IEnumerable<(string Name, byte[] Content)> Library()
    {
        static string Beside(string file) => Path.Combine(AppContext.BaseDirectory, file);
        List<string> needed = ["CspNotebooks.Interactive", "Plotly.NET.CSharp"];
        for (int i = 0; i < needed.Count; i++)
        {
            AssemblyName[] references = Assembly.LoadFrom(Beside($"{needed[i]}.dll")).GetReferencedAssemblies();
            IEnumerable<string> ours = references
                .Select(one => one.Name!)
                .Where(name => File.Exists(Beside($"{name}.dll")));
            needed.AddRange([.. ours.Except(needed)]);
        }

        return needed.SelectMany(name => new[] { $"{name}.dll", $"{name}.xml" }).Where(file => File.Exists(Beside(file))).Select(file => ($"lib/{file}", File.ReadAllBytes(Beside(file))));
    }
}
