namespace CspNotebooks;

public static partial class Problems
{
    private const int MostSymmetryBreakers = 40;
    private const int CliqueStarts = 200;

    /// <summary>
    /// Colours a graph with as few colours as it can. A clique's vertices take the first colours, which bounds the
    /// number from below. Colours are interchangeable, so the next vertices may only use a new one in turn: not every
    /// colouring is a solution.
    /// </summary>
    public static Problem FewestColours(int vertices, IEnumerable<(int From, int To)> edges)
    {
        var all = edges.ToArray();
        var plain = GraphColouring(vertices, all, 1);
        var graph = new ConstraintGraph(plain);
        int Degree(Variable x) => graph.Neighbours(x).Count;
        var starts = plain.Variables.OrderByDescending(Degree).Take(CliqueStarts);
        var clique = starts.Select(x => CliqueAround(graph, x)).MaxBy(found => found.Count) ?? [];

        // The clique comes first, and then each time the vertex with the most neighbours among those before it.
        var steps = graph.Greedily((later, x) => (!clique.Contains(x), later - Degree(x), -Degree(x)));
        var order = steps.Select(step => step.Variable).ToArray();

        // Greedy colouring shows how many colours are surely enough.
        var greedy = new int[vertices];
        foreach (var x in order)
        {
            var taken = graph.Neighbours(x).Select(other => greedy[other.Index]);
            greedy[x.Index] = Enumerable.Range(1, vertices).Except(taken).First();
        }

        var problem = GraphColouring(vertices, all, greedy.DefaultIfEmpty().Max()).Copy("Fewest colours");
        var v = problem.Counterparts(order);
        for (int i = 0; i < Math.Min(vertices, clique.Count + MostSymmetryBreakers); i++)
        {
            problem.Require(i < clique.Count ? v[i] == i + 1 : v[i] <= Term.Max(v[(clique.Count - 1)..i]) + 1);
        }

        problem.Minimize(Term.Max([.. v, 0]));
        return problem;
    }

    /// <summary>Grows a clique greedily, each time by the vertex that leaves the most candidates.</summary>
    private static HashSet<Variable> CliqueAround(ConstraintGraph graph, Variable start)
    {
        HashSet<Variable> clique = [start];
        var candidates = ConstraintGraph.InOrder(graph.Neighbours(start));
        Variable[] LeftBy(Variable x) => Array.FindAll(candidates, other => graph.AreNeighbours(x, other));
        while (candidates.Take(CliqueStarts).MaxBy(x => LeftBy(x).Length) is { } next)
        {
            clique.Add(next);
            candidates = LeftBy(next);
        }

        return clique;
    }
}
