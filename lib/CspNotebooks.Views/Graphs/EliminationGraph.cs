using Microsoft.Msagl.Core.Geometry;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The constraint graph during an elimination: variables fade, and fill edges appear.</summary>
internal sealed class EliminationGraph(Problem problem, (Variable Variable, IReadOnlyList<Variable> Neighbours)[] steps)
{
    public const int MostVariables = 60;

    /// <summary>Null if the graph is empty or too large.</summary>
    /// <param name="film">The film that it is a part of.</param>
    /// <param name="done">How many steps have been taken in the current frame.</param>
    /// <param name="isEliminating">Whether the current frame shows the last of those steps.</param>
    public Markup? Draw(Film film, Func<int> done, Func<bool> isEliminating)
    {
        if (problem.Variables.Count is 0 or > MostVariables)
        {
            return null;
        }

        var turns = steps.Index().ToDictionary(step => step.Item.Variable.Index, step => step.Index + 1);
        Edge[] edges = [.. Edges().DistinctBy(edge => (edge.From, edge.To))];
        var original = edges.Where(edge => !edge.IsFill).Select(edge => (edge.From, edge.To));
        double widest = problem.Variables.Max(GraphView.NodeWidth);
        Point[] at = GraphView.Place(problem, problem.Variables.Count, original, spacing: Math.Max(90, 1.9 * widest));

        double margin = (widest / 2) + 20;
        double width = at.Max(point => point.X) + (2 * margin);
        double height = at.Max(point => point.Y) + 64;
        Markup parts = Figure.At(margin, 36, Each(edges, Line), Each(problem.Variables, Node));
        Markup drawing = Figure.Svg("graph", "Constraint graph", width, height, parts);
        return Join(drawing, Figure.Note("Dashed edges are fill edges. Eliminated variables fade."));

        Markup Line(Edge edge)
        {
            Markup curve = Curve(at[edge.From], at[edge.To], edge.IsFill);
            Markup attributes = $"""class="edge {(edge.IsFill ? "fill" : "")}" d="{curve}" """;
            int turn = Math.Min(Turn(edge.From), Turn(edge.To));
            return film.Element("path", attributes, () => new Look(edge.Since > done() ? "hidden" : State(turn)));
        }

        Markup Node(Variable variable)
        {
            Point centre = at[variable.Index];
            Markup attributes = $"""class="variable" transform="translate({centre.X} {centre.Y})" """;
            return film.Element("g", attributes, () => new Look(State(Turn(variable.Index))), GraphView.Node(variable));
        }

        // The step, from 1, that eliminates a variable.
        int Turn(int variable) => turns.GetValueOrDefault(variable, int.MaxValue);

        string State(int turn)
        {
            if (turn > done())
            {
                return "";
            }

            return turn == done() && isEliminating() ? "active" : "past";
        }
    }

    /// <summary>A fill edge is bent, so that it cannot hide behind the node that caused it.</summary>
    private static Markup Curve(Point from, Point to, bool bent)
    {
        double x = ((from.X + to.X) / 2) + (bent ? (to.Y - from.Y) / 4 : 0);
        double y = ((from.Y + to.Y) / 2) - (bent ? (to.X - from.X) / 4 : 0);
        return $"M{from.X} {from.Y}Q{x} {y} {to.X} {to.Y}";
    }

    private static IEnumerable<Edge> Clique(IReadOnlyList<Variable> scope, int since) =>
        from x in scope
        from y in scope
        where x.Index < y.Index
        select new Edge(x.Index, y.Index, since);

    /// <summary>The edges of the constraints, of the costs and of each step, in that order and with repeats.</summary>
    private IEnumerable<Edge> Edges()
    {
        var ofConstraints = problem.Constraints.SelectMany(constraint => Clique(constraint.Scope, since: 0));
        var ofCosts = problem.Addends.SelectMany(cost => Clique(cost.Scope, since: 0));
        var ofSteps = steps.SelectMany((step, i) => Clique(step.Neighbours, since: i + 1));
        return ofConstraints.Concat(ofCosts).Concat(ofSteps);
    }

    /// <summary>An edge, with the number of steps after which it is there.</summary>
    private readonly record struct Edge(int From, int To, int Since)
    {
        public bool IsFill => Since > 0;
    }
}
