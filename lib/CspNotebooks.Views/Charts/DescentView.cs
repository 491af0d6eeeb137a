using Plotly.NET;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// Gradient descent: the path on a curve, on contours or on a surface, the fitted model, and the value at each step.
/// </summary>
internal static class DescentView
{
    private const int MostTries = 12;

    public static View Of(Descent descent) =>
        descent.Function switch
        {
            { Fitting: not null } => Framed([descent], () => FitChart(descent)),
            { Dimensions: <= 2 } => Framed([descent], () => PathChart(descent)),
            _ => Losses([descent]),
        };

    public static View Losses(IReadOnlyList<Descent> descents) => Framed(descents, () => LossChart(descents));

    public static View Surface(Descent descent)
    {
        if (descent.Function.Dimensions != 2)
        {
            throw new ModelException("A surface needs a function of two variables.");
        }

        return Framed([descent], () => SurfaceChart(descent));
    }

    public static View Slider(IReadOnlyList<Descent> descents)
    {
        int dimensions = descents[0].Function.Dimensions;
        if (dimensions > 2 || descents.Any(one => one.Function.Dimensions != dimensions))
        {
            throw new ModelException("A slider needs descents of one function, of one or two variables.");
        }

        return Framed(descents, () => SliderChart(descents));
    }

    private static string Title(Descent descent) => Prose.Shorten(descent.Function.Name, 80);

    private static View Framed(IReadOnlyList<Descent> descents, Func<GenericChart> chart)
    {
        string? stopped = ResultView.Stopped(descents.FirstOrDefault(one => one.StoppedBy is not null)?.StoppedBy);
        return new View(
            () => Join(ChartView.Draw(chart()), Each(descents, Heading), Figure.Note(stopped)),
            () => Figure.Lines([Title(descents[0]), .. descents.Select(Outcome), stopped])
        );

        static Markup Heading(Descent descent) => Figure.Heading(descent.Algorithm.Name, $"{descent}");

        static string Outcome(Descent descent) => $"{descent.Algorithm.Name}: {descent}";
    }

    private static GenericChart PathChart(Descent best)
    {
        Descent[] others = [.. best.Tries.Where(one => one != best).Take(MostTries)];
        var terrain = new Terrain([best, .. others]);
        Trace[] traces =
        [
            terrain.Ground(),
            .. others.SelectMany((other, i) => terrain.Path(other, isMain: false, new { showlegend = i == 0 })),
            .. terrain.Path(best, isMain: true, new()),
        ];
        int height = best.Function.Dimensions == 1 ? 360 : 460;
        return Plot.Of(Title(best), height, traces, new { xaxis = terrain.XAxis, yaxis = terrain.YAxis });
    }

    private static GenericChart SurfaceChart(Descent descent)
    {
        var terrain = new Terrain([descent]);
        Trace[] traces = [terrain.Surface(), .. terrain.Path(descent, isMain: true, new(), inSpace: true)];
        var scene = new
        {
            xaxis = Plot.Axis("x"),
            yaxis = Plot.Axis("y"),
            zaxis = Plot.Axis("h"),
            aspectmode = "cube",
        };
        return Plot.Of(Title(descent), height: 520, traces, new { scene });
    }

    private static GenericChart SliderChart(IReadOnlyList<Descent> descents)
    {
        var terrain = new Terrain(descents);
        Trace[] traces =
        [
            terrain.Ground(),
            .. descents.SelectMany((descent, i) => terrain.Path(descent, isMain: true, new { visible = i == 0 })),
        ];
        var slider = new { steps = descents.Select(Stop).ToArray(), pad = new { t = 45 } };
        var layout = new
        {
            xaxis = terrain.XAxis,
            yaxis = terrain.YAxis,
            sliders = new[] { slider },
        };
        return Plot.Of(Title(descents[0]), height: 500, traces, layout);

        // Each stop shows the ground, and the two traces of its own path.
        object Stop(Descent descent, int stop)
        {
            bool[] visible = [true, .. descents.SelectMany((_, path) => Enumerable.Repeat(path == stop, 2))];
            object[] args = ["visible", visible];
            return new
            {
                label = ChartView.Label(NameAmong(descents, descent)),
                method = "restyle",
                args,
            };
        }
    }

    /// <summary>Descents with the same settings are told apart by their starts.</summary>
    private static string NameAmong(IReadOnlyList<Descent> descents, Descent descent)
    {
        string name = descent.Algorithm.Name;
        bool isShared = descents.Count(other => other.Algorithm.Name == name) > 1;
        string start = Prose.Commas(descent.Path[0].Point.Select(Prose.Rounded));
        return isShared ? $"{name}, from ({start})" : name;
    }

    private static GenericChart FitChart(Descent descent)
    {
        var (points, model) = descent.Function.Fitting!.Value;
        var dots = new
        {
            x = points.Select(point => Plot.Finite(point.X)).ToArray(),
            y = points.Select(point => Plot.Finite(point.Y)).ToArray(),
            name = "points",
            mode = "markers",
            marker = new { color = Plot.Colour(3, 1) },
        };
        Trace[] traces =
        [
            Plot.Trace("scatter", dots),
            Curve("at the start", series: 2, descent.Path[0]),
            .. descent.Path.Where(at => at.Step == 3).Select(at => Curve("after 3 steps", series: 1, at)),
            Curve("at the end", series: 0, descent.Path[^1]),
        ];
        var axes = new { xaxis = Plot.Axis("x"), yaxis = Plot.Axis("y") };
        return Plot.Of("The model and the points", height: 380, traces, axes);

        Trace Curve(string name, int series, Waypoint at)
        {
            double[] xs = Terrain.Spread(points.Select(point => point.X), count: 200, margin: 0.05);
            return Plot.Line(name, series, xs.Select(x => new LinePoint(x, Prediction(at, x))));
        }

        double? Prediction(Waypoint at, double x) => Plot.Finite(model([.. at.Point], x).Value);
    }

    private static GenericChart LossChart(IReadOnlyList<Descent> descents)
    {
        var lines = descents.Select((descent, i) => Plot.Line(descent.Algorithm.Name, i, descent.Path.Select(Loss)));
        bool anyNegative = descents.SelectMany(descent => descent.Path).Any(at => at.Value < 0);
        object yaxis = anyNegative
            ? Plot.Axis("value", new { type = "linear" })
            : Plot.Axis("value (log scale)", new { type = "log" });
        return Plot.Of(Title(descents[0]), height: 380, lines, new { xaxis = Plot.LogAxis("points visited"), yaxis });

        static LinePoint Loss(Waypoint at) => new(at.Step + 1, Plot.Finite(at.Value));
    }
}
