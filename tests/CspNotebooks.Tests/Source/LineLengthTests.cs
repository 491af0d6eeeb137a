namespace CspNotebooks.Tests;

/// <summary>The formatter wraps code, but leaves comments, strings, scripts and style sheets as they are.</summary>
public class LineLengthTests
{
    private static readonly string[] Kinds = [".cs", ".js", ".css"];

    [Fact]
    public void Few_lines_of_the_library_pass_120_columns_and_none_passes_160()
    {
        var lines = Directory
            .EnumerateFiles(Repository.At("lib"), "*", SearchOption.AllDirectories)
            .Where(file => Kinds.Contains(Path.GetExtension(file)) && !IsBuilt(file))
            .Where(file => !Path.GetFileName(file).StartsWith("katex.min.", StringComparison.Ordinal))
            .SelectMany(File.ReadLines)
            .ToList();
        var tooLong = lines.FindAll(line => line.Length > 120);

        Assert.DoesNotContain(tooLong, line => line.Length > 160);
        Assert.True(200 * tooLong.Count < lines.Count, string.Join("\n", tooLong));
    }

    private static bool IsBuilt(string file) =>
        Path.GetRelativePath(Repository.At("lib"), file).Split(Path.DirectorySeparatorChar) is [_, "bin" or "obj", ..];
}
