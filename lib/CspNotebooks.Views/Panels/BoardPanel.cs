using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The queens' board. A pruned square shows the number of the column that ruled it out.</summary>
internal sealed class BoardPanel(Film film, Replay now, BoardScene board)
{
    public const int Square = 32;
    private const int Edge = 20;
    private const int LargestInDetail = 20;

    private static readonly Markup Legend = Raw(
        """<p class="note">A number names the column that ruled a square out;<br>"""
            + "in brackets, if that column has no queen yet.</p>"
    );

    public static Markup Queen { get; } =
        Raw(
            """<path class="crown" d="M8 23 5 10l6 7 1-9 4 8 4-8 1 9 6-7-3 13zM8 24.5h16V28H8z"/>"""
                + """<path class="jewels" d="M5 9h0M12 7h0M20 7h0M27 9h0"/>"""
        );

    private int Size => board.Columns.Length;

    private int Side => Size * Square;

    private bool IsDetailed => Size <= LargestInDetail;

    /// <summary>A dashed line for each row paints its dark squares, so a large board stays a small picture.</summary>
    public static Markup Squares(int n)
    {
        int side = n * Square;
        var rows = Enumerable.Range(0, n).Select(row => $"M{(row % 2 == 0 ? Square : 0)} {Centre(row)}H{side}");
        return Join(
            $"""<rect class="light" width="{side}" height="{side}"/>""",
            $"""<path class="dark" stroke-width="{Square}" stroke-dasharray="{Square}" d="{string.Concat(rows)}"/>"""
        );
    }

    public Markup Draw(bool prunes, double zoom) =>
        prunes && IsDetailed ? Join(Board(OnEachSquare("cause", Cause), zoom), Legend) : Board(Empty, zoom);

    /// <summary>For local search: a number on each square.</summary>
    public Markup DrawCounts(Func<Variable, Value, Look> count) =>
        Board(IsDetailed ? OnEachSquare("cause count", count) : Empty, zoom: 1);

    private static int Centre(int index) => (index * Square) + (Square / 2);

    public static Markup Labels(Variable variable, int i) =>
        Join(
            $"""<text class="axis" x="{Centre(i)}" y="-9">{variable}</text>""",
            $"""<text class="axis" x="-10" y="{Centre(i)}">{i + 1}</text>"""
        );

    private Markup Board(Markup marks, double zoom)
    {
        Markup labels = IsDetailed ? Each(board.Columns, Labels) : Empty;
        Markup attack = film.Element("path", $"""class="attack" """, Attack, animates: "d");
        Markup content = Figure.At(Edge, Edge, Squares(Size), labels, marks, Each(board.Columns, Column), attack);
        int extent = Side + Edge + 3;
        double toFit = Math.Min(1, 480.0 / Side);
        return Figure.Svg("board", $"Board of {Size} queens", extent, extent, content, zoom * toFit);
    }

    private Markup OnEachSquare(string kind, Func<Variable, Value, Look> look)
    {
        List<Markup> marks = [];
        foreach (var (column, variable) in board.Columns.Index())
        {
            foreach (int row in Enumerable.Range(0, Size))
            {
                Markup place = $"""class="{kind}" x="{Centre(column)}" y="{Centre(row)}" """;
                marks.Add(film.Text("text", place, () => look(variable, row + 1)));
            }
        }

        return Join(marks);
    }

    private Look Cause(Variable variable, Value row)
    {
        if (now.RemovalOf(variable, row) is not { } removal)
        {
            return new Look("");
        }

        string cause = removal.Event.Against switch
        {
            null => "×",
            var other when removal.ByAssignment => $"{other.Index + 1}",
            var other => $"({other.Index + 1})",
        };
        return new Look(Pictures.StateOf(removal, now), cause);
    }

    private Markup Column(Variable variable, int column)
    {
        Markup outline = $"""class="outline" x="{column * Square}" width="{Square}" height="{Side}" """;
        return Join(
            film.Element("rect", outline, () => new Look(now.ValueOf(variable) is null ? now.RoleOf(variable) : "")),
            film.Element("g", $"""class="queen" """, () => Place(variable, column), Queen, animates: "transform")
        );
    }

    private Look Place(Variable variable, int column) =>
        now.ValueOf(variable) is { } row
            ? new Look(now.RoleOf(variable), $"translate({column * Square} {(row.Number - 1) * Square})")
            : new Look("hidden", "scale(1)");

    /// <summary>A line between the two queens of a broken constraint.</summary>
    private Look Attack()
    {
        var none = new Look("hidden", "M0 0");
        if (now.Failure?.Violated?.Scope is not [var first, var second] || Math.Max(first.Index, second.Index) >= Size)
        {
            return none;
        }

        return (PointOf(first), PointOf(second)) is ({ } from, { } to) ? new Look("", $"M{from}L{to}") : none;
    }

    private string? PointOf(Variable queen) =>
        now.ValueOf(queen) is { } row ? $"{Centre(queen.Index)} {Centre(row.Number - 1)}" : null;
}
