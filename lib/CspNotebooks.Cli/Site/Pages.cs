using CspNotebooks.Views;
using Markdig.Syntax;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Cli;

/// <summary>The site's pages: the index, a lesson for each notebook, the guides, and the source that is shown.</summary>
internal static class Pages
{
    private const string CourseTitle = "Constraint satisfaction";

    private const string Introduction =
        "Each page is a notebook that has been run. Its steppers and charts work here, with no network. "
        + "To change the code and do the exercises, open the same notebook from the course's "
        + "<code>notebooks</code> folder in VS Code or JupyterLab.";

    private static readonly Markup BackToContents = $"""<nav><span></span><a href="../index.html">Contents</a></nav>""";

    /// <summary>The guides come as their names and their Markdown.</summary>
    public static string Index(IEnumerable<Notebook> notebooks, IEnumerable<(string Name, string Text)> guides)
    {
        Markup entries = Join(Each(guides, IndexEntry), Each(notebooks, IndexEntry));
        Markup body = $"""
            <main><h1>{CourseTitle}</h1>
            <p>{Raw(Introduction)}</p>
            <ul class="contents">{entries}</ul></main>
            """;
        return Page(CourseTitle, body);
    }

    public static string Lesson(Notebook notebook, Notebook? previous, Notebook? next)
    {
        Markup back = Neighbour(previous, "prev", before: "← ");
        Markup forward = Neighbour(next, "next", after: " →");
        Markup navigation = $"""<nav>{back}<a href="index.html">Contents</a>{forward}</nav>""";

        string cells = Assets.Without(Html($"{notebook.Cells.Select(CellMarkup.Of)}").ToString());
        Markup plotly = $"""<script data-csp="plotly" src="{Assets.PlotlyFile}" defer></script>""";
        Markup scripts = $"""{When(ChartView.IsIn(cells), plotly)}<script src="assets/views.js"></script>""";
        return Page(
            Title(notebook),
            $"{navigation}<main>{Raw(cells)}</main>{navigation}{Formulas.LinksFor(cells)}{scripts}"
        );
    }

    public static string Guide(string text) =>
        Page(TitleOf(text), $"{BackToContents}<main>{MarkdownText.GuideToMarkup(text)}</main>", root: "../");

    public static string Source(string path, string code)
    {
        Markup file = $"""<h1>{Path.GetFileName(path)}</h1><p><code>{path}</code></p>""";
        Markup body = $"""{BackToContents}<main>{file}<div class="csp">{Highlighter.Draw(code)}</div></main>""";
        return Page(Path.GetFileName(path), body, root: "../");
    }

    private static string Page(string title, Markup body, string root = "")
    {
        Markup viewport = $"""<meta name="viewport" content="width=device-width, initial-scale=1">""";
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">{viewport}
            <title>{title}</title><link rel="icon" href="data:,">
            <link rel="stylesheet" href="{root}assets/course.css"></head>
            <body>{body}</body></html>

            """;
        return page.ToString();
    }

    private static Markup IndexEntry(Notebook notebook) =>
        IndexEntry(Link(notebook), Title(notebook), First<ParagraphBlock>(notebook));

    private static Markup IndexEntry((string Name, string Text) guide)
    {
        string? opening = MarkdownText.Blocks<ParagraphBlock>(guide.Text).FirstOrDefault();
        return IndexEntry(SiteLinks.GuidePage(guide.Name), TitleOf(guide.Text), opening);
    }

    private static Markup IndexEntry(string link, string title, string? opening) =>
        $"""<li><a href="{link}">{title}</a><p>{opening}</p></li>""";

    private static string TitleOf(string guide) =>
        MarkdownText.Blocks<HeadingBlock>(guide).FirstOrDefault() ?? CourseTitle;

    /// <summary>With no neighbour, an empty element keeps the other links in their places.</summary>
    private static Markup Neighbour(Notebook? other, string relation, string before = "", string after = "") =>
        other is null
            ? Raw("<span></span>")
            : Html($"""<a rel="{relation}" href="{Link(other)}">{before}{Title(other)}{after}</a>""");

    private static string Link(Notebook notebook) => $"{Uri.EscapeDataString(notebook.Name)}.html";

    private static string Title(Notebook notebook) => First<HeadingBlock>(notebook) ?? notebook.Name;

    private static string? First<TBlock>(Notebook notebook)
        where TBlock : LeafBlock
    {
        var prose = notebook.Cells.Where(cell => cell.IsMarkdown);
        return prose.SelectMany(cell => MarkdownText.Blocks<TBlock>(cell.Source)).FirstOrDefault();
    }
}
