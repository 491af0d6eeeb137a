using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace CspNotebooks.Views;

/// <summary>
/// HTML written as an interpolated string. Whatever stands in a hole is escaped, unless it is markup itself,
/// and numbers ignore the culture: a decimal comma would break SVG.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly List<object> pieces = new(formattedCount + Math.Min(literalLength, formattedCount + 1));

    public static Markup Empty { get; } = new(0, 0);

    /// <summary>Gives an interpolated string this type where C# would otherwise make it a plain string.</summary>
    public static Markup Html(Markup markup) => markup;

    public static Markup When(bool condition, Markup markup) => condition ? markup : Empty;

    /// <summary>Some parts, one after the other. A part that is null is left out.</summary>
    public static Markup Join(params Markup?[] parts) => Join(parts.AsEnumerable());

    public static Markup Join(IEnumerable<Markup?> parts) => $"{parts.OfType<Markup>()}";

    /// <summary>A part for each item, one after the other.</summary>
    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> part) => Join(items.Select(part));

    /// <summary>A part for each item and its position, one after the other.</summary>
    public static Markup Each<T>(IEnumerable<T> items, Func<T, int, Markup> part) => Join(items.Select(part));

    /// <summary>HTML that is already safe.</summary>
    public static Markup Raw(string html) => new(0, 1) { pieces = { html } };

    /// <summary>Markup that is made only when the page is written, as in a film that is still being shot.</summary>
    public static Markup Later(Func<Markup> make) => new(0, 1) { pieces = { make } };

    public static string Number(double number) => number.ToString("0.##", CultureInfo.InvariantCulture);

    public void AppendLiteral(string html) => pieces.Add(html);

    public void AppendFormatted(object? hole)
    {
        switch (hole)
        {
            case Markup markup:
                pieces.Add(markup);
                break;
            case IEnumerable<Markup> several:
                pieces.AddRange(several);
                break;
            case double number:
                pieces.Add(Number(number));
                break;
            default:
                pieces.Add(Escape(Convert.ToString(hole, CultureInfo.InvariantCulture) ?? ""));
                break;
        }
    }

    public override string ToString()
    {
        var page = new StringBuilder();
        WriteTo(page);
        return page.ToString();
    }

    private static string Escape(string text) =>
        text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    private void WriteTo(StringBuilder page)
    {
        foreach (object piece in pieces)
        {
            switch (piece)
            {
                case Markup markup:
                    markup.WriteTo(page);
                    break;
                case Func<Markup> make:
                    make().WriteTo(page);
                    break;
                default:
                    page.Append(piece);
                    break;
            }
        }
    }
}
