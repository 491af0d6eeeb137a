using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>Draws a search tree as it stands at the end. tree.js grows and folds it, with the same layout.</summary>
internal sealed class TreePanel
{
    private const int MostLeavesUnfolded = 70;
    private const double Top = 14;
    private const double Radius = 10;
    private const double JumpRoom = 24;

    private readonly List<TreeNode> nodes;

    /// <summary>For each level below the root, the names of its variables.</summary>
    private readonly string[][] levels;

    /// <summary>
    /// Under a static order each level has its variable in the margin; otherwise each node names its own.
    /// </summary>
    private readonly bool byLevel;
    private readonly bool folds;
    private readonly double margin;

    /// <summary>From one leaf to the next, and from one level to the next.</summary>
    private readonly double pitch;
    private readonly double rise;

    /// <summary>Where each node stands. One that is folded away has no place.</summary>
    private readonly double?[] x;

    public TreePanel(SearchTree tree)
    {
        nodes = tree.Nodes;
        levels = [.. nodes.Skip(1).GroupBy(node => node.Depth).Select(NamesOn)];
        byLevel = levels.All(names => names.Length == 1) && !nodes.Exists(node => node.Decision is Branched);
        folds = tree.Leaves > MostLeavesUnfolded;
        margin = byLevel ? levels.Select(names => Figure.Width(names[0])).DefaultIfEmpty().Max() + 12 : 2;
        pitch = nodes.Max(node => Width(Label(node))) + (tree.Leaves > 30 ? 2 : 8);
        rise = levels.Length > 6 ? 36 : 48;
        x = Place();
    }

    public Markup Draw()
    {
        double width = (x.Max() ?? 0) + pitch + JumpRoom;
        double height = Y(levels.Length) + 40;
        Markup content = Join(byLevel ? Each(levels, LevelName) : Empty, Each(nodes, Node));
        Markup drawing = Figure.Svg("tree", "Search tree", width, height, content);
        Markup layout = $"data-margin=\"{margin}\" data-pitch=\"{pitch}\" data-rise=\"{rise}\" data-top=\"{Top}\"";
        return $"""<div data-start="tree" {layout}>{drawing}<p class="note">{Legend()}</p></div>""";
    }

    private static string[] NamesOn(IEnumerable<TreeNode> level) =>
        [.. level.Select(node => node.Variable?.Name ?? "round").Distinct().Select(name => Prose.Shorten(name, 14))];

    private static double Width(string label) =>
        Math.Max(2 * Radius, Figure.Width(label) + (label.Length > 2 ? 12 : 6));

    private static string Packed(object text, int most) => Prose.Shorten($"{text}".Replace(" ", ""), most);

    private static Markup Fold(TreeNode node) =>
        $"""<g class="fold"><path d="M0 10-10 26H10z"/><text y="34">{node.Descendants}</text></g>""";

    private double X(TreeNode node) => x[node.Index] ?? 0;

    private double Y(int depth) => Top + (depth * rise);

    private bool IsFolded(TreeNode node) => folds && node.IsFailedSubtree;

    /// <summary>Leaves stand side by side, and a parent midway over its children.</summary>
    private double?[] Place()
    {
        var places = new double?[nodes.Count];
        var open = new bool[nodes.Count];
        int leaves = 0;
        foreach (TreeNode node in nodes.Where(node => node.Parent is null || open[node.Parent.Index]))
        {
            open[node.Index] = node.Children.Count > 0 && !IsFolded(node);
            if (!open[node.Index])
            {
                places[node.Index] = margin + ((leaves + 0.5) * pitch);
                leaves++;
            }
        }

        foreach (TreeNode node in Enumerable.Reverse(nodes).Where(node => open[node.Index]))
        {
            places[node.Index] = (places[node.Children[0].Index] + places[node.Children[^1].Index]) / 2;
        }

        return places;
    }

