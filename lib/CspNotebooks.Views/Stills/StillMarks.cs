using System.Text;
using System.Text.Json.Nodes;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>Draws the traces of a still that share a pair of axes.</summary>
internal sealed class StillMarks(StillAxis x, StillAxis y, StillSeries[] series, bool stacked)
{
    private const int MostCellsASide = 60;

    private static readonly Dictionary<string, string> Dashes = new()
    {
        ["dash"] = "9 6",
        ["dot"] = "3 3",
        ["dashdot"] = "9 3 3 3",
        ["longdash"] = "15 9",
        ["longdashdot"] = "15 6 3 6",
    };

    /// <summary>Outlines from a point's centre: a disc, a square, a diamond and a triangle.</summary>
    private static readonly string[] Shapes =
    [
        "m-3.5 0a3.5 3.5 0 1 0 0-.01z",
        "m-3 -3h6v6h-6z",
        "m0 -4.5l4.5 4.5-4.5 4.5-4.5-4.5z",
        "m0 -4.5l4 7.5h-8z",
    ];

    private readonly Dictionary<(double Place, bool Negative), double> stackEnds = [];

    /// <summary>What stands for a trace in the legend, around a point.</summary>
    public static Markup Sample(StillSeries one, double left, double top) =>
        one.Mark == Mark.Points && !IsFilled(one)
            ? Join(Line(one, [(left - 12, top), (left + 12, top)]), Markers(one, [(left, top)]))
            : Html($"""<path d="M{left - 7} {top - 6}h14v12h-14z" fill="{Fill(one)}"/>""");

    public Markup Draw() => Each(series, Draw);

    private static bool IsFilled(StillSeries one) => one.Trace.At("fill").Word() == "toself";

    private static string Fill(StillSeries one) =>
        one.Trace.At("fillcolor").Word()
        ?? (one.Mark is Mark.Cells or Mark.Contours ? Plot.Colour(0, 0.5) : one.Colour);

    /// <summary>The pen is lifted at a point that is missing.</summary>
    private static string Path(IEnumerable<(double X, double Y)?> points, bool stairs)
    {
        var path = new StringBuilder();
        (double X, double Y)? pen = null;
        foreach (var point in points)
        {
            if (point is var (left, top) && point != pen)
            {
                string move = pen switch
                {
                    null => $"M{Number(left)} {Number(top)}",
                    _ when stairs => $"H{Number(left)}V{Number(top)}",
                    _ => $"L{Number(left)} {Number(top)}",
                };
                path.Append(move);
            }

            pen = point;
        }

        return path.ToString();
    }

    private static Markup Line(StillSeries one, IEnumerable<(double X, double Y)?> points)
    {
        string path = Path(points, stairs: one.Trace.At("line", "shape").Word() == "hv");
        double width = one.Trace.At("line", "width").Number() ?? 2;
        string dashes = Dashes.GetValueOrDefault(one.Trace.At("line", "dash").Word() ?? "", "none");
        Markup stroke = $"""stroke="{one.Colour}" stroke-width="{Math.Min(3, width)}" stroke-dasharray="{dashes}" """;
        string fill = IsFilled(one) ? Fill(one) : "none";
        return When(one.Mode.Contains("lines"), $"""<path d="{path}" fill="{fill}" {stroke}/>""");
    }

    private static Markup Markers(StillSeries one, IEnumerable<(double X, double Y)> points)
    {
        string shape = one.Trace.At("marker", "symbol").Word() switch
        {
            "circle" => Shapes[0],
            "diamond" => Shapes[2],
            _ => Shapes[one.Index % Shapes.Length],
        };
        Markup markers = Each(points.Distinct(), point => $"M{point.X} {point.Y}{shape}");
        string colour = one.Trace.At("marker", "color").Word() ?? one.Colour;
        return When(one.Mode.Contains("markers"), $"""<path d="{markers}" fill="{colour}"/>""");
    }

