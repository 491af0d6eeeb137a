using System.CommandLine;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

internal sealed class NewCommand : Command
{
    private readonly Argument<string> target = new("DIR")
    {
        Description = "The folder to write. Files that are already there are kept.",
    };
    private readonly Option<bool> solutions = new("--solutions") { Description = "Include the reference answers." };

    public NewCommand()
        : base("new", "Writes a course folder: notebooks, data and the compiled library.")
    {
        Add(target);
        Add(solutions);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string folder = CheckFolder(parsed.GetValue(target));
        int written = 0;
        List<string> kept = [];
        foreach (var (name, content) in CourseFiles.All(parsed.GetValue(solutions)))
        {
            string path = Path.Combine(folder, name);
            bool added = SafeFile.Add(path, content);
            if (added)
            {
                written++;
            }
            else if (!File.Exists(path) || !File.ReadAllBytes(path).SequenceEqual(content))
            {
                kept.Add(name);
            }
        }

        TextWriter output = parsed.InvocationConfiguration.Output;
        output.WriteLine($"Wrote {Prose.Count(written, "file")} to {folder}.");
        if (kept.Count > 0)
        {
            string advice = "To get a fresh copy of a file, move yours away and run this again.";
            output.WriteLine($"Kept your own {Prose.List(kept)}. {advice}");
        }

        output.WriteLine("Its README.md says how to open the notebooks. To read only, run 'csp build' there.");
    }

    /// <summary>Gives its full path.</summary>
    private static string CheckFolder(string? given)
    {
        if (string.IsNullOrEmpty(given))
        {
            throw new ModelException("Name a folder.");
        }

        string folder = Path.GetFullPath(given);
        return File.Exists(folder) ? throw new ModelException($"{folder} is a file. Name a folder.") : folder;
    }
}
