namespace CspNotebooks.Cli;

internal static class Folders
{
    /// <summary>
    /// A folder's files in order, without dot files: macOS leaves a ._NAME beside each that it copies.
    /// </summary>
    public static IEnumerable<string> Files(string folder, string pattern) => Directory.GetFiles(folder, pattern)
        .Where(path => !Path.GetFileName(path).StartsWith('.'))
        .Order(StringComparer.Ordinal);
}