    private static Markup Box(double left, double right, double top, double bottom, string fill) =>
        $"""<path d="M{left} {top}H{right}V{bottom}H{left}z" fill="{fill}"/>""";

    private Markup Draw(StillSeries one) =>
        one.Mark switch
        {
            Mark.Points => Points(one),
            Mark.Bars => Join(Bars(one)),
            Mark.Cells => Join(Cells(one)),
            _ => Contours(one),
        };

    private Markup Points(StillSeries one)
    {
        var points = one.Xs.Zip(one.Ys, Pixel).ToList();
        return Join(Line(one, points), Markers(one, points.OfType<(double, double)>()));
    }

    /// <summary>Null for a point that has no place on the axes.</summary>
    private (double X, double Y)? Pixel(JsonNode? across, JsonNode? up) =>
        (x.Place(across), y.Place(up)) is (double left, double top) ? (x.Pixel(left), y.Pixel(top)) : null;

    private IEnumerable<Markup> Bars(StillSeries one)
    {
        var (across, along) = one.IsHorizontal ? (y, x) : (x, y);
        var (keys, values) = one.IsHorizontal ? (one.Ys, one.Xs) : (one.Xs, one.Ys);
        StillSeries[] group = stacked ? [one] : [.. series.Where(other => other.Mark == Mark.Bars)];
        double width = 0.8 * across.Spacing / group.Length;
        double offset = width * (Array.IndexOf(group, one) - (group.Length / 2.0));
        foreach (var (key, value) in keys.Zip(values))
        {
            if (across.Place(key) is not double place || along.Place(value) is not double length)
            {
                continue;
            }

            double start = stacked ? stackEnds.GetValueOrDefault((place, length < 0)) : along.Base;
            double end = stacked ? start + length : length;
            stackEnds[(place, length < 0)] = end;
            double near = across.Pixel(place + offset);
            double far = across.Pixel(place + offset + width);
            yield return one.IsHorizontal
                ? Box(along.Pixel(start), along.Pixel(end), near, far, one.Colour)
                : Box(near, far, along.Pixel(start), along.Pixel(end), one.Colour);
        }
    }

    private IEnumerable<Markup> Cells(StillSeries one)
    {
        double[] known = [.. one.Heights.SelectMany(row => row).OfType<double>().DefaultIfEmpty()];
        double least = known.Min();
        double span = Math.Max(1e-300, known.Max() - least);
        int every = 1 + (Math.Max(one.Xs.Length, one.Ys.Length) / MostCellsASide);
        foreach (var (row, up) in one.Heights.Zip(one.Ys).Where((_, i) => i % every == 0))
        {
            foreach (var (height, across) in row.Zip(one.Xs).Where((_, i) => i % every == 0))
            {
                if ((height, x.Place(across), y.Place(up)) is (double value, double left, double bottom))
                {
                    yield return Box(
                        x.Pixel(left - (x.Spacing / 2)),
                        x.Pixel(left + (x.Spacing * (every - 0.5))),
                        y.Pixel(bottom - (y.Spacing / 2)),
                        y.Pixel(bottom + (y.Spacing * (every - 0.5))),
                        Plot.Colour(0, 0.05 + (0.95 * (value - least) / span))
                    );
                }
            }
        }
    }

    private Markup Contours(StillSeries one)
    {
        double[] lefts = [.. one.Xs.Select(across => x.Pixel(x.Place(across) ?? 0))];
        double[] tops = [.. one.Ys.Select(up => y.Pixel(y.Place(up) ?? 0))];
        var pieces = LevelLines.Of(lefts, tops, one.Heights);
        Markup path = Each(pieces, piece => $"M{piece[0].X} {piece[0].Y}L{piece[1].X} {piece[1].Y}");
        return $"""<path d="{path}" fill="none" stroke="{Plot.Colour(0, 0.6)}"/>""";
    }
}
