using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The parts that many views share.</summary>
internal static class Figure
{
    public static Markup Heading(string title, string detail = "") =>
        $"""<p class="heading"><b>{title}</b> <span class="soft">{detail}</span></p>""";

    public static Markup Note(string? text) => When(!string.IsNullOrEmpty(text), $"""<p class="note">{text}</p>""");

    /// <summary>Panels side by side, wrapping on a narrow screen.</summary>
    public static Markup Row(params IEnumerable<Markup?> panels) =>
        $"""<div class="panels">{Each(panels.OfType<Markup>(), panel => $"<div>{panel}</div>")}</div>""";

    /// <summary>Something that may be wider than the page.</summary>
    public static Markup Scrolling(Markup content) => $"""<div class="scroll">{content}</div>""";

    /// <summary>A drawing that shrinks with the page until it would be too small to read, and then scrolls.</summary>
    public static Markup Svg(string kind, string label, double width, double height, Markup content, double zoom = 1)
    {
        Markup role = $"class=\"{kind}\" role=\"img\" aria-label=\"{label}\"";
        Markup style = $"width:{width * zoom}px;min-width:{width * zoom * 0.6}px";
        return Scrolling($"""<svg {role} viewBox="0 0 {width} {height}" style="{style}">{content}</svg>""");
    }

    /// <summary>Some parts of a drawing, with their origin moved to a point.</summary>
    public static Markup At(double x, double y, params IEnumerable<Markup?> parts) =>
        $"""<g transform="translate({x} {y})">{Join(parts)}</g>""";

    public static Markup Table(IEnumerable<object> header, IEnumerable<IEnumerable<object>> rows, string kind = "data")
    {
        Markup head = $"<tr>{Each(header, cell => $"<th>{cell}</th>")}</tr>";
        Markup body = Each(rows, row => $"<tr>{Each(row, cell => $"<td>{cell}</td>")}</tr>");
        return Scrolling($"""<table class="{kind}"><thead>{head}</thead><tbody>{body}</tbody></table>""");
    }

    public static string TextTable(IEnumerable<object> header, IEnumerable<IEnumerable<object>> rows)
    {
        string[][] lines = [.. rows.Prepend(header).Select(row => row.Select(cell => $"{cell}").ToArray())];
        int[] widths = [.. lines[0].Select((_, column) => lines.Max(line => line[column].Length))];
        return string.Join("\n", lines.Select(Aligned));

        string Aligned(string[] line) =>
            string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd();
    }

    public static string Lines(params IEnumerable<string?> lines) =>
        string.Join("\n", lines.Where(line => !string.IsNullOrEmpty(line)));

    /// <summary>Says that a list was cut, if it was.</summary>
    public static string? Cut(int count, int shown, string noun) =>
        count > shown ? $"The first {shown} of {Prose.Count(count, noun)} are shown." : null;

    /// <summary>About how wide a label is at 13 pixels: there is no font to measure with here.</summary>
    public static double Width(string text) => text.Sum(LetterWidth);

    private static double LetterWidth(char letter) =>
        letter switch
        {
            ' ' => 4,
            _ when char.IsUpper(letter) => 9.2,
            _ => 7.4,
        };
}
