using Microsoft.Msagl.Core.Geometry;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// The constraint network: a rounded box for each variable with its values, a square one for each constraint, and the
/// arcs between them.
/// </summary>
internal sealed class NetworkPanel
{
    public const int MostArcs = 48;
    public const int MostVariables = 16;
    public const int MostValues = 10;
    private const int MostListed = 18;

    private static readonly Markup Legend = Raw(
        """
        A <span class="todo">dashed</span> arc is waiting, a <span class="good">thin solid</span> one is
        consistent, and a thick one is being tested: <span class="bad">✗</span> if it was inconsistent,
        <span class="good">✓</span> if not.
        """.ReplaceLineEndings(" ")
    );

    private readonly Film film;
    private readonly Replay now;
    private readonly ConstraintArc[] arcs;
    private readonly Constraint[] constraints;

    /// <summary>For each node: the variables, then the constraints.</summary>
    private readonly double[] widths;
    private readonly Point[] centres;

    public NetworkPanel(Film film, Replay now, IEnumerable<SearchEvent> events)
    {
        this.film = film;
        this.now = now;
        arcs = ArcsIn(events);
        constraints = [.. arcs.Select(arc => arc.Constraint).Distinct()];
        widths = [.. now.Problem.Variables.Select(Width), .. constraints.Select(Width)];
        var edges = arcs.Select(arc => (arc.Variable.Index, NodeOf(arc.Constraint)));
        centres = GraphLayout.Place(widths.Length, edges, Math.Max(100, 1.12 * widths.Max()), clearance: 0.95);
    }

    public static bool Suits(Problem problem, IEnumerable<SearchEvent> events) =>
        ArcsIn(events).Length is > 0 and <= MostArcs && problem.Variables.Count <= MostVariables;

    /// <summary>The arcs of a run, in the order in which they first wait.</summary>
    public static ConstraintArc[] ArcsIn(IEnumerable<SearchEvent> events) =>
        [.. events.OfType<ArcQueued>().Select(queued => queued.Arc).Distinct()];

    /// <param name="picker">Buttons for the waiting arcs, which take the list's place where scripts run.</param>
    public Markup Draw(Markup? picker = null)
    {
        double margin = (widths.Max() / 2) + 4;
        double width = centres.Max(point => point.X) + (2 * margin);
        double height = centres.Max(point => point.Y) + 56;
        Markup nodes = Join(Each(constraints, Box), Each(now.Problem.Variables, Node));
        Markup content = Figure.At(margin, 28, Each(arcs, Line), nodes);
        Markup drawing = Figure.Svg("graph network", "Constraint network", width, height, content);
        Markup toDo = film.Text("p", $"""class="lines waiting" """, () => new Look("", ToDo()));
        bool isAc3 = arcs[0].To is not null;
        Markup waiting = Join(Figure.Heading(isAc3 ? "Queue, oldest first" : "To do"), toDo, picker);
        string arrows = isAc3 ? "The arc (X, Y) is the arrow that leaves X for Y, and testing it may prune X. " : "";
        return Join(Figure.Row(drawing, waiting), $"""<p class="note">{arrows}{Legend}</p>""");
    }

    private static string Label(Constraint constraint) => Prose.Shorten($"{constraint}", 18);

    private static string Label(Variable variable) => Prose.Shorten(variable.Name, 14);

    /// <summary>From one value of a variable to the next.</summary>
    private static double Pitch(Variable variable) =>
        variable.Domain.Select(value => Figure.Width(Palette.Brief(variable, value))).DefaultIfEmpty().Max() + 7;

    private static double Width(Constraint constraint) => Figure.Width(Label(constraint)) + 12;

    private static double Width(Variable variable)
    {
        double values = variable.Domain.Size > MostValues ? 110 : variable.Domain.Size * Pitch(variable);
        return Math.Max(Figure.Width(Label(variable)), values) + 20;
    }

    private int NodeOf(Constraint constraint) => now.Problem.Variables.Count + Array.IndexOf(constraints, constraint);

    private string ToDo()
    {
        if (now.ToDo is [])
        {
            return "nothing";
        }

        string? rest = now.ToDo.Count > MostListed ? $"and {now.ToDo.Count - MostListed} more" : null;
        return Figure.Lines([.. now.ToDo.Take(MostListed).Select(ArcWords.Name), rest]);
    }

