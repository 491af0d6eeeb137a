namespace CspNotebooks.Cli;

internal static class SafeFile
{
    /// <summary>Whole or not at all, and never through a link.</summary>
    public static void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string draft = $"{path}.{Path.GetRandomFileName()}";
        File.WriteAllText(draft, text);
        File.Move(draft, path, overwrite: true);
    }

    /// <summary>Copies a file to a new name beside it, and gives that name.</summary>
    public static string BackUp(string path)
    {
        string copy = Enumerable.InfiniteSequence(1, 1)
            .Select(n => $"{path}.{n}.bak")
            .First(name => !Path.Exists(name));
        File.Copy(path, copy);
        return copy;
    }

    /// <summary>Writes whole or not at all, but only where nothing is yet. Says whether it wrote.</summary>
    public static bool Add(string path, byte[] content)
    {
        if (Path.Exists(path) || new FileInfo(path).LinkTarget is not null)
        {
            return false;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string draft = $"{path}.{Path.GetRandomFileName()}";
        File.WriteAllBytes(draft, content);
        File.Move(draft, path, overwrite: false);
        return true;
    }
}
