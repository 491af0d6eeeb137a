namespace CspNotebooks.Views;

/// <summary>Something to look at, as HTML and as plain text. It needs no kernel and no network.</summary>
public class View
{
    private readonly Func<Markup> draw;
    private readonly Func<string> tell;

    internal View(Func<Markup> draw, Func<string> tell)
    {
        this.draw = draw;
        this.tell = tell;
    }

    /// <summary>
    /// A fragment with its own style and script. A chart in it is a still until the page has plotly.js.
    /// </summary>
    public string ToHtml() => $"<div class=\"csp\">{Assets.Around(draw().ToString())}</div>";

    /// <summary>A whole page to save as a file, with plotly.js in it if it has a chart.</summary>
    public string ToPage(string title = "CspNotebooks")
    {
        string html = ToHtml();
        Markup plotly = ChartView.IsIn(html) ? Assets.PackedPlotly : Markup.Empty;
        Markup viewport = $"""<meta name="viewport" content="width=device-width, initial-scale=1">""";
        Markup page = $"""
            <!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>{title}</title>
            {viewport}<meta name="color-scheme" content="light dark"></head>
            <body>{plotly}{Markup.Raw(html)}</body></html>
            """;
        return page.ToString();
    }

    /// <summary>The view as plain text.</summary>
    public override string ToString() => tell();

    internal Markup Draw() => draw();
}
