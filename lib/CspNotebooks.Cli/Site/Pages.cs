using System.Text.Json.Nodes;
using CspNotebooks.Views;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Cli;

/// <summary>The site's HTML.</summary>
internal static class Pages
{
    private const string CourseTitle = "Constraint satisfaction";

    private static readonly MarkdownPipeline Dialect = new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public static string Index(IEnumerable<Notebook> notebooks) => Page(CourseTitle, $"""
        <main><h1>{CourseTitle}</h1>
        <p>Each page is a notebook that has been run. Its steppers and charts work here, with no network. To change the code and do the exercises, open the same notebook from the course's <code>notebooks</code> folder in VS Code or JupyterLab.</p>
        <ul class="contents">{notebooks.Select(notebook => Html($"""<li><a href="{Link(notebook)}">{Title(notebook)}</a><p>{First<ParagraphBlock>(notebook)}</p></li>"""))}</ul></main>
        """);

    public static string Lesson(Notebook notebook, Notebook? previous, Notebook? next)
    {
        Markup Neighbour(Notebook? other, string relation, string before, string after) =>
            other is null ? Html($"<span></span>") : Html($"""<a rel="{relation}" href="{Link(other)}">{before}{Title(other)}{after}</a>""");

        Markup navigation = $"""<nav>{Neighbour(previous, "prev", "← ", "")}<a href="index.html">Contents</a>{Neighbour(next, "next", "", " →")}</nav>""";
        string cells = Assets.Without(Html($"{notebook.Cells.Select(Cell)}").ToString());
        Markup plotly = $"""<script data-csp="plotly" src="{Assets.PlotlyFile}" defer></script>""";
        Markup scripts = $"""{When(ChartView.IsIn(cells), plotly)}<script src="assets/views.js"></script>""";
        return Page(Title(notebook), $"{navigation}<main>{Raw(cells)}</main>{navigation}{scripts}");
    }

    private static string Page(string title, Markup body) => Html($"""
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title><link rel="icon" href="data:,"><link rel="stylesheet" href="assets/course.css"></head>
        <body>{body}</body></html>

        """).ToString();

    private static Markup Cell(NotebookCell cell) => cell.IsMarkdown ? Prose(cell.Source) : !cell.IsCode ? Html($"<pre>{cell.Source}</pre>") : Html($"""
        <section class="cell{(cell.Exercise is null ? "" : " exercise")}"><div class="csp source">{SourceView.Highlight(cell.Source)}</div>{cell.Outputs.Where(output => output["data"]?["text/plain"]?.ToString() != "").Select(output => Html($"""<div class="output">{Output(output)}</div>"""))}</section>

        """);

    private static Markup Prose(string source)
    {
        MarkdownDocument document = Markdown.Parse(source, Dialect);
        foreach (LinkInline link in document.Descendants<LinkInline>().Where(link => link.Url?.Contains(':') == false))
        {
            link.Url = link.Url?.Replace(".ipynb", ".html");
        }

        return Raw(document.ToHtml(Dialect));
    }

    private static Markup Output(JsonObject output)
    {
        string? Data(string type) => output["data"]?[type] is { } value ? NotebookCell.Text(value) : null;

        return (Data("text/html") ?? Data("image/svg+xml")) is { } html ? Raw(html)
            : Data("text/markdown") is { } markdown ? Prose(markdown)
            : Data("image/png") is { } image ? Html($"""<img alt="" src="data:image/png;base64,{image}">""")
            : Html($"""<pre class="{output["name"] ?? output["output_type"]}">{Data("text/plain") ?? NotebookCell.Text(output["text"] ?? output["evalue"])}</pre>""");
    }

    private static string Link(Notebook notebook) => $"{Uri.EscapeDataString(notebook.Name)}.html";

    private static string Title(Notebook notebook) => First<HeadingBlock>(notebook) ?? notebook.Name;

    private static string? First<TBlock>(Notebook notebook)
        where TBlock : LeafBlock => notebook.Cells
        .Where(cell => cell.IsMarkdown)
        .SelectMany(cell => Markdown.Parse(cell.Source, Dialect).OfType<TBlock>().Select(block => Markdown.ToPlainText(cell.Source.Substring(block.Span.Start, block.Span.Length)).Trim()))
        .FirstOrDefault();
}
