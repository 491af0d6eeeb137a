using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A road between two cities. Its direction does not count.</summary>
internal readonly record struct Road(int Low, int High)
{
    public static Road Between(int a, int b) => new(Math.Min(a, b), Math.Max(a, b));

    public static Road[] Along(IReadOnlyList<int> tour) =>
        [.. tour.Select((city, i) => Between(city, tour[(i + 1) % tour.Count]))];

    public override string ToString() => $"{Low}–{High}";
}

/// <summary>What the picture of a tour shows at one moment.</summary>
/// <param name="Staying">The roads drawn plain.</param>
internal sealed record TourLook(Road[] Staying)
{
    public Road[] Going { get; init; } = [];

    public Road[] Coming { get; init; } = [];

    /// <summary>The cities that stand out.</summary>
    public int[] Marked { get; init; } = [];

    /// <summary>What tells one set of roads from the next.</summary>
    public static TourLook Changing(Road[] before, Road[] after) =>
        new([.. before.Intersect(after)]) { Going = [.. before.Except(after)], Coming = [.. after.Except(before)] };
}

/// <summary>Cities on their map, with the roads of a tour.</summary>
internal sealed class TourPanel
{
    private const int Side = 400;
    private const int Edge = 14;
    private const int MostNumbered = 50;

    private readonly Cities cities;
    private readonly (int X, int Y)[] places;

    public TourPanel(Cities cities)
    {
        this.cities = cities;
        (int X, int Y)[] points = [.. Enumerable.Range(0, cities.Count).Select(city => cities[city])];
        int left = points.Min(point => point.X);
        int top = points.Max(point => point.Y);
        int span = Math.Max(1, points.Max(point => Math.Max(point.X - left, top - point.Y)));
        places = [.. points.Select(point => (Scaled(point.X - left), Scaled(top - point.Y)))];

        int Scaled(int distance) => Edge + (distance * Side / span);
    }

    /// <summary>A tour that is given as the order of its cities.</summary>
    public static View Of(Cities cities, int[] tour)
    {
        string title = $"A tour of {cities}, of length {Prose.Plain(cities.Length(tour))}";
        var look = new TourLook(Road.Along(tour));
        return new View(
            () => Join(Figure.Heading(title), Film.Still(film => new TourPanel(cities).Draw(film, () => look))),
            () => $"{title}: {Prose.Commas(tour)}"
        );
    }

    /// <summary>The roads from some cities to their successors, as far as those are assigned.</summary>
    public static Road[] Roads(Cities cities, Problem problem, Func<Variable, Value?> valueOf) =>
        [
            .. from next in problem.Variables.Take(cities.Count)
            let value = valueOf(next)
            where value is not null
            select Road.Between(next.Index, value.Value.Number),
        ];

    public Markup Draw(Film film, Func<TourLook> look, double zoom = 1)
    {
        // Every city asks for the look, so it is worked out once a frame.
        Dictionary<int, TourLook> looks = [];
        Markup content = Join(
            Lines("staying", () => Now().Staying),
            Lines("going", () => Now().Going),
            Lines("coming", () => Now().Coming),
            Each(Enumerable.Range(0, cities.Count), City)
        );
        int width = places.Max(place => place.X) + Edge;
        int height = places.Max(place => place.Y) + Edge;
        return Figure.Svg("tour", $"A map of {cities}", width, height, content, zoom);

        TourLook Now() => looks.TryGetValue(film.Frames, out var known) ? known : looks[film.Frames] = look();

        Markup Lines(string kind, Func<Road[]> roads) =>
            film.Element("path", $"""class="{kind}" """, () => new Look("", Path(roads())), animates: "d");

        Markup City(int city)
        {
            Markup place = $"""class="city" transform="translate({places[city].X} {places[city].Y})" """;
            return film.Element("g", place, () => new Look(Now().Marked.Contains(city) ? "active" : ""), Dot(city));
        }
    }

    private Markup Dot(int city)
    {
        if (cities.Count <= MostNumbered)
        {
            return $"""<circle r="8.5"/><text>{city}</text>""";
        }

        return $"""<circle r="3"><title>city {city}</title></circle>""";
    }

    private string Path(Road[] roads) =>
        "M0 0" + string.Concat(roads.Select(road => $"M{Point(road.Low)} {Point(road.High)}"));

    private string Point(int city) => $"{places[city].X} {places[city].Y}";
}
