using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CspNotebooks.Views;

/// <summary>
/// An axis of a still. A value's place on it is the value, its logarithm, or the number of its category.
/// </summary>
internal sealed class StillAxis
{
    private readonly Dictionary<string, int> categories = [];
    private readonly JsonNode? settings;
    private readonly bool isLogarithmic;
    private readonly double low;
    private readonly double high;

    /// <param name="settings">Its part of the layout.</param>
    /// <param name="letter">x or y.</param>
    /// <param name="series">The traces on it.</param>
    /// <param name="stacked">Whether bars stand on each other.</param>
    public StillAxis(JsonNode? settings, char letter, StillSeries[] series, bool stacked)
    {
        this.settings = settings;
        isLogarithmic = settings.At("type").Word() == "log";
        JsonNode[] values = [.. series.SelectMany(one => one.Along(letter)).OfType<JsonNode>()];
        if (settings.At("type").Word() == "category" || values.Any(IsCategory))
        {
            foreach (JsonNode value in values)
            {
                categories.TryAdd(value.Label(), categories.Count);
            }
        }

        List<double> places = [.. values.Select(Place).OfType<double>()];
        double[] distinct = [.. places.Distinct().Order()];
        Spacing = distinct.Zip(distinct.Skip(1), (one, next) => next - one).DefaultIfEmpty(1).Min();
        StillSeries[] growing = [.. series.Where(one => one.GrowsAlong(letter))];
        if (stacked && !isLogarithmic)
        {
            places.AddRange(StackEnds(growing, letter));
        }

        bool fromZero = !isLogarithmic && (growing is not [] || settings.At("rangemode").Word() == "tozero");
        bool hasWidth = series.Any(one => one.Mark == Mark.Cells || (one.Mark == Mark.Bars && !one.GrowsAlong(letter)));
        (low, high) = Span(places, fromZero, room: hasWidth || categories.Count > 0 ? Spacing / 2 : null);
    }

    public string Title => settings.At("title").Label();

    /// <summary>The least distance between two places, which is the room that a bar has.</summary>
    public double Spacing { get; }

    /// <summary>The pixels of its low end and of its high end.</summary>
    public (double From, double To) Pixels { get; set; }

    /// <summary>The place from which a bar grows.</summary>
    public double Base => isLogarithmic ? low : 0;

    /// <summary>The next of 1, 2 and 5 times a power of ten.</summary>
    public static double RoundStep(double rough)
    {
        if (!(rough > 1e-300))
        {
            return 1;
        }

        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        int factor = (rough / power) switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return power * factor;
    }

    public double? Place(JsonNode? value)
    {
        if (categories.Count > 0)
        {
            return value is not null && categories.TryGetValue(value.Label(), out int number) ? number : null;
        }

        if (!isLogarithmic)
        {
            return value.Number();
        }

        return value.Number() is > 0 and var positive ? Math.Log10(positive) : null;
    }

    public double Pixel(double place)
    {
        double share = Math.Clamp((place - low) / (high - low), -1000, 1000);
        bool reversed = settings.At("autorange").Word() == "reversed";
        return Math.Round(Pixels.From + ((reversed ? 1 - share : share) * (Pixels.To - Pixels.From)), 1);
    }

    /// <param name="most">About how many there is room for.</param>
    public IEnumerable<(double Place, string Label)> Ticks(int most)
    {
        if (categories.Count > 0)
        {
            int every = 1 + ((categories.Count - 1) / (2 * most));
            var labelled = categories.Where(one => one.Value % every == 0);
            return labelled.Select(one => ((double)one.Value, Prose.Shorten(one.Key, ChartStill.LongestName)));
        }

        double least = Math.Min(low, high);
        double greatest = Math.Max(low, high);
        if (!isLogarithmic)
        {
            double step = RoundStep((greatest - least) / most);
            return Multiples(least, greatest, step).Select(value => (value, Write(value)));
        }

        double powers = greatest - least;
        IEnumerable<double> values = powers switch
        {
            < 0.7 => Multiples(Power(least), Power(greatest), RoundStep((Power(greatest) - Power(least)) / most)),
            < 2 => Multiples(least - 1, greatest, 1).Select(Power).SelectMany(ten => new[] { ten, 2 * ten, 5 * ten }),
            _ => Multiples(least, greatest, Math.Ceiling(powers / most)).Select(Power),
        };
        var ticks = values.Select(value => (Place: Math.Log10(value), Write(value)));
        return ticks.Where(tick => tick.Place >= least - 1e-9 && tick.Place <= greatest + 1e-9);

        static double Power(double exponent) => Math.Pow(10, exponent);
    }

    /// <summary>JSON has no NaN and no infinity, so they come as texts.</summary>
    private static bool IsCategory(JsonNode value) =>
        value.GetValueKind() != JsonValueKind.Number && value.Word() is not ("NaN" or "Infinity" or "-Infinity");

    private static IEnumerable<double> Multiples(double from, double to, double step)
    {
        double first = Math.Ceiling(from / step);
        return Enumerable.Range(0, 50).Select(i => (first + i) * step).TakeWhile(value => value <= to + (step * 1e-9));
    }

    /// <summary>At each key, the positive bars make one stack and the negative bars another.</summary>
    private static IEnumerable<double> StackEnds(StillSeries[] series, char letter)
    {
        char across = letter == 'x' ? 'y' : 'x';
        var bars = series.SelectMany(one => one.Along(across).Zip(one.Along(letter), Bar));
        var stacks = bars.GroupBy(bar => (bar.Key, bar.Length < 0));
        return stacks.Select(stack => stack.Sum(bar => bar.Length));

        static (string? Key, double Length) Bar(JsonNode? key, JsonNode? value) => (key.Word(), value.Number() ?? 0);
    }

    private (double Low, double High) Span(List<double> places, bool fromZero, double? room)
    {
        if (settings.At("range").Items().Select(PlotlyJson.Number).ToArray() is [double from, double to] && from != to)
        {
            return (from, to);
        }

        double least = places.DefaultIfEmpty().Min();
        double greatest = places.DefaultIfEmpty().Max();
        if (fromZero)
        {
            least = Math.Min(0, least);
            greatest = Math.Max(0, greatest);
        }

        if (room is double given)
        {
            return (least - given, greatest + given);
        }

        double margin = greatest > least ? 0.04 * (greatest - least) : Math.Max(0.5, Math.Abs(least) / 10);
        return (fromZero && least == 0 ? 0 : least - margin, greatest + margin);
    }

    private string Write(double value)
    {
        string format = "#,0.########";
        if (settings.At("tickformat").Word() is [.., '%'])
        {
            format = "0.##%";
        }
        else if (value != 0 && Math.Abs(value) is >= 1e9 or < 1e-5)
        {
            format = "0.###e0";
        }

        // Adding 0 turns -0 into 0.
        return (value + 0.0).ToString(format, CultureInfo.InvariantCulture);
    }
}
