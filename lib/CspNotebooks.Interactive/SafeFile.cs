using System.Text;

namespace CspNotebooks.Interactive;

/// <summary>Writes files whole or not at all, and never through a link.</summary>
internal static class SafeFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] content)
    {
        string draft = DraftOf(path);
        File.WriteAllBytes(draft, content);
        File.Move(draft, path, overwrite: true);
    }

    /// <summary>Writes only where nothing is yet. Says whether it wrote.</summary>
    public static bool Add(string path, byte[] content)
    {
        if (Path.Exists(path) || new FileInfo(path).LinkTarget is not null)
        {
            return false;
        }

        string draft = DraftOf(path);
        File.WriteAllBytes(draft, content);
        File.Move(draft, path, overwrite: false);
        return true;
    }

    /// <summary>Copies a file to a new name beside it, and gives that name.</summary>
    public static string BackUp(string path)
    {
        var names = Enumerable.InfiniteSequence(1, 1).Select(n => $"{path}.{n}.bak");
        string copy = names.First(name => !Path.Exists(name));
        File.Copy(path, copy);
        return copy;
    }

    /// <summary>Makes a file's folder, and gives an unused name in it.</summary>
    private static string DraftOf(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        return $"{path}.{Path.GetRandomFileName()}";
    }
}
