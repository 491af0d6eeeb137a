namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>Gives vertices v1, v2, … colours from 1, so that the two ends of each edge differ.</summary>
    public static Problem GraphColouring(int vertices, IEnumerable<(int From, int To)> edges, int colours)
    {
        var problem = new Problem("Graph colouring");
        var v = problem.Numbered("v", vertices, 1, colours);
        foreach (var (low, high) in edges.Select(edge => edge.From < edge.To ? edge : (edge.To, edge.From)).Distinct())
        {
            if (low < 1 || high > vertices)
            {
                throw new ModelException($"The edge {low}–{high} leaves the vertices, which run from 1 to {vertices}.");
            }

            problem.Require(v[low - 1] != v[high - 1]);
        }

        return problem;
    }

    /// <summary>
    /// Colours a grid, numbered row by row, in which each vertex touches those beside, above and below it. One row is a
    /// path.
    /// </summary>
    public static Problem GridColouring(int rows, int columns, int colours)
    {
        CheckSize("a grid's side", Math.Min(rows, columns), most: 1000);
        CheckSize("a grid's side", Math.Max(rows, columns), most: 1_000_000 / Math.Min(rows, columns));
        var all = Enumerable.Range(1, rows * columns);
        var beside = all.Where(v => v % columns != 0).Select(v => (v, v + 1));
        var above = all.Skip(columns).Select(v => (v - columns, v));
        return GraphColouring(rows * columns, [.. beside, .. above], colours).Copy($"{rows} × {columns} grid");
    }

    /// <summary>
    /// Colours a graph with so many edges, drawn at random by a seed. With three colours it is hardest at about 2.3
    /// edges a vertex.
    /// </summary>
    public static Problem RandomColouring(int vertices, int edges, int colours, long seed = 0) =>
        GraphColouring(vertices, RandomEdges(vertices, edges, seed), colours)
            .Copy($"Random graph of {vertices} vertices");

    /// <summary>
    /// A share of all pairs of variables, the density, get a table that forbids a share of their pairs of values, the
    /// tightness.
    /// </summary>
    public static Problem RandomBinary(int variables, int values, double density, double tightness, long seed = 0)
    {
        var tuples = PairsOfValues(values);
        CheckSize("a random binary problem", variables, most: 1000);
        if (density is not (>= 0 and <= 1) || tightness is not (>= 0 and <= 1))
        {
            throw new ModelException("The density and the tightness must be from 0 to 1.");
        }

        int edges = (int)Math.Round(density * variables * (variables - 1) / 2);
        int forbidden = (int)Math.Round(tightness * tuples.Length);
        var random = new SeededRandom(~seed);
        var problem = new Problem("Random binary problem");
        var v = problem.Numbered("v", variables, 1, values);
        foreach (var (from, to) in RandomEdges(variables, edges, seed))
        {
            random.Shuffle(tuples);
            problem.Require(Constraints.Table([v[from - 1], v[to - 1]], tuples[forbidden..]));
        }

        return problem;
    }

    /// <summary>
    /// Soft constraints only: so many pairs of variables, drawn by a seed, each with a random cost from 0 to 9 for each
    /// pair of values.
    /// </summary>
    public static Problem RandomCosts(int variables, int values, int pairs, long seed = 0)
    {
        var tuples = PairsOfValues(values);
        var edges = RandomEdges(variables, pairs, seed);
        var random = new SeededRandom(~seed);
        var problem = new Problem($"Random costs on {variables} variables");
        var v = problem.Numbered("v", variables, 1, values);
        foreach (var (from, to) in edges)
        {
            problem.Cost([v[from - 1], v[to - 1]], tuples.Select(tuple => (tuple, (double)random.Next(10))));
        }

        return problem;
    }

    private static IEnumerable<(int, int)> RandomEdges(int vertices, int edges, long seed)
    {
        CheckSize("a random graph", vertices, most: 1_000_000);
        if (edges < 0 || edges > (long)vertices * (vertices - 1) / 2)
        {
            throw new ModelException(
                $"{Prose.Count(vertices, "variable")} cannot have {Prose.Count(edges, "edge")} between them."
            );
        }

        var random = new SeededRandom(seed);
        int Vertex() => 1 + random.Next(vertices);
        var drawn = Enumerable.InfiniteSequence(0, 0).Select(_ => (From: Vertex(), To: Vertex()));
        return drawn.Where(edge => edge.From < edge.To).Distinct().Take(edges);
    }

    private static IReadOnlyList<Value>[] PairsOfValues(int values)
    {
        CheckSize("a random table's side", values, most: 100);
        return [.. Enumerable.Range(0, values * values).Select(i => new Value[] { 1 + i / values, 1 + i % values })];
    }
}
