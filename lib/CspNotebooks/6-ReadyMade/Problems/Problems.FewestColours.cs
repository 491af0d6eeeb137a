namespace CspNotebooks;

public static partial class Problems
{
    private const int MostSymmetryBreakers = 40, CliqueStarts = 200;

    /// <summary>
    /// Colours a graph with as few colours as it can. A clique's vertices take the first colours, which bounds the number from below.
    /// Colours are interchangeable, so the next vertices may only use a new one in turn: not every colouring is a solution.
    /// </summary>
    public static Problem FewestColours(int vertices, IEnumerable<(int From, int To)> edges)
    {
        (int From, int To)[] all = [.. edges];
        Problem plain = GraphColouring(vertices, all, 1);
        var graph = new ConstraintGraph(plain);
        Variable[] clique = plain.Variables.OrderByDescending(x => graph.Neighbours(x).Count).Take(CliqueStarts).Select(x => CliqueAround(graph, x)).MaxBy(found => found.Length) ?? [];
        Variable[] order = MostConnectedFirst(plain, graph, clique);

        // Greedy colouring shows how many colours are surely enough.
        var greedy = new int[vertices];
        Array.ForEach(order, x => greedy[x.Index] = Enumerable.Range(1, vertices).Except(graph.Neighbours(x).Select(other => greedy[other.Index])).First());

        Problem problem = GraphColouring(vertices, all, greedy.DefaultIfEmpty().Max()).Copy("Fewest colours");
        Term[] v = [.. order.Select(x => problem.Variables[x.Index])];
        for (int i = 0; i < Math.Min(vertices, clique.Length + MostSymmetryBreakers); i++)
        {
            problem.Require(i < clique.Length ? v[i] == i + 1 : v[i] <= Term.Max(v[(clique.Length - 1)..i]) + 1);
        }

        problem.Minimize(Term.Max([.. v, 0]));
        return problem;
    }

    /// <summary>Grows a clique greedily, each time by the vertex that leaves the most candidates.</summary>
    private static Variable[] CliqueAround(ConstraintGraph graph, Variable start)
    {
        List<Variable> clique = [start], candidates = [.. graph.Neighbours(start).OrderBy(x => x.Index)];
        while (candidates.Take(CliqueStarts).MaxBy(x => candidates.Count(other => graph.AreNeighbours(x, other))) is { } next)
        {
            clique.Add(next);
            candidates.RemoveAll(other => !graph.AreNeighbours(next, other));
        }

        return [.. clique];
    }

    /// <summary>The clique, and then each time the vertex with the most neighbours among those before it.</summary>
    private static Variable[] MostConnectedFirst(Problem problem, ConstraintGraph graph, Variable[] clique)
    {
        var (before, placed) = (new int[problem.Variables.Count], new OrderedDictionary<Variable, bool>());
        Array.ForEach(clique, x => before[x.Index] = problem.Variables.Count);
        var queue = new PriorityQueue<Variable, (int, int, int)>(problem.Variables.Select(x => (x, Rank(x))));
        while (queue.TryDequeue(out Variable? next, out _))
        {
            foreach (Variable other in placed.TryAdd(next, true) ? graph.Neighbours(next) : [])
            {
                before[other.Index]++;
                queue.Enqueue(other, Rank(other));
            }
        }

        return [.. placed.Keys];

        (int, int, int) Rank(Variable x) => (-before[x.Index], -graph.Neighbours(x).Count, x.Index);
    }
}
