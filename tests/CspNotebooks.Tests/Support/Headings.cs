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

    /// <summary>Jupyter puts hyphens for a heading's spaces. In a page, case and punctuation go too.</summary>
    public static IEnumerable<string> Anchors(string path)
    {
        var headings = Regex.Matches(Prose(path), "(?m)^#+ (.*)$").Select(heading => heading.Groups[1].Value);
        var hyphenated = headings.Select(heading => heading.Replace(' ', '-'));
        return path.EndsWith(".ipynb", StringComparison.Ordinal)
            ? hyphenated
            : hyphenated.Select(anchor => Regex.Replace(anchor.ToLowerInvariant(), @"[^\w-]", ""));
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
