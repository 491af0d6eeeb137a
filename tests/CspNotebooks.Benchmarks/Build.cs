namespace CspNotebooks.Benchmarks;

/// <summary>A folder with csp.dll and the library's assemblies.</summary>
internal sealed record Build(string Folder)
{
    public static Build Present { get; } = new(AppContext.BaseDirectory);

    public string Csp => Path.Combine(Folder, "csp.dll");

    /// <summary>The build in this folder, or the Release build of this checkout. Null if there is neither.</summary>
    public static Build Find(string path)
    {
        string folder = Path.GetFullPath(path);
        Build[] candidates = [new(folder), new(Path.Combine(folder, "lib/CspNotebooks.Cli/bin/Release/net10.0"))];
        return candidates.FirstOrDefault(build => File.Exists(build.Csp));
    }
}
