using Microsoft.Msagl.Core.Geometry;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The constraint graph or, where a constraint has three or more variables, the hypergraph.</summary>
internal sealed class GraphView
{
    private const int MostNodes = 150;
    private const int MostEdges = 1500;
    private const int MostLabels = 12;

    private readonly Problem problem;
    private readonly Variable[] marked;

    /// <summary>The binary constraints. All those on one pair share an edge.</summary>
    private readonly Constraint[][] edges;

    /// <summary>The larger constraints. Each is a square, and squares are numbered after the variables.</summary>
    private readonly Constraint[] hyperedges;

    private GraphView(Problem problem, Variable[] marked)
    {
        this.problem = problem;
        this.marked = marked;
        var binary = problem.Constraints.Where(constraint => constraint.Scope.Count == 2);
        edges = [.. binary.GroupBy(Pair, (_, constraints) => constraints.ToArray())];
        hyperedges = [.. problem.Constraints.Where(constraint => constraint.Scope.Count > 2)];

        static (int, int) Pair(Constraint binary) => (binary.Scope.Min(x => x.Index), binary.Scope.Max(x => x.Index));
    }

    private int NodeCount => problem.Variables.Count + hyperedges.Length;

    public static View Of(Problem problem, Variable[] marked)
    {
        var graph = new GraphView(problem, marked);
        return new View(graph.Draw, graph.Tell);
    }

    public static double NodeWidth(Variable variable) => Math.Max(36, Figure.Width(Label(variable)) + 14);

    public static Markup Node(Variable variable)
    {
        double width = NodeWidth(variable);
        Markup shape = $"""<rect x="{-width / 2}" y="-18" width="{width}" height="36" rx="18"/>""";
        return $"""{shape}<text class="name">{Label(variable)}</text>""";
    }

    /// <summary>Text on a patch of the page's colour, which hides the line behind it.</summary>
    public static Markup Tag(Point at, string text)
    {
        double width = Figure.Width(text);
        Markup patch = $"""<rect x="{-width / 2}" y="-8" width="{width}" height="16"/>""";
        return $"""<g class="label" {MovedTo(at)}>{patch}<text>{text}</text></g>""";
    }

    /// <summary>A map's regions keep their places; anything else is laid out.</summary>
    public static Point[] Place(Problem problem, int nodes, IEnumerable<(int, int)> edges, double spacing)
    {
        if (problem.Scene is MapScene { Regions.Length: > 5 } map && map.Regions.Length == nodes)
        {
            var places = map.Regions.Select(region => new Point(region.X * 1.3, region.Y * 1.15));
            return GraphLayout.FromOrigin([.. places.Select(place => place * (spacing / 100))]);
        }

        return GraphLayout.Place(nodes, edges, spacing);
    }

    private static string Label(Variable variable) => Prose.Shorten(variable.Name, 16);

    private static Markup MovedTo(Point at) => $"transform=\"translate({at.X} {at.Y})\"";

    private static Markup Line(Point from, Point to, string tip) =>
        $"""<path class="edge" d="M{from.X} {from.Y}L{to.X} {to.Y}"><title>{Prose.Shorten(tip, 200)}</title></path>""";

    /// <summary>A little off the middle, where two edges are most likely to cross.</summary>
    private static Markup EdgeLabel(Constraint binary, Point[] at) =>
        Tag((0.54 * at[binary.Scope[0].Index]) + (0.46 * at[binary.Scope[1].Index]), $"{binary}");

    private static Markup Square(Constraint constraint, int number, Point at)
    {
        Markup shape = $"""<rect x="-11" y="-11" width="22" height="22"/>""";
        return $"""<g class="box" {MovedTo(at)}><title>{constraint}</title>{shape}<text>{number}</text></g>""";
    }

    private string Summary()
    {
        string summary = $"{Prose.Count(problem.Variables.Count, "variable")}, {Prose.Count(edges.Length, "edge")}";
        if (hyperedges.Length > 0)
        {
            summary += $", {Prose.Count(hyperedges.Length, "hyperedge")}";
        }

        return marked is [] ? summary : $"{summary}; marked: {Prose.List<Variable>(marked)}";
    }

