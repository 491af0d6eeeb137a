using CspNotebooks.Views;

namespace CspNotebooks.Cli;

/// <summary>What draws LaTeX in the site: KaTeX 0.19.1, whose files in katex/ are as its makers publish them.</summary>
internal static class Formulas
{
    private const string Script = "formulas.js";

    public static IEnumerable<(string Name, byte[] Content)> Files =>
        Carried
            .Under("katex/")
            .Select(file => ($"assets/katex/{file.Name}", file.Content))
            .Append(($"assets/{Script}", Carried.Read(Script)));

    /// <summary>What a page must load, which is nothing if it has no formula.</summary>
    public static Markup LinksFor(string page)
    {
        Markup links = $"""
            <link rel="stylesheet" href="assets/katex/katex.min.css">
            <script src="assets/katex/katex.min.js"></script><script src="assets/{Script}"></script>
            """;
        return Markup.When(page.Contains("class=\"math"), links);
    }
}
