using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>A graph to colour with few colours. As an array, a solution has the colour of each vertex.</summary>
public sealed class ColouringChallenge : Challenge
{
    /// <summary>
    /// Edges are drawn only between the classes of a hidden colouring, so its colours are enough. A clique has a vertex
    /// of each class, so no fewer are.
    /// </summary>
    internal ColouringChallenge(int vertices, int colours, double density, long seed)
        : base($"the graph of {vertices} vertices")
    {
        Vertices = vertices;

        var random = new SeededRandom(seed);
        int[] numbers = RandomModels.Shuffled(random, Enumerable.Range(0, vertices));
        Planted = [.. numbers.Select(number => number % colours)];
        Clique = [.. Enumerable.Range(0, vertices).Where(vertex => numbers[vertex] < colours)];
        List<(int, int)> edges = [];
        foreach (var (a, b) in Combinations.Pairs([.. Enumerable.Range(0, vertices)]))
        {
            bool inClique = Clique.Contains(a) && Clique.Contains(b);
            bool mayJoin = Planted[a] != Planted[b];
            if (inClique || (mayJoin && random.NextDouble() < density))
            {
                edges.Add((a, b));
            }
        }

        Edges = edges.AsReadOnly();
    }

    /// <summary>How many vertices there are. They are numbered from 0.</summary>
    public int Vertices { get; }

    /// <summary>The pairs of vertices that need different colours.</summary>
    public IReadOnlyList<(int From, int To)> Edges { get; }

    /// <summary>The hidden colouring.</summary>
    internal int[] Planted { get; }

    internal int[] Clique { get; }

    /// <summary>
    /// v0, v1, … take colours from 1 up to the baseline, and the greatest is minimized. No symmetry is broken.
    /// </summary>
    public override Problem Model()
    {
        Problem problem = Model(Baseline);
        problem.Minimize(Term.Max(problem.Variables));
        return problem;
    }

    /// <summary>The same with so many colours, and no objective: any solution will do.</summary>
    public Problem Model(int colours)
    {
        var problem = new Problem($"Graph of {Vertices} vertices");
        Variable[] v = [.. Enumerable.Range(0, Vertices).Select(vertex => problem.Variable($"v{vertex}", 1, colours))];
        foreach (var (from, to) in Edges)
        {
            problem.Require(v[from] != v[to]);
        }

        return problem;
    }

    internal override string Describe(int value) => Prose.Count(value, "colour");

    /// <summary>
    /// DSATUR (Brélaz, 1979): the vertex whose neighbours have the most different colours takes the least that is free.
    /// </summary>
    internal override int[] Greedy()
    {
        var bothWays = Edges.Concat(Edges.Select(edge => (From: edge.To, To: edge.From)));
        var neighbours = bothWays.ToLookup(edge => edge.From, edge => edge.To);
        HashSet<int>[] taken = [.. Enumerable.Range(0, Vertices).Select(_ => new HashSet<int>())];
        List<int> left = [.. Enumerable.Range(0, Vertices)];
        int[] colourOf = new int[Vertices];
        while (left.Count > 0)
        {
            int next = left.MaxBy(vertex => (taken[vertex].Count, neighbours[vertex].Count()));
            left.Remove(next);
            colourOf[next] = Enumerable.Range(1, Vertices).Except(taken[next]).First();
            foreach (int neighbour in neighbours[next])
            {
                taken[neighbour].Add(colourOf[next]);
            }
        }

        return colourOf;
    }

    private protected override int LowerBound() => Clique.Length;

    private protected override int Measure(int[] numbers)
    {
        Unless(numbers.Length == Vertices, $"each vertex needs one colour, and you gave {numbers.Length}");
        foreach (var (from, to) in Edges)
        {
            string colour = Prose.Plain(numbers[from]);
            Unless(
                numbers[from] != numbers[to],
                $"an edge joins vertices {from} and {to}, and both have colour {colour}"
            );
        }

        return numbers.Distinct().Count();
    }
}
