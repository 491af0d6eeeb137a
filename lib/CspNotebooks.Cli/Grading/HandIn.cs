using CspNotebooks.Formats;

namespace CspNotebooks.Cli;

/// <summary>A notebook to grade. Its student is named by their folder or, if it lies loose, by its file.</summary>
internal sealed record HandIn(string Student, string File)
{
    private static readonly EnumerationOptions Deep = new()
    {
        RecurseSubdirectories = true,
        MatchCasing = MatchCasing.CaseInsensitive,
        MaxRecursionDepth = 8,
    };

    /// <summary>The notebooks that some files and folders stand for, each once.</summary>
    public static HandIn[] Find(string[] inputs) =>
        [.. inputs.SelectMany(At).DistinctBy(one => Path.GetFullPath(one.File))];

    private static IEnumerable<HandIn> At(string input)
    {
        if (System.IO.File.Exists(input))
        {
            return [Loose(input)];
        }

        if (!Directory.Exists(input))
        {
            throw new InputException("There is no such file or folder.", file: input);
        }

        HandIn[] found = [.. InFolder(input).OrderBy(one => one.File, StringComparer.OrdinalIgnoreCase)];
        return found is [] ? throw new InputException("This folder has no .ipynb file.", file: input) : found;
    }

    private static IEnumerable<HandIn> InFolder(string folder)
    {
        foreach (string file in Directory.GetFiles(folder, "*.ipynb", Deep))
        {
            string[] parts = Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar);
            bool isHidden = parts.Any(part => part.StartsWith('.'));
            if (!isHidden)
            {
                yield return parts.Length > 1 ? new HandIn(parts[0], file) : Loose(file);
            }
        }
    }

    private static HandIn Loose(string file) => new(Path.GetFileNameWithoutExtension(file), file);
}
