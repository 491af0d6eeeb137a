using System.Text.RegularExpressions;
using Markdig.Helpers;

namespace CspNotebooks.Cli;

/// <summary>Turns links between a course's files into links between the pages that are made of them.</summary>
internal static partial class SiteLinks
{
    /// <summary>The pages of docs/ that the site has too.</summary>
    public static readonly string[] Guides = ["lectures", "glossary"];

    /// <summary>Where a link in a notebook or a guide leads in the site.</summary>
    public static string Follow(string address)
    {
        string[] parts = address.Split('#', 2);
        string file = parts[0];
        if (parts.Length == 1 || !file.EndsWith(".ipynb", StringComparison.Ordinal))
        {
            return PageOf(file) + address[file.Length..];
        }

        // Jupyter knows a heading by its text with hyphens for spaces, or by its cell's id, which in this course is
        // that text as GitHub simplifies it. The site knows only the simplified form.
        string heading = Uri.UnescapeDataString(parts[1]).Replace("cell-id=", "");
        return $"{PageOf(file)}#{LinkHelper.UrilizeAsGfm(heading)}";
    }

    public static string GuidePage(string guide) => $"docs/{guide}.html";

    public static string SourcePage(string path) => $"source/{path["lib/".Length..].Replace('/', '.')}.html";

    /// <summary>The library's files that a page links to, by their paths from the course's folder.</summary>
    public static IEnumerable<string> SourcesIn(string html) =>
        SourceLink().Matches(html).Select(link => link.Groups["path"].Value).Distinct();

    public static string WithSourcePage(string html, string path) =>
        html.Replace($"href=\"../{path}\"", $"href=\"{SourcePage(path)}\"");

    private static string PageOf(string file)
    {
        if (Array.Find(Guides, guide => file == $"../docs/{guide}.md") is { } named)
        {
            return GuidePage(named);
        }

        return file.Replace("../notebooks/", "").Replace(".ipynb", ".html");
    }

    [GeneratedRegex("""href="\.\./(?<path>lib/CspNotebooks/[^"]+\.cs)""")]
    private static partial Regex SourceLink();
}
