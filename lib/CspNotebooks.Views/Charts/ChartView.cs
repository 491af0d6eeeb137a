using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Plotly.NET;

namespace CspNotebooks.Views;

/// <summary>
/// Any Plotly.NET chart. It comes as a still, and the script that Plotly.NET renders takes its place once the page has
/// plotly.js. So each output stands by itself, whichever others are shown.
/// </summary>
internal static partial class ChartView
{
    private const int MostPoints = 30;

    /// <summary>Gives a chart's element and script. A notebook puts Plotly.NET.Interactive here.</summary>
    public static Func<GenericChart, string> Renderer { get; set; } = GenericChart.toChartHTML;

    /// <summary>The statements that draw. Those around them would fetch plotly.js from a network.</summary>
    [GeneratedRegex(@"(?<script>var data = .*?\n\s*Plotly\.newPlot\('(?<id>[^']+)'[^\n]*)", RegexOptions.Singleline)]
    private static partial Regex Rendered { get; }

    public static View Of(GenericChart chart) => new(() => Draw(chart), () => Text(chart));

    public static Markup Draw(GenericChart chart)
    {
        Match rendered = Rendered.Match(Renderer(chart));
        string id = rendered.Groups["id"].Value;

        // Only its strings hold a '<', and a label with </script> in it must stay text.
        Markup script = Markup.Raw(rendered.Groups["script"].Value.Replace("<", "\\u003c"));

        // Hosts that run no script remove <svg> too, but they keep an image.
        var still = new ChartStill(Describe(chart));
        string image = Convert.ToBase64String(Encoding.UTF8.GetBytes(still.ToSvg()));

        // JupyterLab turns any src into the file's address on its server.
        // An <audio> that is never played has a src, and fetches nothing.
        return $$"""
            <div data-start="plot" class="chart" data-plot="{{id}}">
            <img class="still" alt="Chart: {{still.Title}}" src="data:image/svg+xml;base64,{{image}}">
            <audio class="library" hidden preload="none" src="{{Assets.PlotlyFile}}"></audio>
            <script>(window.cspPlots ??= {})["{{id}}"] = Plotly => { {{script}} };</script></div>
            """;
    }

    /// <summary>Some charts, and folded away under them the tables of their numbers.</summary>
    public static Markup DrawWithNumbers(IEnumerable<GenericChart> charts, IEnumerable<Markup> tables) =>
        $"{charts.Select(Draw)}<details><summary>The numbers</summary>{tables}</details>";

    /// <summary>Whether some HTML has a chart. The library of an older course folder calls it "chart".</summary>
    public static bool IsIn(string html) =>
        html.Contains("<div data-start=\"plot\"") || html.Contains("<div data-start=\"chart\"");

    /// <summary>plotly.js reads some tags in its labels; this keeps a user's text as text.</summary>
    public static string Label(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static JsonNode Describe(GenericChart chart) => JsonNode.Parse(GenericChart.toJson(chart))!;

    private static string Text(GenericChart chart)
    {
        JsonNode figure = Describe(chart);
        var traces = figure.At("data").Items().Select(trace => $"{trace?["name"] ?? trace?["type"]}: {Points(trace)}");
        return Figure.Lines([$"Chart: {figure.At("layout", "title", "text") ?? "untitled"}", .. traces]);
    }

    private static string Points(JsonNode? trace) =>
        (trace?["x"], trace?["y"]) is (JsonArray xs, JsonArray ys)
            ? Prose.List(xs.Zip(ys, (x, y) => $"({x}, {y})"), most: MostPoints)
            : "see the picture";
}
