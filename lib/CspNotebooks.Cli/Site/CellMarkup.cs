using System.Text.Json.Nodes;
using CspNotebooks.Views;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Cli;

/// <summary>A cell and its outputs, on a page of the site.</summary>
internal static class CellMarkup
{
    public static Markup Of(NotebookCell cell)
    {
        if (cell.IsMarkdown)
        {
            return MarkdownText.ToMarkup(cell.Source);
        }

        return cell.IsCode ? Code(cell) : Html($"<pre>{cell.Source}</pre>");
    }

    private static Markup Code(NotebookCell cell)
    {
        string classes = cell.Exercise is null ? "cell" : "cell exercise";
        Markup source = $"""<div class="csp source">{Highlighter.Draw(cell.Source)}</div>""";
        var outputs = cell.Outputs.Where(output => !IsBlank(output)).Select(Output);
        return $"""
            <section class="{classes}">{source}{outputs}</section>

            """;
    }

    private static bool IsBlank(JsonObject output) => output["data"]?["text/plain"]?.ToString() == "";

    private static Markup Output(JsonObject output) => $"""<div class="output">{Richest(output)}</div>""";

    /// <summary>An output may come in several forms.</summary>
    private static Markup Richest(JsonObject output)
    {
        if ((Form("text/html") ?? Form("image/svg+xml")) is { } html)
        {
            return Raw(html);
        }

        if (Form("text/markdown") is { } markdown)
        {
            return MarkdownText.ToMarkup(markdown);
        }

        if (Form("image/png") is { } image)
        {
            return $"""<img alt="" src="data:image/png;base64,{image}">""";
        }

        JsonNode? kind = output["name"] ?? output["output_type"];
        string text = Form("text/plain") ?? NotebookCell.Text(output["text"] ?? output["evalue"]);
        return $"""<pre class="{kind}">{text}</pre>""";

        string? Form(string type) => output["data"]?[type] is { } value ? NotebookCell.Text(value) : null;
    }
}