    private Markup LevelName(string[] names, int level) =>
        $"""<text class="level" x="2" y="{Y(level + 1)}">{names[0]}</text>""";

    private Markup Legend()
    {
        Markup checkbox = $"""<label><input type="checkbox"{When(folds, $" checked")}> Fold failed subtrees</label>""";
        return Join(
            $"""<span class="bad">✗</span> fails, <span class="good">✓</span> is a solution, """,
            $"△ folds that many nodes away. ",
            When(nodes.Exists(node => node.Jump is not null), $"A dashed arrow is a jump. "),
            When(nodes.Exists(node => node.Kept), $"A dotted node is an assignment that was kept. "),
            When(folds, $"This tree is large, so its failed subtrees are folded. "),
            $"""<span class="scripted">Click a node to fold or unfold it. {checkbox}</span>"""
        );
    }

    private Markup Node(TreeNode node)
    {
        var (outcome, mark) = node.Outcome?.Event switch
        {
            Failed => ("failed", "✗"),
            SolutionFound => ("solved", "✓"),
            _ => ("", ""),
        };
        string label = Label(node);
        double width = Width(label);
        Markup size = $"x=\"{-width / 2}\" y=\"{-Radius}\" width=\"{width}\" height=\"{2 * Radius}\"";
        Markup content = Join(
            $"<title>{node}</title>",
            Edge(node),
            Jump(node, width / 2),
            $"""<rect data-s="{Palette.Of(node.Assignment?.Value)}" {size} rx="{Radius}"/><text>{label}</text>""",
            When(mark != "", $"""<text class="mark" y="21">{mark}</text>"""),
            node.Children.Count > 0 ? Fold(node) : Empty
        );

        string kinds = $"node {outcome} {(node.LeadsToSolution ? "fruitful" : "")} {(node.Kept ? "kept" : "")}";
        Markup history = $"{node.Parent?.Index ?? -1} {node.Born} {node.Left ?? -1} {node.Outcome?.Frame ?? 0}";
        Markup place = $"translate({X(node)} {Y(node.Depth)})";
        return $"""<g class="{kinds}" data-s="{StateOf(node)}" data-n="{history}" transform="{place}">{content}</g>""";
    }

    private string StateOf(TreeNode node)
    {
        if (x[node.Index] is null)
        {
            return "hidden";
        }

        return IsFolded(node) ? "folded" : "";
    }

    private Markup Edge(TreeNode node) =>
        node.Parent is { } parent
            ? Html($"""<path class="edge" d="M0 {-Radius}L{X(parent) - X(node)} {Radius - rise}"/>""")
            : Empty;

    /// <summary>A curve that bows out from the node's right side, and ends in an arrowhead beside its target.</summary>
    private Markup Jump(TreeNode node, double side)
    {
        if (node.Jump is not var (target, frame))
        {
            return Empty;
        }

        double across = X(target) - X(node);
        double up = (target.Depth - node.Depth) * rise;
        Markup curve = $"M{side} 0C{side + 26} 0 {Math.Max(across, 0) + side + 34} {up} {across + side + 2} {up}";
        return $"""<path class="jump" data-j="{target.Index} {frame}" d="{curve}l7-4m-7 4l7 4"/>""";
    }

    private string Label(TreeNode node) =>
        node.Decision switch
        {
            Assigned(var variable, var value) => Prefix(variable, "=") + Palette.Brief(variable, value),
            Split(var variable, var kept) => Prefix(variable, "∈") + Packed(kept, 14),
            Branched(_, var condition) => Packed(condition, 20),
            RoundStarted(var count) { AtMost: true } => byLevel ? $"≤{count}" : $"k≤{count}",
            RoundStarted(var count) => byLevel ? $"{count}" : $"k={count}",
            _ => "",
        };

    private string Prefix(Variable variable, string sign) => byLevel ? "" : Prose.Shorten(variable.Name, 10) + sign;
}
