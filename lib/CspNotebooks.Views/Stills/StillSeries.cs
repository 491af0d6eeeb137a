using System.Text.Json.Nodes;

namespace CspNotebooks.Views;

internal enum Mark
{
    /// <summary>A kind of trace that only plotly.js can draw.</summary>
    None,
    Points,
    Bars,
    Cells,
    Contours,
}

/// <summary>One trace of a figure, reduced to a kind of mark and its places on two axes.</summary>
internal sealed class StillSeries
{
    public StillSeries(JsonNode? trace, int index)
    {
        Trace = trace;
        Index = index;
        Xs = trace.At("x").Items();
        Ys = trace.At("y").Items();
        IsHorizontal = trace.At("orientation").Word() == "h";
        Heights = [.. trace.At("z").Items().Select(row => row.Items().Select(PlotlyJson.Number).ToArray())];
        Mark = Type switch
        {
            "scatter" or "scattergl" or "scatter3d" or "box" or "violin" => Mark.Points,
            "bar" or "histogram" or "pie" => Mark.Bars,
            "heatmap" => Mark.Cells,
            "contour" or "surface" => Mark.Contours,
            _ => Mark.None,
        };
        if (Type == "pie")
        {
            Xs = trace.At("labels").Items();
            Ys = trace.At("values").Items();
        }
        else if (Type == "histogram")
        {
            IsHorizontal = IsHorizontal || Xs is [];
            var (places, counts) = Count(IsHorizontal ? Ys : Xs);
            (Xs, Ys) = IsHorizontal ? (counts, places) : (places, counts);
        }

        bool isGrid = Mark is Mark.Cells or Mark.Contours;
        Xs = Xs is [] ? Positions(isGrid ? Heights.FirstOrDefault([]).Length : Ys.Length) : Xs;
        Ys = Ys is [] ? Positions(isGrid ? Heights.Length : Xs.Length) : Ys;
    }

    public JsonNode? Trace { get; }

    public int Index { get; }

    public string Type => Trace.At("type").Word() ?? "scatter";

    public Mark Mark { get; }

    public JsonNode?[] Xs { get; }

    public JsonNode?[] Ys { get; }

    /// <summary>For a grid, a row for each y.</summary>
    public double?[][] Heights { get; }

    public bool IsHorizontal { get; }

    public string Name => Trace.At("name").Label() is { Length: > 0 } name ? name : $"trace {Index}";

    public string Mode => Type is "box" or "violin" ? "markers" : Trace.At("mode").Word() ?? "lines+markers";

    public string Colour =>
        Trace.At("line", "color").Word() ?? Trace.At("marker", "color").Word() ?? Plot.Colour(Index, 1);

    /// <summary>Which x or y axis it is on, by the axis's name in the layout, such as "yaxis2".</summary>
    public string Axis(char letter)
    {
        string number = Trace.At($"{letter}axis").Word() is [_, .. var digits] && digits != "1" ? digits : "";
        return $"{letter}axis{number}";
    }

    public JsonNode?[] Along(char letter) => letter == 'x' ? Xs : Ys;

    /// <summary>Whether its bars grow along that axis.</summary>
    public bool GrowsAlong(char letter) => Mark == Mark.Bars && IsHorizontal == (letter == 'x');

    private static (JsonNode?[] Places, JsonNode?[] Counts) Count(JsonNode?[] sample)
    {
        double[] numbers = [.. sample.Select(PlotlyJson.Number).OfType<double>()];
        if (numbers is [])
        {
            var words = sample.CountBy(item => item.Word() ?? "").ToList();
            return ([.. words.Select(word => word.Key)], [.. words.Select(word => (double)word.Value)]);
        }

        double width = StillAxis.RoundStep((numbers.Max() - numbers.Min()) / Math.Sqrt(numbers.Length));
        var bins = numbers.CountBy(number => (Math.Floor(number / width) + 0.5) * width).ToList();
        return ([.. bins.Select(bin => bin.Key)], [.. bins.Select(bin => (double)bin.Value)]);
    }

    /// <summary>What plotly.js takes for a missing coordinate: 0, 1, 2 and so on, or the name of a box.</summary>
    private JsonNode?[] Positions(int count) =>
        Type is "box" or "violin"
            ? [.. Enumerable.Range(0, count).Select(_ => Name)]
            : [.. Enumerable.Range(0, count).Select(position => (double)position)];
}
