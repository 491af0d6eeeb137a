using Plotly.NET;

namespace CspNotebooks.Views;

/// <summary>A point of a line. One without a height leaves a gap.</summary>
internal readonly record struct LinePoint(double X, double? Y);

/// <summary>The two edges of a band at one place.</summary>
internal readonly record struct BandPoint(double X, double Low, double High);

/// <summary>
/// Builds Plotly.NET charts from plotly.js's own attribute names, for the bands and stacked panels that its C# layer
/// has no calls for. A set of attributes is an anonymous object.
/// </summary>
internal static class Plot
{
    private static readonly string[] Colours =
    [
        "59,142,222",
        "232,131,58",
        "46,168,121",
        "209,88,158",
        "154,123,224",
        "184,160,42",
        "73,184,204",
        "138,143,152",
    ];

    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot", "longdash", "longdashdot"];

    public static GenericChart Of(string title, int height, IEnumerable<Trace> traces, object settings)
    {
        var layout = new Layout();
        layout.SetProperty("title", new { text = ChartView.Label(title) });
        Copy(new { height, width = 900 }, layout.SetProperty);
        Copy(settings, layout.SetProperty);
        GenericChart chart = Chart.combine(traces.Select(trace => GenericChart.ofTraceObject(true, trace)));
        return GenericChart.addLayout(layout, chart);
    }

    /// <summary>A trace of any of plotly.js's types, from some sets of attributes.</summary>
    public static Trace Trace(string type, params object[] settings)
    {
        Trace trace = type is "surface" or "scatter3d" ? new Trace3D(type) : new Trace2D(type);
        foreach (object attributes in settings)
        {
            Copy(attributes, trace.SetProperty);
        }

        return trace;
    }

    /// <summary>A line that differs from the other series in its dashes as well as in its colour.</summary>
    public static Trace Line(
        string name,
        int series,
        IEnumerable<LinePoint> points,
        string shape = "linear",
        string axis = "y",
        double width = 2.2,
        bool markers = false
    )
    {
        var style = new
        {
            name = ChartView.Label(name),
            mode = markers ? "lines+markers" : "lines",
            yaxis = axis,
            legendgroup = $"{axis}{series}",
            showlegend = true,
            line = new
            {
                color = Colour(series, 1),
                dash = Dashes[series % Dashes.Length],
                width,
                shape,
            },
        };
        return Scatter([.. points], style);
    }

    /// <summary>The area between two lines, as one outline. A band with a name is darker, and in the legend.</summary>
    public static Trace Band(int series, IEnumerable<BandPoint> points, string? name = null)
    {
        BandPoint[] band = [.. points];
        var upperEdge = band.Select(point => new LinePoint(point.X, point.High));
        var lowerEdge = band.Select(point => new LinePoint(point.X, point.Low));
        var style = new
        {
            name = name ?? "band",
            mode = "lines",
            yaxis = "y",
            legendgroup = $"y{series}",
            showlegend = name is not null,
            hoverinfo = "skip",
            fill = "toself",
            fillcolor = Colour(series, name is null ? 0.13 : 0.45),
            line = new { width = name is null ? 0 : 1, color = Colour(series, 0.7) },
        };
        return Scatter([.. upperEdge, .. lowerEdge.Reverse()], style);
    }

    /// <summary>An axis with a title, and any other attributes.</summary>
    public static object Axis(string title, object? settings = null)
    {
        var axis = new Dictionary<string, object?> { ["title"] = new { text = title } };
        Copy(settings ?? new object(), axis.Add);
        return axis;
    }

    /// <summary>An axis that includes 0, over all of the chart's height or width, or over a part.</summary>
    public static object AxisFromZero(string title, double from = 0, double to = 1, string type = "linear") =>
        Axis(
            title,
            new
            {
                domain = new[] { from, to },
                type,
                rangemode = "tozero",
            }
        );

    public static object LogAxis(string title) => AxisFromZero($"{title} (log scale)", type: "log");

    /// <summary>JSON has no NaN and no infinity, and numbers close to that break an axis. Null leaves a gap.</summary>
    public static double? Finite(double number) => Math.Abs(number) < 1e100 ? number : null;

    public static string Colour(int series, double opacity) =>
        $"rgba({Colours[series % Colours.Length]},{Markup.Number(opacity)})";

    private static Trace Scatter(LinePoint[] points, object style)
    {
        double[] x = [.. points.Select(point => point.X)];
        double?[] y = [.. points.Select(point => point.Y)];
        return Trace("scatter", new { x, y }, style);
    }

    private static void Copy(object attributes, Action<string, object?> set)
    {
        foreach (var attribute in attributes.GetType().GetProperties())
        {
            set(attribute.Name, attribute.GetValue(attributes));
        }
    }
}
