using System.Globalization;
using System.Text.Json.Nodes;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// A plotly.js figure as an SVG that needs no script and no style sheet: its frame, its axes and its legend.
/// </summary>
internal sealed class ChartStill
{
    public const int LongestName = 80;

    private const double Top = 46;
    private const double BelowAxis = 50;
    private const double LineHeight = 20;
    private const double NarrowestPlot = 380;

    private readonly Dictionary<string, StillAxis> axes = [];
    private readonly JsonNode? layout;
    private readonly StillSeries[] all;
    private readonly StillSeries[] drawn;
    private readonly StillSeries[] legend;
    private readonly double width;
    private readonly double height;
    private readonly double left;
    private readonly double right;

    public ChartStill(JsonNode figure)
    {
        layout = figure.At("layout");
        var traces = figure.At("data").Items().Select((trace, index) => new StillSeries(trace, index));
        all = [.. traces.Where(one => one.Trace.At("visible").Word() is null or "true")];
        drawn = [.. all.Where(one => one.Mark != Mark.None)];
        height = Math.Clamp(layout.At("height").Number() ?? 450, 200, 4000);
        legend = [.. drawn.Where(IsInLegend).Take((int)((height - Top) / LineHeight))];
        foreach (char letter in "xy")
        {
            foreach (var shared in drawn.GroupBy(one => one.Axis(letter)))
            {
                JsonNode? settings = layout.At(shared.Key) ?? layout.At("scene", shared.Key);
                axes[shared.Key] = new StillAxis(settings, letter, [.. shared], IsStacked);
            }
        }

        var yTicks = axes.Where(axis => axis.Key[0] == 'y').SelectMany(axis => axis.Value.Ticks(most: 10));
        left = 44 + yTicks.Select(tick => Figure.Width(tick.Label)).DefaultIfEmpty().Max();

        // Algorithms' names often differ only at their ends, so the picture grows to show them whole.
        double beside = legend.Select(one => 68 + Figure.Width(LegendName(one))).DefaultIfEmpty(24).Max();
        width = Math.Ceiling(Math.Max(layout.At("width").Number() ?? 720, left + NarrowestPlot + beside));
        right = width - beside;
        foreach (var (name, axis) in axes)
        {
            var (from, to) = Domain(name);
            var (start, end) = name[0] == 'x' ? (left, right) : (height - BelowAxis, Top);
            axis.Pixels = (double.Lerp(start, end, from), double.Lerp(start, end, to));
        }
    }

    public string Title => layout.At("title").Label();

    private bool IsStacked => layout.At("barmode").Word() is "stack" or "relative";

