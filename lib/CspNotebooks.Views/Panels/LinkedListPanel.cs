using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The items of an element twice: in the order of their positions, and of their values.</summary>
internal sealed class LinkedListPanel(Film film, Replay now, ItemsLinked first)
{
    private const int MostLists = 2;
    private const int HeadWidth = 84;
    private const int Gap = 26;
    private const int RowHeight = 88;

    /// <summary>The position that stands for the head of a list.</summary>
    private const int Head = 0;

    private readonly int[] byPosition = [.. Enumerable.Range(1, first.Items.Length)];
    private readonly double itemWidth = Math.Max(30, first.Items.Max(item => Figure.Width(Label(first, item))) + 14);

    private int[] ByValue => [.. byPosition.OrderBy(position => first.Items[position - 1])];

    private int[] Linked => now.Links.GetValueOrDefault(first.Items)?.Linked ?? ByValue;

    public static IEnumerable<Markup> Draw(Film film, Replay now, IEnumerable<SearchEvent> events)
    {
        ItemsLinked[] lists = [.. events.OfType<ItemsLinked>().DistinctBy(links => links.Items)];
        return lists.Length > MostLists ? [] : lists.Select(links => new LinkedListPanel(film, now, links).Lists());
    }

    /// <summary>The item at a position, as the model wrote it.</summary>
    public static string Item(ItemsLinked links, int position) => Label(links, links.Items[position - 1]);

    private static string Label(ItemsLinked links, long item) =>
        item == (int)item ? Prose.Shorten($"{links.Value.ValueOf((int)item)}", 12) : Prose.Plain(item);

    private Markup Lists()
    {
        Markup content = Join(
            Figure.At(0, RowHeight / 2, Row("by position", byPosition, () => [.. Linked.Order()])),
            Figure.At(0, 1.5 * RowHeight, Row("by value", ByValue, () => Linked))
        );
        double width = Centre(byPosition.Length) + (itemWidth / 2) + 8;
        return Join(
            Figure.Svg("graph links", $"The linked items of {first.Value}", width, 2 * RowHeight, content),
            Figure.Note($"In a box, a value for {first.Value}. Under it, its position {first.Index}.")
        );
    }

    private Markup Row(string title, int[] positions, Func<int[]> linked)
    {
        int[] places = [Head, .. positions];
        Markup head = $"""<rect x="{-HeadWidth / 2}" y="-13" width="{HeadWidth}" height="26" rx="13"/>""";
        return Join(
            Each(places, from => Arrow(places, from, linked)),
            Figure.At(Centre(Head), 0, Html($"""<g class="variable">{head}<text>{title}</text></g>""")),
            Each(positions, (position, i) => Figure.At(Centre(i + 1), 0, Box(position)))
        );
    }

    private double Centre(int place) =>
        place == Head ? 2 + (HeadWidth / 2.0) : 2 + HeadWidth + (place * (Gap + itemWidth)) - (itemWidth / 2);

    private Markup Box(int position)
    {
        Markup shape = $"""<rect x="{-itemWidth / 2}" y="-13" width="{itemWidth}" height="26"/>""";
        Markup content = $"""{shape}<text>{Item(first, position)}</text><text class="axis" y="24">{position}</text>""";
        return film.Element("g", $"""class="variable" """, () => new Look(State(position)), content);
    }

    private string State(int position)
    {
        ItemsLinked? told = now.Main is ItemsLinked links && links.Items == first.Items ? links : null;
        if (told?.Unlinked == position)
        {
            return "failed";
        }

        if (!Linked.Contains(position))
        {
            return "past";
        }

        return told is { Unlinked: null } ? "active" : "";
    }

    private Markup Arrow(int[] places, int from, Func<int[]> linked)
    {
        return film.Element("path", $"""class="edge" """, () => new Look("", Path()), animates: "d");

        string Path()
        {
            int[] onwards = [.. linked().Prepend(Head).SkipWhile(position => position != from)];
            return onwards is [_, int next, ..] ? Link(places.IndexOf(from), places.IndexOf(next)) : "M0 0";
        }
    }

    /// <summary>A link to a neighbour is straight. Any other passes over the items between.</summary>
    private string Link(int from, int to)
    {
        if (to == from + 1)
        {
            string tip = Number(Centre(to) - (itemWidth / 2) - 2);
            return $"M{Number(Centre(from))} 0H{tip}m-6 -4l6 4l-6 4";
        }

        return $"M{Number(Centre(from) + 6)} -13V-30H{Number(Centre(to) - 6)}V-15m-4 -6l4 6l4 -6";
    }
}
