using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.MDS;

namespace CspNotebooks.Views;

/// <summary>Places a graph's nodes so that distances on the page follow distances in the graph.</summary>
internal static class GraphLayout
{
    private const double PageWidth = 640;
    private const int SpreadingRounds = 60;
    private const int MostEdgesToAvoid = 60;

    /// <summary>
    /// A point for each node, from (0, 0), with edges about <paramref name="spacing"/> long, and no two nodes closer
    /// than a part of that.
    /// </summary>
    public static Point[] Place(
        int count,
        IEnumerable<(int From, int To)> edges,
        double spacing,
        double clearance = 0.55
    )
    {
        // Components go left to right, and wrap like words.
        var points = new Point[count];
        double left = 0;
        double top = 0;
        double bottom = 0;
        foreach (GeometryGraph component in Components(count, edges).OrderByDescending(part => part.Nodes.Count))
        {
            int[] members = [.. component.Nodes.Select(Number)];
            Point[] placed = FromOrigin(Arrange(component, members, spacing, clearance));
            double width = placed.Max(point => point.X);
            if (left > 0 && left + width > PageWidth)
            {
                left = 0;
                top = bottom + (0.7 * spacing);
            }

            foreach (var (member, point) in members.Zip(placed))
            {
                points[member] = point + new Point(left, top);
                bottom = Math.Max(bottom, points[member].Y);
            }

            left += width + (Math.Max(0.8, clearance) * spacing);
        }

        return points;
    }

    public static Point[] FromOrigin(Point[] points)
    {
        Point corner = points is [] ? default : new(points.Min(point => point.X), points.Min(point => point.Y));
        return [.. points.Select(point => point - corner)];
    }

    private static int Number(Node node) => (int)node.UserData;

    private static IEnumerable<GeometryGraph> Components(int count, IEnumerable<(int From, int To)> edges)
    {
        var graph = new GeometryGraph();
        for (int number = 0; number < count; number++)
        {
            graph.Nodes.Add(new Node(CurveFactory.CreateCircle(1, new Point()), number));
        }

        foreach (var (from, to) in edges.Distinct())
        {
            graph.Edges.Add(new Edge(graph.Nodes[from], graph.Nodes[to]));
        }

        return GraphConnectedComponents.CreateComponents(graph.Nodes, graph.Edges, 1);
    }

    private static Point[] Arrange(GeometryGraph component, int[] members, double spacing, double clearance)
    {
        // Where nearly all are neighbours, distances say nothing: a circle shows every edge.
        int n = members.Length;
        if (n < 3 || component.Edges.Count >= 0.45 * n * (n - 1))
        {
            return Circle(members, spacing);
        }

        var settings = new MdsLayoutSettings { RemoveOverlaps = false, IterationsWithMajorization = 200 };
        new MdsGraphLayout(settings, component).Run();
        Point[] level = Level([.. component.Nodes.Select(node => node.Center)], Array.IndexOf(members, members.Min()));
        double meanLength = component.Edges.Average(edge => (edge.Source.Center - edge.Target.Center).Length);
        Point[] points = [.. level.Select(point => point * (spacing / meanLength))];
        (int, int)[] edges = [.. component.Edges.Select(edge => (Position(edge.Source), Position(edge.Target)))];
        Spread(points, edges, least: clearance * spacing);
        return points;

        int Position(Node node) => Array.IndexOf(members, Number(node));
    }

    /// <summary>Clockwise by number, from the top. Of two nodes, the first is on the left.</summary>
    private static Point[] Circle(int[] members, double spacing)
    {
        int n = members.Length;
        double shrink = n > 6 ? 0.7 : 1;
        double radius = Math.Max(0.5 * spacing / Math.Sin(Math.PI / Math.Max(2, n)) * shrink, 0.5 * spacing);
        double firstAngle = n < 3 ? Math.PI : -Math.PI / 2;
        return [.. members.Select(OnCircle)];

        Point OnCircle(int member)
        {
            int rank = members.Count(other => other < member);
            double angle = firstAngle + (2 * Math.PI * rank / n);
            return radius * new Point(Math.Cos(angle), Math.Sin(angle));
        }
    }

    /// <summary>Turns a drawing so that it is wider than tall, with its first node on the left.</summary>
    private static Point[] Level(Point[] points, int first)
    {
        Point centre = points.Aggregate((a, b) => a + b) / points.Length;
        Point[] centred = [.. points.Select(point => point - centre)];

        // The angle of the principal axis.
        double slant = centred.Sum(point => point.X * point.Y);
        double flatness = centred.Sum(point => (point.X * point.X) - (point.Y * point.Y));
        double angle = 0.5 * Math.Atan2(2 * slant, flatness);
        if (centred[first].Rotate(-angle).X > 0)
        {
            angle += Math.PI;
        }

        return [.. centred.Select(point => point.Rotate(-angle))];
    }

    /// <summary>
    /// Nodes with the same neighbours land on one spot, and a node on a stranger's edge looks joined to it. This pushes
    /// them clear.
    /// </summary>
    private static void Spread(Point[] points, (int From, int To)[] edges, double least)
    {
        // In a dense graph there is no room between the edges.
        (int From, int To)[] avoided = edges.Length <= MostEdgesToAvoid ? edges : [];
        for (int round = 0; round < SpreadingRounds; round++)
        {
            for (int node = 0; node < points.Length; node++)
            {
                Clear(node);
            }
        }

        void Clear(int node)
        {
            foreach (var (from, to) in avoided.Where(edge => edge.From != node && edge.To != node))
            {
                Point nearest = Point.ClosestPointAtLineSegment(points[node], points[from], points[to]);
                points[node] = Pushed(points[node], nearest, Math.Min(42, 0.5 * least));
            }

            foreach (int other in Enumerable.Range(0, points.Length).Where(other => other != node))
            {
                points[node] = Pushed(points[node], points[other], least);
            }
        }
    }

    /// <summary>A point that is too near an obstacle goes half of the way to where it would be clear.</summary>
    private static Point Pushed(Point point, Point obstacle, double clearance)
    {
        Point gap = point - obstacle;
        if (gap.Length < clearance)
        {
            Point away = gap.Length < 1e-6 ? new Point(0, 1) : gap.Normalize();
            return point + (away * ((clearance - gap.Length) / 2));
        }

        return point;
    }
}