    /// <summary>It is dark on white. Without its paper and its colour attribute, it takes the page's colours.</summary>
    public string ToSvg()
    {
        var panels = drawn.GroupBy(one => (X: one.Axis('x'), Y: one.Axis('y'))).ToList();
        Markup svg = $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
             color="#24292f" fill="currentColor" font-family="system-ui, 'Segoe UI', sans-serif" font-size="13">
            <rect class="paper" width="{width}" height="{height}" fill="#fff"/>
            <text x="9" y="26" font-size="16">{Title}</text>
            {panels.Select(panel => Panel(panel.Key.X, panel.Key.Y, [.. panel]))}{legend.Select(LegendEntry)}
            <text x="{width - 6}" y="{height - 5}" text-anchor="end" font-size="11">{Remark()}</text></svg>
            """;
        return svg.ToString();
    }

    private static Markup Text(double x, double y, string anchor, string text) =>
        $"""<text x="{x}" y="{y}" text-anchor="{anchor}">{text}</text>""";

    private static Markup Rule(Markup path) => $"""<path d="{path}" stroke="#888" stroke-opacity=".3"/>""";

    private static (double From, double To) GridCell(int cell, int cells)
    {
        double gap = cells == 1 ? 0 : 0.25;
        return (cell / (cells - gap), (cell + 1 - gap) / (cells - gap));
    }

    private static string LegendName(StillSeries one) => Prose.Shorten(one.Name, LongestName);

    private bool IsInLegend(StillSeries one)
    {
        if (one.Trace.At("showlegend").Word() is { } wanted)
        {
            return wanted == "true";
        }

        return drawn.Length > 1 && one.Mark is Mark.Points or Mark.Bars;
    }

    private string Remark()
    {
        if (all.FirstOrDefault(one => one.Mark == Mark.None) is { } undrawn)
        {
            return $"A {undrawn.Type} chart is drawn only where scripts run.";
        }

        return all.Any(one => one.Type is "surface" or "scatter3d") ? "Seen from above." : "";
    }

    /// <summary>
    /// The part of the picture's width or height that an axis takes, from the left or from the bottom.
    /// </summary>
    private (double From, double To) Domain(string axis)
    {
        if (layout.At(axis, "domain").Items().Select(PlotlyJson.Number).ToArray() is [double from, double to])
        {
            return (from, to);
        }

        int columns = Math.Max(1, (int)(layout.At("grid", "columns").Number() ?? 1));
        int rows = Math.Max(1, (int)(layout.At("grid", "rows").Number() ?? 1));
        int number = int.TryParse(axis["xaxis".Length..], CultureInfo.InvariantCulture, out int given) ? given - 1 : 0;
        if (axis[0] == 'x')
        {
            return GridCell(number % columns, columns);
        }

        bool coupled = layout.At("grid", "pattern").Word() == "coupled";
        int rowFromTop = (coupled ? number : number / columns) % rows;
        return GridCell(rows - 1 - rowFromTop, rows);
    }

    private Markup Panel(string xName, string yName, StillSeries[] series)
    {
        StillAxis x = axes[xName];
        StillAxis y = axes[yName];
        var (start, end) = x.Pixels;
        var (bottom, top) = y.Pixels;
        var xTicks = x.Ticks(most: Math.Max(2, (int)((end - start) / 80))).ToList();
        var yTicks = y.Ticks(most: Math.Max(3, (int)((bottom - top) / 42))).ToList();

        // Of the panels that share an x axis, the lowest has its labels. A second y axis has its own on the right.
        bool lowest = drawn.All(one => one.Axis('x') != xName || axes[one.Axis('y')].Pixels.From <= bottom);
        bool overlays = layout.At(yName, "overlaying") is not null;
        double beforeAxis = start == left ? 18 : start - 40;
        double titleLeft = overlays ? end + 16 : beforeAxis;
        Markup area = $"""x="{start}" y="{top}" width="{end - start}" height="{bottom - top}" """;
        Markup xLabels = $"""
            {xTicks.Select(tick => Text(x.Pixel(tick.Place), bottom + 17, "middle", tick.Label))}
            {Text((start + end) / 2, bottom + 38, "middle", x.Title)}
            """;

        // An inner <svg> clips what lies outside the axes.
        return $"""
            <rect {area} fill="#888" fill-opacity=".07"/>
            {xTicks.Select(tick => Rule($"M{x.Pixel(tick.Place)} {top}V{bottom}"))}
            {yTicks.Select(tick => Rule($"M{start} {y.Pixel(tick.Place)}H{end}"))}
            {When(lowest, xLabels)}
            {yTicks.Select(tick => Text((overlays ? end : start) - 6, y.Pixel(tick.Place) + 4, "end", tick.Label))}
            <g transform="translate({titleLeft} {(top + bottom) / 2}) rotate(-90)">{Text(0, 0, "middle", y.Title)}</g>
            <svg {area} viewBox="{start} {top} {end - start} {bottom - top}" overflow="hidden">
            {new StillMarks(x, y, series, IsStacked).Draw()}</svg>
            """;
    }

    private Markup LegendEntry(StillSeries one, int row)
    {
        double middle = Top + (LineHeight * (row + 0.5));
        return $"{StillMarks.Sample(one, right + 32, middle)}{Text(right + 50, middle + 4, "start", LegendName(one))}";
    }
}