    private Markup Line(ConstraintArc arc)
    {
        Point from = centres[arc.Variable.Index];
        Point to = centres[NodeOf(arc.Constraint)];

        // The verdict stands to one side, clear of the line and of its arrowhead.
        Point aside = (to - from).Normalize().Rotate(to.X > from.X ? -Math.PI / 2 : Math.PI / 2);
        Point mark = (0.45 * from) + (0.55 * to) + (15 * aside);
        Markup verdict = film.Text("text", $"""x="{mark.X}" y="{mark.Y}" """, () => new Look("", Verdict(arc)));
        Markup content = Join(
            $"<title>{ArcWords.Name(arc)}</title>",
            $"""<line class="reach" x1="{from.X}" y1="{from.Y}" x2="{to.X}" y2="{to.Y}"/>""",
            $"""<path d="M{from.X} {from.Y}L{to.X} {to.Y}"/>""",
            arc.To is null ? null : Arrowhead(from, to, widths[NodeOf(arc.Constraint)]),
            verdict
        );
        return film.Element("g", $"""class="arc" """, () => new Look(StateOf(arc)), content);
    }

    /// <summary>The tip is where the line meets the constraint's box.</summary>
    private static Markup Arrowhead(Point from, Point to, double boxWidth)
    {
        Point along = (to - from).Normalize();
        double inside = Math.Min(boxWidth / 2 / Math.Abs(along.X), 11 / Math.Abs(along.Y));
        Point tip = to - (inside * along);
        double degrees = double.RadiansToDegrees(Math.Atan2(along.Y, along.X));
        return $"""<polygon points="0,0 -11,-6 -11,6" transform="translate({tip.X} {tip.Y})rotate({degrees})"/>""";
    }

    private string StateOf(ConstraintArc arc)
    {
        if (now.Main is ArcRevised tested && tested.Arc == arc)
        {
            return now.Step.Count > 1 ? "inconsistent" : "tested";
        }

        return now.ToDo.Contains(arc) || now.Revisions == 0 ? "todo" : "consistent";
    }

    private string Verdict(ConstraintArc arc) =>
        StateOf(arc) switch
        {
            "inconsistent" => "✗",
            "tested" => "✓",
            _ => "",
        };

    private Markup Box(Constraint constraint)
    {
        Point centre = centres[NodeOf(constraint)];
        double width = widths[NodeOf(constraint)];
        Markup content = Join(
            $"<title>{constraint}</title>",
            $"""<rect x="{-width / 2}" y="-11" width="{width}" height="22"/>""",
            $"<text>{Label(constraint)}</text>"
        );
        return $"""<g class="box" transform="translate({centre.X} {centre.Y})">{content}</g>""";
    }

    private Markup Node(Variable variable)
    {
        Point centre = centres[variable.Index];
        double width = widths[variable.Index];
        Markup content = Join(
            $"""<rect x="{-width / 2}" y="-23" width="{width}" height="46" rx="18"/>""",
            $"""<text class="name" y="-10">{Label(variable)}</text>""",
            Values(variable)
        );
        Markup place = $"""class="variable" transform="translate({centre.X} {centre.Y})" """;
        return film.Element("g", place, () => new Look(now.RoleOf(variable)), content);
    }

    private Markup Values(Variable variable)
    {
        if (variable.Domain.Size > MostValues)
        {
            return film.Text("text", $"""y="10" """, () => new Look("", Prose.Shorten($"{now.Left(variable)}", 16)));
        }

        double middle = (variable.Domain.Size - 1) / 2.0;
        double pitch = Pitch(variable);
        return Each(variable.Domain, (value, i) => Member(variable, value, (i - middle) * pitch));
    }

    private Markup Member(Variable variable, Value value, double x)
    {
        Markup tip = film.Text("title", Empty, () => new Look("", Tip()));
        Markup content = $"""{tip}<text>{Palette.Brief(variable, value)}</text><path d="M-5 6 5-6"/>""";
        return film.Element("g", $"""class="member" transform="translate({x} 10)" """, State, content);

        string Tip() => now.RemovalOf(variable, value) is { } removal ? Narrator.Why(removal) : $"{value}";

        Look State() =>
            now.RemovalOf(variable, value) is { } removal
                ? new Look(Pictures.StateOf(removal, now))
                : new Look(now.IsSetAside(variable, value) ? "unused" : "");
    }
}
