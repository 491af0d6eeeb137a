using Plotly.NET;
using Plotly.NET.CSharp;
using static Plotly.NET.StyleParam;
using Chart = Plotly.NET.CSharp.Chart;

namespace CspNotebooks.Views;

/// <summary>
/// The course's charts: each has a title, named axes and a legend, and tells its series apart by shape as well as by
/// colour.
/// </summary>
internal static class Charts
{
    private static readonly MarkerSymbol[] Shapes =
    [
        MarkerSymbol.Circle,
        MarkerSymbol.Square,
        MarkerSymbol.Diamond,
        MarkerSymbol.TriangleUp,
        MarkerSymbol.X,
        MarkerSymbol.Star,
        MarkerSymbol.TriangleDown,
        MarkerSymbol.Cross,
    ];

    /// <summary>Lines over a logarithmic axis, on which exponential growth is straight.</summary>
    public static GenericChart LogLines(
        string title,
        string x,
        string y,
        IEnumerable<(string Name, int[] Xs, long[] Ys)> series
    )
    {
        GenericChart lines = Chart.Combine(series.Select((one, i) => Line(one.Name, i, one.Xs, one.Ys)));
        return lines
            .WithXAxisStyle<int, int, string>(TitleText: x)
            .WithYAxisStyle<long, long, string>(TitleText: $"{y} (log scale)", AxisType: AxisType.Log)
            .Titled(title, height: 430);
    }

    /// <summary>
    /// A group of horizontal bars for each category, the first on top. Bars start at 1, so their lengths can be
    /// compared.
    /// </summary>
    public static GenericChart LogBars(
        string title,
        string axis,
        string category,
        string[] categories,
        (string Name, long[] Values)[] series
    )
    {
        GenericChart bars = Chart.Combine(series.Select((one, i) => Bars(one.Name, i, categories, one.Values)));
        GenericChart chart = bars.Titled(title, height: 150 + (52 * categories.Length));

        // The axis goes on beyond the longest bar, to leave room for its number.
        long longest = series.SelectMany(one => one.Values).Append(10).Max();
        double[] range = [0, 1.25 * Math.Log10(longest)];
        var firstOnTop = new
        {
            type = "category",
            autorange = "reversed",
            ticksuffix = " ",
        };
        chart.GetLayout().SetProperty("xaxis", Plot.Axis($"{axis} (log scale)", new { type = "log", range }));
        chart.GetLayout().SetProperty("yaxis", Plot.Axis(category, firstOnTop));
        return chart;
    }

    private static GenericChart Line(string name, int series, int[] xs, long[] ys) =>
        Chart.Line<int, long, string>(
            xs,
            ys,
            ShowMarkers: true,
            Name: ChartView.Label(name),
            ShowLegend: true,
            MarkerSymbol: Shapes[series % Shapes.Length]
        );

    private static GenericChart Bars(string name, int series, string[] categories, long[] values) =>
        Chart.Bar<long, string, string>(
            values,
            Keys: categories.Select(ChartView.Label).ToArray(),
            Name: name,
            MultiText: values.Select(value => Prose.Number(value)).ToArray(),
            TextPosition: TextPosition.Outside,
            MarkerPatternShape: series == 0 ? PatternShape.None : PatternShape.DiagonalAscending
        );

    private static GenericChart Titled(this GenericChart chart, string title, int height) =>
        chart.WithTitle(ChartView.Label(title)).WithSize(Width: 720, Height: height);
}
