using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A Sudoku, a Latin square, a crossword, a board of 0/1 squares or a written sum.</summary>
internal sealed class GridPanel(Film film, Replay now, GridScene grid, bool prunes)
{
    private const int Edge = 2;

    private int Side => grid.Style == GridStyle.Chessboard ? BoardPanel.Square : 38;

    private int Width => grid.Columns * Side;

    private int Height => grid.Rows * Side;

    /// <summary>The grid as lines of text.</summary>
    public static string Text(Replay now, GridScene grid)
    {
        var cells = grid.Cells.ToLookup(cell => (cell.Row, cell.Column));
        return string.Join("\n", Enumerable.Range(0, grid.Rows).Select(Line));

        string Line(int row) =>
            string.Join(' ', Enumerable.Range(0, grid.Columns).Select(column => Written([.. cells[(row, column)]])));

        string Written(Cell[] square) =>
            Content(now, square) switch
            {
                _ when square is [] => grid.Style == GridStyle.Crossword ? "#" : " ",
                "" => grid.Style == GridStyle.Addition ? square[0].Label : ".",
                var content => content,
            };
    }

    public Markup Draw(double zoom)
    {
        var squares = grid.Cells.GroupBy(
            cell => (cell.Row, cell.Column),
            (at, cells) => Figure.At(at.Column * Side, at.Row * Side, Square([.. cells]))
        );
        Markup content = Figure.At(Edge, Edge, Paper(), Join(squares), Rules());
        string kind = $"grid {grid.Style.ToString().ToLowerInvariant()}";
        double toFit = Math.Min(1, 480.0 / Width);
        return Figure.Svg(kind, now.Problem.Name, Width + (2 * Edge), Height + (2 * Edge), content, zoom * toFit);
    }

    /// <summary>What is written in a square. Two crossing words that disagree show both letters.</summary>
    private static string Content(Replay now, Cell[] cells) =>
        string.Join("/", cells.Select(cell => Content(now, cell)).OfType<string>().Distinct());

    private static string? Content(Replay now, Cell cell)
    {
        Domain domain = cell.Variable.Domain;
        Value? given = domain.Size == 1 ? domain.First() : default(Value?);
        string? text = (now.ValueOf(cell.Variable) ?? given)?.ToString();
        return cell.Letter is int letter ? text?.Substring(letter, 1) : text;
    }

    private Markup Paper() =>
        grid.Style switch
        {
            GridStyle.Chessboard => BoardPanel.Squares(grid.Rows),
            GridStyle.Crossword => Html($"""<rect class="black" width="{Width}" height="{Height}"/>"""),
            _ => Empty,
        };

    private Markup Rules()
    {
        if (grid.Style == GridStyle.Sudoku)
        {
            var boxEdges = Enumerable.Range(0, 4).Select(box => box * 3 * Side);
            var lines = boxEdges.Select(at => $"M{at} 0V{Height}M0 {at}H{Width}");
            return $"""<path class="rule" d="{string.Concat(lines)}"/>""";
        }

        if (grid.Style == GridStyle.Addition)
        {
            Markup plus = $"""<text class="sign" x="{Side / 2}" y="{Height - (1.5 * Side)}">+</text>""";
            return $"""<path class="rule" d="M0 {Height - Side}H{Width}"/>{When(grid.Rows > 2, plus)}""";
        }

        return Empty;
    }

    /// <summary>A square of a crossword has a cell for each word through it; any other has one.</summary>
    private Markup Square(Cell[] cells)
    {
        Variable variable = cells[0].Variable;
        Markup size = $"""class="square" width="{Side}" height="{Side}" """;
        Markup box = film.Element("rect", size, () => new Look(cells.Max(cell => now.RoleOf(cell.Variable)) ?? ""));
        if (grid.Style == GridStyle.Chessboard)
        {
            return Join(box, QueenOrCross(variable));
        }

        Markup entry = film.Text("text", $"""class="entry" x="{Side / 2}" y="{(Side / 2) + 1}" """, () => Entry(cells));
        bool pencils = grid.Style == GridStyle.Sudoku && prunes && variable.Domain.Size > 1;
        return Join(
            box,
            entry,
            cells[0].Label == "" ? Empty : Corner(cells[0]),
            pencils ? Each(Enumerable.Range(0, 3), line => PencilMarks(variable, line)) : Empty
        );
    }

    private Markup QueenOrCross(Variable variable)
    {
        return Join(
            film.Element("g", $"""class="queen" """, Queen, BoardPanel.Queen),
            film.Text("text", $"""class="cause" x="16" y="16" """, Cross)
        );

        Look Queen() => new(now.ValueOf(variable) == 1 ? "" : "hidden");

        Look Cross() => new("", now.RemovalOf(variable, 1) is null ? "" : "×");
    }

    private Look Entry(Cell[] cells)
    {
        Variable variable = cells[0].Variable;
        string text = Content(now, cells);
        if (text == "" && grid.Style == GridStyle.Addition)
        {
            return new Look("given", cells[0].Label);
        }

        if (text == "" && grid.Style == GridStyle.Latin && prunes && now.Left(variable) is { Size: 1 } left)
        {
            return new Look("", $"{left.First()}");
        }

        return new Look(variable.Domain.Size == 1 ? "given" : "", text);
    }

    /// <summary>A letter of a sum moves to the corner once its digit takes the middle.</summary>
    private Markup Corner(Cell cell)
    {
        return film.Text("text", $"""class="corner" x="3" y="7" """, () => new Look("", Text()));

        string Text() => grid.Style == GridStyle.Addition && now.ValueOf(cell.Variable) is null ? "" : cell.Label;
    }

    /// <summary>A line of three pencil marks, each in its own place.</summary>
    private Markup PencilMarks(Variable variable, int line)
    {
        var digits = Enumerable.Range((3 * line) + 1, 3);
        Markup place = $"""class="pencil" x="9 19 29" y="{9 + (10.5 * line)}" """;
        return film.Text("text", place, () => new Look("", Text()));

        string Text() => now.ValueOf(variable) is null ? string.Concat(digits.Select(Mark)) : "";

        char Mark(int digit) => now.RemovalOf(variable, digit) is null ? (char)('0' + digit) : '\u00A0';
    }
}
