using System.Reflection;

namespace CspNotebooks.Cli;

/// <summary>The files that are embedded in this program.</summary>
internal static class Carried
{
    private static readonly Assembly Tool = typeof(Carried).Assembly;

    /// <summary>The files below a folder, by their paths in it.</summary>
    public static IEnumerable<(string Name, byte[] Content)> Under(string folder) =>
        Tool.GetManifestResourceNames()
            .Where(name => name.StartsWith(folder, StringComparison.Ordinal))
            .Select(name => (name[folder.Length..].Replace('\\', '/'), Read(name)));

    public static byte[] Read(string name)
    {
        using Stream resource = Tool.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using var content = new MemoryStream();
        resource.CopyTo(content);
        return content.ToArray();
    }
}
