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
        string page = PageOf(file);
        if (parts.Length == 1 || (page == file && file != ""))
        {
            return page + address[file.Length..];
        }

        // Jupyter names a heading by its text with hyphens for spaces. The site, like GitHub, also simplifies it.
        string heading = Uri.UnescapeDataString(parts[1]);
        bool isJupyters = heading.Any(char.IsUpper) && file != "";
        return $"{page}#{(isJupyters ? LinkHelper.UrilizeAsGfm(heading) : parts[1])}";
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
