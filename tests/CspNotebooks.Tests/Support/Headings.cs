using System.Text.RegularExpressions;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>The headings of a page or a notebook, and the names by which links reach them.</summary>
internal static class Headings
{
    public static string Prose(string path)
    {
        if (!path.EndsWith(".ipynb", StringComparison.Ordinal))
        {
            return File.ReadAllText(path);
        }

        var cells = Notebook.Load(path).Cells.Where(cell => cell.IsMarkdown);
        return string.Join("\n\n", cells.Select(cell => cell.Source));
    }

    /// <summary>A heading as GitHub names it.</summary>
    public static string Simplified(string heading) =>
        Regex.Replace(heading.ToLowerInvariant().Replace(' ', '-'), @"[^\w-]", "");

    /// <summary>A link reaches a notebook's heading through its cell's id, and a page's by its name.</summary>
    public static IEnumerable<string> Anchors(string path)
    {
        var names = Regex.Matches(Prose(path), "(?m)^#+ (.*)$").Select(heading => Simplified(heading.Groups[1].Value));
        return path.EndsWith(".ipynb", StringComparison.Ordinal) ? names.Select(name => $"cell-id={name}") : names;
    }

    /// <summary>The local links of some Markdown, as a full path and an anchor, which may be empty.</summary>
    public static IEnumerable<(string File, string Anchor)> Links(string markdown, string path)
    {
        foreach (Match link in Regex.Matches(markdown, @"\[[^\]]*\]\((?!https:)(?<file>[^)#]*)#?(?<anchor>[^)]*)\)"))
        {
            string file = link.Groups["file"].Value;
            string target = file == "" ? path : Path.GetFullPath(file, Path.GetDirectoryName(path));
            yield return (target, Uri.UnescapeDataString(link.Groups["anchor"].Value));
        }
    }

    public static void AssertLinksLeadSomewhere(string path)
    {
        string withoutCodeOrFormulas = Regex.Replace(Prose(path), @"(?s)```.*?```|(?-s)`.*?`|\$.*?\$", "x");
        foreach (var (file, anchor) in Links(withoutCodeOrFormulas, path))
        {
            Assert.True(File.Exists(file), $"{path} links to {file}");
            Assert.True(anchor == "" || Anchors(file).Contains(anchor), $"{path} links to {file}#{anchor}");
        }
    }
}