    private string Tell()
    {
        var listed = edges.Select(edge => edge[0]).Concat(hyperedges).Take(MostNodes);
        var scopes = listed.Select(constraint => string.Join<Variable>(" — ", constraint.Scope));
        string? cut = Figure.Cut(edges.Length + hyperedges.Length, MostNodes, "edge");
        return Figure.Lines([$"{problem.Name}: {Summary()}", .. scopes, cut]);
    }

    private Markup Draw()
    {
        Markup heading = Figure.Heading(problem.Name, Summary());
        if (NodeCount > MostNodes || edges.Length + hyperedges.Sum(constraint => constraint.Scope.Count) > MostEdges)
        {
            string limits = $"{MostNodes} nodes and {Prose.Number(MostEdges)} lines";
            return Join(heading, Figure.Note($"A drawing holds at most {limits}, and this graph has more."));
        }

        Constraint[] unary = [.. problem.Constraints.Where(constraint => constraint.Scope.Count == 1)];
        string? note = unary is [] ? null : $"Unary constraints have no edge: {Prose.List<Constraint>(unary)}.";
        return Join(heading, Figure.Row(Drawing(), hyperedges is [] ? null : Key()), Figure.Note(note));
    }

    private Markup Drawing()
    {
        bool labelled = edges.Length is > 0 and <= MostLabels && edges.All(IsBrief);
        double widest = problem.Variables.Select(NodeWidth).DefaultIfEmpty().Max();
        double spacing = Math.Max(labelled ? 135 : 95, 1.9 * widest);
        var links = Links().ToList();
        Point[] at = Place(problem, NodeCount, links.Select(link => (link.From, link.To)), spacing);

        Markup lines = Each(links, link => Line(at[link.From], at[link.To], link.Tip));
        Markup labels = labelled ? Each(edges, edge => EdgeLabel(edge[0], at)) : Empty;
        Markup nodes = Each(problem.Variables, variable => PlacedNode(variable, at[variable.Index]));
        Markup squares = Each(hyperedges, (constraint, i) =>
            Square(constraint, i + 1, at[problem.Variables.Count + i])
        );

        double margin = (widest / 2) + 12;
        double width = at.Select(point => point.X).DefaultIfEmpty().Max() + (2 * margin);
        double height = at.Select(point => point.Y).DefaultIfEmpty().Max() + 44;
        Markup parts = Figure.At(margin, 22, lines, labels, nodes, squares);
        return Figure.Svg("graph", "Constraint graph", width, height, parts);

        static bool IsBrief(Constraint[] edge) => edge is [var only] && $"{only}".Length <= 12;
    }

    /// <summary>The lines to draw: each edge, and from each square to its variables.</summary>
    private IEnumerable<(int From, int To, string Tip)> Links()
    {
        foreach (Constraint[] edge in edges)
        {
            yield return (edge[0].Scope[0].Index, edge[0].Scope[1].Index, Prose.List<Constraint>(edge));
        }

        foreach (var (i, constraint) in hyperedges.Index())
        {
            foreach (Variable variable in constraint.Scope)
            {
                yield return (problem.Variables.Count + i, variable.Index, $"{constraint}");
            }
        }
    }

    private Markup PlacedNode(Variable variable, Point at)
    {
        string state = marked.Contains(variable) ? "active" : "";
        Markup tip = $"<title>{variable} ∈ {variable.Domain}</title>";
        return $"""<g class="variable" data-s="{state}" {MovedTo(at)}>{tip}{Node(variable)}</g>""";
    }

    /// <summary>What the number in each square stands for.</summary>
    private Markup Key()
    {
        Markup items = Each(hyperedges.Take(MostLabels), constraint =>
            $"<li>{Prose.Shorten($"{constraint}", 90)}</li>"
        );
        return $"""<ol class="key">{items}</ol>{Figure.Note(Figure.Cut(hyperedges.Length, MostLabels, "square"))}""";
    }
}
