using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A map. A region shows its colour by name or, until it has one, the colours that it has left.</summary>
internal sealed class MapPanel(Film film, Replay now, MapScene map, bool prunes)
{
    private const int Edge = 4;
    private const int ChipSize = 15;
    private const int MostChips = 5;

    /// <summary>A drawing of the size of a map.</summary>
    public static Markup Sheet(Problem problem, MapScene map, Markup content, double zoom)
    {
        int[][] corners = [.. map.Regions.SelectMany(region => region.Outline.Chunk(2))];
        int width = corners.Max(corner => corner[0]) + (2 * Edge);
        int height = corners.Max(corner => corner[1]) + (2 * Edge);
        return Figure.Svg("map", $"Map: {problem.Name}", width, height, Figure.At(Edge, Edge, content), zoom);
    }

    /// <summary>A disc with a colour's initial, and the stroke that shows when the colour is gone.</summary>
    public static Markup Chip(Variable variable, Value colour) =>
        Join(
            $"""<circle r="{ChipSize / 2.0}" data-s="{Palette.Of(colour)}"/>""",
            $"<text>{Prose.Shorten(Palette.Brief(variable, colour), 2)}</text>",
            $"""<path d="M-6 6 6-6"/>"""
        );

    public Markup Draw(double zoom)
    {
        Markup regions = Each(map.Regions, region => Shape(region, "region", Paint));
        Markup outlines = Each(map.Regions, region => Shape(region, "outline", now.RoleOf));
        return Sheet(now.Problem, map, Join(regions, outlines, Each(map.Regions, Label)), zoom);
    }

    private string Paint(Variable variable) => Palette.Of(now.ValueOf(variable));

    private Markup Shape(Region region, string kind, Func<Variable, string> state)
    {
        Markup shape = $"""class="{kind}" points="{string.Join(' ', region.Outline)}" """;
        return film.Element("polygon", shape, () => new Look(state(region.Variable)));
    }

    private Markup Label(Region region)
    {
        Variable variable = region.Variable;
        bool showsChips = prunes && variable.Domain.Size <= MostChips;
        Markup content = Join(
            $"""<text class="name" y="-7">{variable}</text>""",
            film.Text("text", $"""y="9" """, () => new Look("", $"{now.ValueOf(variable)}")),
            showsChips ? Each(variable.Domain, (colour, i) => Chip(variable, colour, i)) : Empty
        );
        Markup place = $"""class="label" transform="translate({region.X} {region.Y})" """;
        return film.Element("g", place, () => new Look(Paint(variable) == "" ? "" : "painted"), content);
    }

    private Markup Chip(Variable variable, Value colour, int position)
    {
        double middle = (variable.Domain.Size - 1) / 2.0;
        Markup place = $"""class="chip" transform="translate({(position - middle) * (ChipSize + 1)} 10)" """;
        return film.Element("g", place, () => new Look(ChipState(variable, colour)), Chip(variable, colour));
    }

    private string ChipState(Variable variable, Value colour)
    {
        if (now.ValueOf(variable) is not null)
        {
            return "hidden";
        }

        return now.RemovalOf(variable, colour) is null ? "" : "gone";
    }
}
