using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CspNotebooks.Views;

/// <summary>Reads a plotly.js figure, in which almost any attribute may be missing or of another shape.</summary>
internal static partial class PlotlyJson
{
    [GeneratedRegex("</?(b|i|em|br|sub|sup|span|a)( [^>]*)?/?>")]
    private static partial Regex Styling { get; }

    public static JsonNode? At(this JsonNode? node, params string[] path) =>
        path.Aggregate(node, (parent, name) => (parent as JsonObject)?[name]);

    public static JsonNode?[] Items(this JsonNode? node) => [.. node as JsonArray ?? []];

    /// <summary>Null for a gap, a text, or a number too large to draw.</summary>
    public static double? Number(this JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out double number) ? Plot.Finite(number) : null;

    /// <summary>A single value, such as a colour or a mode. Null for a list of them.</summary>
    public static string? Word(this JsonNode? node) => (node as JsonValue)?.ToString();

    /// <summary>A label or a title as it is read, without the tags that plotly.js would obey.</summary>
    public static string Label(this JsonNode? node)
    {
        string text = WebUtility.HtmlDecode(Styling.Replace(node.At("text").Word() ?? node.Word() ?? "", ""));

        // XML has no place for control characters.
        return string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
    }
}
