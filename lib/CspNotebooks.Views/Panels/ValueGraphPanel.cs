using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// The value graph of an alldifferent, or the flow network of a gcc: variables on the left, and an edge to each value
/// that they have.
/// </summary>
internal sealed class ValueGraphPanel
{
    private const int MostGraphs = 2;
    private const int MostNodes = 12;
    private const int Pitch = 34;
    private const int Source = 16;

    private readonly Film film;
    private readonly Replay now;
    private readonly Constraint constraint;
    private readonly Variable[] variables;
    private readonly Value[] values;
    private readonly double variableWidth;
    private readonly double valueWidth;

    private ValueGraphPanel(Film film, Replay now, Constraint constraint)
    {
        this.film = film;
        this.now = now;
        this.constraint = constraint;
        variables = [.. TermsOf(constraint).Cast<Variable>().Distinct()];
        values = ValuesOf(variables);
        variableWidth = variables.Max(GraphView.NodeWidth);
        valueWidth = values.Select(value => Figure.Width(Label(value)) + 14).Append(26).Max();
    }

    private bool IsFlow => constraint is GlobalCardinality;

    private double Height => Pitch * Math.Max(variables.Length, values.Length);

    /// <summary>Where the edges between variables and values start and end.</summary>
    private double Left => (IsFlow ? 64 : 4) + variableWidth;

    private double Right => Left + 150;

    private double Sink => Right + valueWidth + 120;

    private HallSet? Hall => now.Running?.Constraint == constraint ? now.Main as HallSet : null;

    public static IEnumerable<Markup> Draw(Film film, Replay now)
    {
        Constraint[] suited = [.. now.Problem.Constraints.Where(Suits)];
        return suited.Length > MostGraphs ? [] : suited.Select(one => new ValueGraphPanel(film, now, one).Graph());
    }

    private static Term[] TermsOf(Constraint constraint) =>
        (constraint as GlobalCardinality)?.Counted ?? (constraint as AllDifferent)?.Terms ?? [];

    private static bool Suits(Constraint constraint)
    {
        Term[] terms = TermsOf(constraint);
        return terms.Length is > 1 and <= MostNodes
            && terms.All(term => term is Variable { Domain.Size: <= MostNodes })
            && ValuesOf(terms.Cast<Variable>()).Length <= MostNodes;
    }

    private static Value[] ValuesOf(IEnumerable<Variable> variables)
    {
        var coded = variables.SelectMany(x => x.Domain.Codes, (x, code) => (Code: code, Value: x.ValueOf(code)));
        return [.. coded.DistinctBy(one => one.Code).OrderBy(one => one.Code).Select(one => one.Value)];
    }

    private static string Label(object node) => Prose.Shorten($"{node}", 12);

    private double Y(Variable x) => (Array.IndexOf(variables, x) + 0.5) * Height / variables.Length;

    private double Y(Value value) => (Array.IndexOf(values, value) + 0.5) * Height / values.Length;

    private bool IsMatched(Variable x, Value value) =>
        now.Matchings.GetValueOrDefault(constraint)?.Pairs.Contains((x, value)) == true;

    private Markup Graph()
    {
        Markup content = Join(
            Join(variables.SelectMany(x => x.Domain, Edge)),
            constraint is GlobalCardinality gcc ? SourceAndSink(gcc) : Empty,
            Each(variables, VariableNode),
            Each(values, ValueNode)
        );
        double width = IsFlow ? Sink + 18 : Right + valueWidth + 4;
        return Join(
            Figure.Svg("graph values", "Value graph", width, Height, content),
            Figure.Note($"Thick: the {(IsFlow ? "flow" : "matching")}. Dotted: removed. Heavy rim: a Hall set.")
        );
    }

    private Markup Edge(Variable x, Value value)
    {
        Markup line = $"""class="edge" d="M{Left} {Y(x)}L{Right} {Y(value)}" """;
        return film.Element("path", line, () => new Look(EdgeState(x, value)));
    }

    private string EdgeState(Variable x, Value value) =>
        now.RemovalOf(x, value) switch
        {
            { } removal => Pictures.StateOf(removal, now),
            _ when now.IsSetAside(x, value) => "gone",
            _ when IsMatched(x, value) => "matched",
            _ => "",
        };

    private Markup VariableNode(Variable x) =>
        Node("variable", (Left - (variableWidth / 2), Y(x)), variableWidth, x.Name, () => Hall?.Variables.Contains(x));

    private Markup ValueNode(Value value) =>
        Node("box", (Right + (valueWidth / 2), Y(value)), valueWidth, $"{value}", () => Hall?.Values.Contains(value));

    private Markup Node(string kind, (double X, double Y) centre, double width, string text, Func<bool?> isInHall)
    {
        int rounding = kind == "box" ? 0 : 13;
        Markup shape = $"""<rect x="{-width / 2}" y="-13" width="{width}" height="26" rx="{rounding}"/>""";
        Markup content = $"{shape}<text>{Label(text)}</text>";
        Markup place = $"""class="{kind}" transform="translate({centre.X} {centre.Y})" """;
        return film.Element("g", place, () => new Look(isInHall() == true ? "active" : ""), content);
    }

    private Markup SourceAndSink(GlobalCardinality gcc) =>
        Join(
            Each(variables, x => $"""<path class="edge" d="M{Source} {Height / 2}L{Left - variableWidth} {Y(x)}"/>"""),
            Each(values, value => ToSink(gcc, value)),
            Node("variable", (Source, Height / 2), 26, "s", () => false),
            Node("variable", (Sink, Height / 2), 26, "t", () => false)
        );

    /// <summary>The edge from a value, with how often the value is taken and may be.</summary>
    private Markup ToSink(GlobalCardinality gcc, Value value)
    {
        var own = gcc.Limits.Where(limit => $"{limit.Value}" == $"{value}");
        string limits = own.Select(limit => $"{limit.Low}..{limit.High}").FirstOrDefault("any");
        double start = Right + valueWidth;
        return Join(
            $"""<path class="edge" d="M{start} {Y(value)}h72L{Sink} {Height / 2}"/>""",
            film.Text("text", $"""x="{start + 36}" y="{Y(value) - 9}" """, () => new Look("", Flow()))
        );

        string Flow() =>
            now.Matchings.ContainsKey(constraint) ? $"{variables.Count(x => IsMatched(x, value))} of {limits}" : limits;
    }
}
