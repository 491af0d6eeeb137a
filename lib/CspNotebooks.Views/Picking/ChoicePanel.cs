using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// The values to click: squares of the board, chips on the map, or else cells of a table. One that is gone bears the
/// mark of the weakest level that removes it.
/// </summary>
/// <param name="levels">What the four levels leave, from the weakest to the strongest.</param>
internal sealed class ChoicePanel(IReadOnlyList<Propagation> levels)
{
    private const int Square = BoardPanel.Square;
    private const int Edge = 20;
    private const int MostChips = 5;
    private const int ChipPitch = 19;

    public static string[] Marks { get; } = ["FC", "PLA", "FLA", "MAC"];

    private Problem Problem => levels[0].Problem;

    public Markup Draw() =>
        Problem.Scene switch
        {
            _ when !Pictures.ShowsAll(Problem) => Table(),
            BoardScene => Board(),
            MapScene map when Problem.Variables.All(x => x.Domain.Size <= MostChips) => Map(map),
            _ => Table(),
        };

    private Markup Board()
    {
        var columns = Problem.Variables;
        int side = columns.Count * Square;
        Markup content = Figure.At(
            Edge,
            Edge,
            BoardPanel.Squares(columns.Count),
            Each(columns, BoardPanel.Labels),
            Each(columns, x => Each(x.Domain, row => OnSquare(x, row))),
            Each(columns, Outline)
        );
        int extent = side + Edge + 3;
        double zoom = Math.Min(1.25, 520.0 / extent);
        return Figure.Svg("board", $"Board of {columns.Count} queens", extent, extent, content, zoom);

        Markup Outline(Variable x) =>
            $"""<rect class="outline" {Place(x)} x="{x.Index * Square}" width="{Square}" height="{side}"/>""";
    }

    private Markup OnSquare(Variable x, Value row)
    {
        Markup content = Join(
            $"""<rect class="reach" x="1" y="1" width="30" height="30"/>""",
            $"""<rect class="ring" x="2" y="8" width="28" height="16" rx="5"/>""",
            $"""<text class="mark" x="16" y="16">{Mark(x, row)}</text>""",
            $"""<g class="queen">{BoardPanel.Queen}</g>"""
        );
        Markup corner = $"translate({x.Index * Square} {(row.Number - 1) * Square})";
        return $"""<g class="choice" {Choice(x, row)} transform="{corner}">{content}</g>""";
    }

    private Markup Map(MapScene map)
    {
        Markup regions = Each(map.Regions, region => Shape(region, "region"));
        Markup outlines = Each(map.Regions, region => Shape(region, "outline"));
        return MapPanel.Sheet(Problem, map, Join(regions, outlines, Each(map.Regions, Label)), zoom: 1.3);

        Markup Shape(Region region, string kind) =>
            $"""<polygon class="{kind}" {Place(region.Variable)} points="{string.Join(' ', region.Outline)}"/>""";

        Markup Label(Region region)
        {
            Variable x = region.Variable;
            Markup chips = Each(x.Domain, (colour, position) => Chip(x, colour, position));
            Markup content = $"""<text class="name" y="-13">{x}</text>{chips}""";
            return $"""<g class="label" {Place(x)} transform="translate({region.X} {region.Y})">{content}</g>""";
        }
    }

    private Markup Chip(Variable x, Value colour, int position)
    {
        double left = (position - ((x.Domain.Size - 1) / 2.0)) * ChipPitch;
        Markup content = Join(
            $"""<rect class="reach" x="-9.5" y="-9.5" width="19" height="27" rx="4"/>""",
            MapPanel.Chip(x, colour),
            $"""<text class="mark" y="13">{Mark(x, colour)}</text>"""
        );
        Markup paint = $"""data-paint="{Palette.Of(colour)}" """;
        return $"""<g class="choice chip" {Choice(x, colour)} {paint} transform="translate({left} 3)">{content}</g>""";
    }

    private Markup Table()
    {
        Markup rows = Each(Problem.Variables, Row);
        return Figure.Scrolling($"""<table class="domains"><tbody>{rows}</tbody></table>""");

        Markup Row(Variable x) =>
            $"""<tr {Place(x)}><th scope="row">{x}</th>{Each(x.Domain, value => Cell(x, value))}</tr>""";

        Markup Cell(Variable x, Value value)
        {
            Markup name = $"""<span data-s="{Palette.Of(value)}">{value}</span>""";
            return $"""<td class="choice" {Choice(x, value)}>{name}<small class="mark">{Mark(x, value)}</small></td>""";
        }
    }

    /// <summary>The attributes of a variable's column, region or row.</summary>
    private Markup Place(Variable x)
    {
        bool isWipedOut = ValueOf(x) is null && levels.Any(level => level[x].Size == 0);
        return $"""data-x="{x.Index}" data-s="{(isWipedOut ? "failed" : Palette.Of(ValueOf(x)))}" """;
    }

    /// <summary>The attributes of a value.</summary>
    private Markup Choice(Variable x, Value value) =>
        $"""data-c="{string.Join(' ', ProblemTables.Positions(x, value))}" data-s="{State(x, value)}" """;

    private string State(Variable x, Value value)
    {
        if (ValueOf(x) is { } chosen)
        {
            return chosen == value ? "chosen" : "unused";
        }

        return Mark(x, value) switch
        {
            "" => "left",
            "FC" => "gone",
            _ => "gone beyond",
        };
    }

    private string Mark(Variable x, Value value)
    {
        int keepers = levels.TakeWhile(level => level[x].Contains(value)).Count();
        return ValueOf(x) is null && keepers < levels.Count ? Marks[keepers] : "";
    }

    private Value? ValueOf(Variable x)
    {
        var assignments = levels[0].Assignments;
        int at = Array.FindIndex(assignments, step => step.Variable.Equals(x));
        return at < 0 ? null : (Value?)assignments[at].Value;
    }
}
