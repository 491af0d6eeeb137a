using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>Rectangles in a box, numbered from 1.</summary>
internal static class BoxView
{
    private const double LongestSide = 240;
    private const int Margin = 4;

    public static View Of(int width, int height, (int X, int Y, int Width, int Height)[] pieces)
    {
        if (width < 1 || height < 1 || pieces.Any(piece => piece.Width < 1 || piece.Height < 1))
        {
            throw new ModelException("The sides of a box and of its pieces must be 1 or more.");
        }

        string title = $"A box of {width} × {height}";
        double unit = LongestSide / Math.Max(width, height);
        return new View(Draw, () => Figure.Lines([title, .. pieces.Select(Describe)]));

        Markup Draw()
        {
            Markup outline = $"""<path class="window" d="{Place((0, 0, width, height)).Path}"/>""";
            Markup blocks = Film.Still(film => Each(pieces, (piece, i) => Block(film, Place(piece), i)));
            Markup content = Figure.At(Margin, Margin, outline, blocks);
            double across = (width * unit) + (2 * Margin);
            double down = (height * unit) + (2 * Margin);
            return Join(Figure.Heading(title), Figure.Svg("schedule", title, across, down, content));
        }

        // On the page, y grows downwards.
        Piece Place((double X, double Y, double Width, double Height) piece)
        {
            double top = height - piece.Y - piece.Height;
            return new(piece.X * unit, (piece.X + piece.Width) * unit, top * unit, piece.Height * unit);
        }
    }

    private static Markup Block(Film film, Piece piece, int i) => TaskBlock.Draw(film, i, $"{i + 1}", () => [piece]);

    private static string Describe((int X, int Y, int Width, int Height) piece, int i) =>
        $"{i + 1}: {piece.Width} × {piece.Height} at ({Prose.Plain(piece.X)}, {Prose.Plain(piece.Y)})";
}
