namespace CspNotebooks.Cli;

internal static class Folders
{
    public static string Home => Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    public static string ApplicationData => Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData);

    /// <summary>Gives the value of an --out option, which must not be empty.</summary>
    public static string CheckOut(string given) =>
        given == "" ? throw new ModelException("--out needs a folder.") : given;

    /// <summary>A folder's files in order, without dot files: macOS leaves a ._NAME beside each it copies.</summary>
    public static IEnumerable<string> Files(string folder, string pattern)
    {
        var visible = Directory.GetFiles(folder, pattern).Where(path => !Path.GetFileName(path).StartsWith('.'));
        return visible.Order(StringComparer.Ordinal);
    }
}
