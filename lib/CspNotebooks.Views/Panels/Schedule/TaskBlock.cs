using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A rectangle on a schedule.</summary>
internal readonly record struct Piece(double Left, double Right, double Top, double Height)
{
    public double Width => Right - Left;

    public string Path => $"M{Number(Left)} {Number(Top)}H{Number(Right)}v{Number(Height)}H{Number(Left)}z";
}

/// <summary>A task as some rectangles of one colour, with its label in the widest, if that has room.</summary>
internal static class TaskBlock
{
    public static Markup Draw(Film film, int colour, string label, Func<Piece[]> pieces)
    {
        // Steps of the golden angle keep any few hues far apart.
        int hue = (210 + (colour * 137)) % 360;
        Markup paint = $"""class="task" style="--hue:{hue}" """;
        return Join(
            film.Element("path", paint, () => Shape(pieces()), $"<title>{label}</title>", animates: "d"),
            film.Element("text", $"""class="inside" """, () => Place(label, pieces()), $"{label}", "transform")
        );
    }

    private static Look Shape(Piece[] pieces) => new("", "M0 0" + string.Concat(pieces.Select(piece => piece.Path)));

    private static Look Place(string label, Piece[] pieces)
    {
        Piece widest = pieces.DefaultIfEmpty().MaxBy(piece => piece.Width);
        if (widest.Width < 0.8 * Figure.Width(label) || widest.Height < 10)
        {
            return new Look("hidden", "scale(1)");
        }

        double x = (widest.Left + widest.Right) / 2;
        double y = widest.Top + (widest.Height / 2);
        return new Look("", $"translate({Number(x)} {Number(y)})");
    }
}
