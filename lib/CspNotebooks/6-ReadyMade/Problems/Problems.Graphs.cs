namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>Gives vertices v1, v2, … colours from 1, so that the two ends of each edge differ.</summary>
    public static Problem GraphColouring(int vertices, IEnumerable<(int From, int To)> edges, int colours)
    {
        var problem = new Problem("Graph colouring");
        Variable[] v = [.. Enumerable.Range(1, vertices).Select(i => problem.Variable($"v{i}", 1, colours))];
        foreach (var (low, high) in edges.Select(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To))).Distinct())
        {
            problem.Require(low >= 1 && high <= vertices
                ? v[low - 1] != v[high - 1]
                : throw new ModelException($"The edge {low}–{high} leaves the vertices, which run from 1 to {vertices}."));
        }

        return problem;
    }

    /// <summary>Colours a graph with so many edges, drawn at random by a seed. With three colours it is hardest at about 2.3 edges a vertex.</summary>
    public static Problem RandomColouring(int vertices, int edges, int colours, long seed = 0)
    {
        CheckSize("a random graph", vertices, most: 1_000_000);
        if (edges < 0 || edges > (long)vertices * (vertices - 1) / 2)
        {
            throw new ModelException($"{Prose.Count(vertices, "variable")} cannot have {Prose.Count(edges, "edge")} between them.");
        }

        var random = new SeededRandom(seed);
        var drawn = Enumerable.InfiniteSequence(0, 0).Select(_ => (From: 1 + (int)random.Next(vertices), To: 1 + (int)random.Next(vertices))).Where(edge => edge.From < edge.To);
        return GraphColouring(vertices, drawn.Distinct().Take(edges), colours).Copy($"Random graph of {vertices} vertices");
    }

    /// <summary>A share of all pairs of variables, the density, get a table that forbids a share of their pairs of values, the tightness.</summary>
    public static Problem RandomBinary(int variables, int values, double density, double tightness, long seed = 0)
    {
        CheckSize("a random table's side", values, most: 100);
        CheckSize("a random binary problem", variables, most: 1000);
        if (density is not (>= 0 and <= 1) || tightness is not (>= 0 and <= 1))
        {
            throw new ModelException("The density and the tightness must be from 0 to 1.");
        }

        var (graph, random, problem) = (RandomColouring(variables, (int)Math.Round(density * variables * (variables - 1) / 2), values, seed), new SeededRandom(~seed), new Problem("Random binary problem"));
        Variable[] x = [.. graph.Variables.Select(vertex => problem.Variable(vertex.Name, 1, values))];
        int[] pairs = [.. Enumerable.Range(0, values * values)];
        foreach (Constraint edge in graph.Constraints)
        {
            random.Shuffle<int>(pairs);
            problem.Require(Constraints.Table([.. edge.Scope.Select(end => x[end.Index])], pairs.Skip((int)Math.Round(tightness * pairs.Length)).Select(i => new Value[] { 1 + (i / values), 1 + (i % values) })));
        }

        return problem;
    }

    /// <summary>Soft constraints only: so many pairs of variables, drawn by a seed, each with a random cost from 0 to 9 for each pair of values.</summary>
    public static Problem RandomCosts(int variables, int values, int pairs, long seed = 0)
    {
        CheckSize("a random table's side", values, most: 100);
        var (graph, random, problem) = (RandomColouring(variables, pairs, values, seed), new SeededRandom(~seed), new Problem($"Random costs on {variables} variables"));
        Variable[] x = [.. graph.Variables.Select(vertex => problem.Variable(vertex.Name, 1, values))];
        foreach (Constraint edge in graph.Constraints)
        {
            problem.Cost(edge.Scope.Select(end => x[end.Index]), [.. Enumerable.Range(0, values * values).Select(i => ((IReadOnlyList<Value>)[1 + (i / values), 1 + (i % values)], (double)random.Next(10)))]);
        }

        return problem;
    }

    /// <summary>Colours a grid, numbered row by row, in which each vertex touches those beside, above and below it. One row is a path.</summary>
    public static Problem GridColouring(int rows, int columns, int colours)
    {
        CheckSize("a grid's side", Math.Min(rows, columns), most: 1000);
        CheckSize("a grid's side", Math.Max(rows, columns), most: 1_000_000 / Math.Min(rows, columns));
        IEnumerable<int> all = Enumerable.Range(1, rows * columns);
        return GraphColouring(rows * columns, [.. all.Where(v => v % columns != 0).Select(v => (v, v + 1)), .. all.Skip(columns).Select(v => (v - columns, v))], colours)
            .Copy($"{rows} × {columns} grid");
    }
}
