using Plotly.NET;

namespace CspNotebooks.Views;

/// <summary>The part of a function of one or two variables that some descents cross, with their paths on it.</summary>
internal sealed class Terrain
{
    private const int CurvePoints = 300;
    private const int GridPoints = 70;

    private readonly SmoothFunction function;

    /// <summary>For each variable, the values at which the function is drawn.</summary>
    private readonly double[][] axes;

    public Terrain(IReadOnlyList<Descent> descents)
    {
        function = descents[0].Function;
        Waypoint[] shown = [.. descents.SelectMany(ShownPart)];
        axes = new double[function.Dimensions][];
        for (int i = 0; i < axes.Length; i++)
        {
            axes[i] = Spread(shown.Select(at => at.Point[i]), IsCurve ? CurvePoints : GridPoints);
        }
    }

    public object XAxis => Axis("x", axes[0]);

    public object YAxis =>
        IsCurve
            ? Axis("h(x)", Spread(axes[0].Select(x => function.Value(x)), count: 2, margin: 0.08))
            : Axis("y", axes[1]);

    private bool IsCurve => function.Dimensions == 1;

    /// <summary>Evenly spaced values that cover some numbers, and a part of their range more on each side.</summary>
    public static double[] Spread(IEnumerable<double> numbers, int count, double margin = 0.3)
    {
        double[] finite = [.. numbers.Select(Plot.Finite).OfType<double>().DefaultIfEmpty()];
        double width = finite.Max() - finite.Min();
        double room = width > 1e-9 ? margin * width : 1;
        double low = finite.Min() - room;
        double high = finite.Max() + room;
        return [.. Enumerable.Range(0, count).Select(i => low + ((high - low) * i / (count - 1)))];
    }

    /// <summary>The function's curve, or its contours.</summary>
    public Trace Ground() => IsCurve ? Curve() : Contours();

    public Trace Surface()
    {
        var style = new
        {
            name = "h",
            showscale = false,
            opacity = 0.8,
            colorscale = "Viridis",
        };
        return Plot.Trace("surface", Grid(Heights()), style);
    }

    /// <summary>A path, and a diamond at its start. Only a main path has a colour.</summary>
    public Trace[] Path(Descent descent, bool isMain, object settings, bool inSpace = false)
    {
        const int grey = 7;
        string name = descent switch
        {
            { Tries.Count: > 1 } => "best try",
            _ when isMain => descent.Algorithm.Name,
            _ => "other tries",
        };
        var pathStyle = new
        {
            name = ChartView.Label(name),
            mode = "lines+markers",
            line = new { color = Plot.Colour(isMain ? 1 : grey, 1), width = inSpace ? 5 : 1.6 },
            marker = new { size = inSpace ? 2.5 : 6, symbol = "circle" },
        };
        var startStyle = new
        {
            name = name == "other tries" ? "their starts" : "start",
            mode = "markers",
            marker = new
            {
                size = inSpace ? 5 : 12,
                symbol = "diamond",
                color = Plot.Colour(isMain ? 3 : grey, 1),
            },
        };
        Trace path = Points(descent.Path, inSpace, settings, pathStyle);
        Trace start = Points(descent.Path.Take(1), inSpace, settings, startStyle);
        return [path, start];
    }

    /// <summary>A path that runs away would shrink all else to a dot, so only its first steps count.</summary>
    private static IEnumerable<Waypoint> ShownPart(Descent descent)
    {
        if (descent.Outcome != DescentOutcome.Diverged)
        {
            return descent.Path;
        }

        return descent.Path.Take(5).TakeWhile((at, step) => step == 0 || Size(at) < 4 * (1 + Size(descent.Path[0])));

        static double Size(Waypoint at) => at.Point.Max(Math.Abs);
    }

    private static object Axis(string title, double[] values) =>
        Plot.Axis(title, new { range = new[] { values[0], values[^1] }, zeroline = false });

    private Trace Curve() => Plot.Line("h", series: 0, axes[0].Select(x => new LinePoint(x, Height(x))));

    /// <summary>They lie at equal steps of a root of the height, so that a flat valley gets some too.</summary>
    private Trace Contours()
    {
        double?[][] heights = Heights();
        double least = heights.SelectMany(row => row).Min() ?? 0;
        double?[][] roots = [.. heights.Select(row => row.Select(Root).ToArray())];
        var style = new
        {
            name = "contours of h",
            showscale = false,
            showlegend = true,
            hoverinfo = "skip",
            ncontours = 18,
            contours = new { coloring = "heatmap" },
            colorscale = new object[][] { [0, Plot.Colour(0, 0.03)], [1, Plot.Colour(0, 0.55)] },
            line = new { color = "rgba(128,140,160,0.7)", width = 0.8 },
        };
        return Plot.Trace("contour", Grid(roots), style);

        double? Root(double? height) => height is double known ? Math.Round(Math.Cbrt(known - least), 5) : null;
    }

    private object Grid(double?[][] heights) =>
        new
        {
            x = axes[0],
            y = axes[1],
            z = heights,
        };

    private double? Height(params double[] point) => Plot.Finite(function.Value(point));

    private double?[][] Heights() => [.. axes[1].Select(y => axes[0].Select(x => Height(x, y)).ToArray())];

    private Trace Points(IEnumerable<Waypoint> points, bool inSpace, params object[] style)
    {
        // Far outside the picture, a point would only upset plotly's arithmetic.
        Waypoint[] near = [.. points.TakeWhile(at => IsWithin(at, widths: inSpace ? 1 : 1000))];
        var places = new
        {
            x = Column(at => at.Point[0]),
            y = Column(at => IsCurve ? at.Value : at.Point[1]),
            text = near.Select(at => $"step {at.Step}").ToArray(),
        };
        return inSpace
            ? Plot.Trace("scatter3d", [places, new { z = Column(at => at.Value) }, .. style])
            : Plot.Trace("scatter", [places, .. style]);

        double?[] Column(Func<Waypoint, double> measure) => [.. near.Select(measure).Select(Plot.Finite)];
    }

    /// <summary>Whether a point is at most so many widths of the picture from its lower left corner.</summary>
    private bool IsWithin(Waypoint at, int widths)
    {
        return at.Point.Index().All(coordinate => IsNear(coordinate.Item, axes[coordinate.Index]));

        bool IsNear(double value, double[] axis) => Math.Abs(value - axis[0]) <= widths * (axis[^1] - axis[0]);
    }
}
