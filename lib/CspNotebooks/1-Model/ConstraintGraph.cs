namespace CspNotebooks;

/// <summary>A problem's shape: two variables are neighbours when some constraint has both in its scope.</summary>
public sealed class ConstraintGraph
{
    private const long MostEdges = 20_000_000;

    private readonly Problem problem;
    private readonly HashSet<Variable>[] neighbours;

    /// <summary>The graph that joins two of a problem's variables if they share a constraint.</summary>
    public ConstraintGraph(Problem problem)
        : this(problem, problem.Requirements.Select(rule => rule.Scope)) { }

    internal ConstraintGraph(Problem problem, IEnumerable<IReadOnlyList<Variable>> scopes)
    {
        this.problem = problem.Copy();
        neighbours = [.. problem.Variables.Select(_ => new HashSet<Variable>())];
        long edges = 0;
        foreach (var scope in scopes)
        {
            edges += (long)scope.Count * scope.Count / 2;
            if (edges > MostEdges)
            {
                throw new ModelException($"The constraint graph would have more than {Prose.Number(MostEdges)} edges.");
            }

            foreach (var (a, b) in scope.Pairs())
            {
                Connect(a, b);
            }
        }
    }

    public IReadOnlyCollection<Variable> Neighbours(Variable variable)
    {
        problem.CheckOwned(variable);
        return neighbours[variable.Index];
    }

    public bool AreNeighbours(Variable a, Variable b) => neighbours[a.Index].Contains(b);

    /// <summary>
    /// The groups of variables that share no constraint with the others, each in the order of declaration.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Variable>> Components() =>
        [.. Walk([]).GroupBy(step => step.Root, step => step.Variable).Select(InOrder)];

    /// <summary>
    /// Some variables without which the graph has no cycle; none, if it is a tree. It is found greedily, so it may not
    /// be the smallest.
    /// </summary>
    public IReadOnlyList<Variable> CycleCutset()
    {
        // A leaf is on no cycle, so leaves are peeled first. When there is none, the busiest variable is cut.
        var peeled = Greedily((degree, _) => degree <= 1 ? int.MinValue : -degree);
        return [.. peeled.Where(step => step.Degree > 1).Select(step => step.Variable)];
    }

    public override string ToString()
    {
        int edges = neighbours.Sum(others => others.Count) / 2;
        return $"{Prose.Count(neighbours.Length, "variable")}, {Prose.Count(edges, "edge")}";
    }

    /// <summary>The graph that optimizing sees, in which soft constraints join variables too.</summary>
    internal static ConstraintGraph WithCosts(Problem problem) =>
        new(
            problem,
            [.. problem.Constraints.Select(rule => rule.Scope), .. problem.Addends.Select(cost => cost.Scope)]
        );

    internal static Variable[] InOrder(IEnumerable<Variable> variables) => [.. variables.OrderBy(x => x.Index)];

    /// <summary>The variables outside a set, breadth first, so that each comes after its parent.</summary>
    internal List<(Variable Variable, Variable? Parent, Variable Root)> Walk(IEnumerable<Variable> without)
    {
        var seen = without.ToHashSet();
        List<(Variable Variable, Variable?, Variable)> walk = [];
        foreach (var root in problem.Variables.Where(seen.Add))
        {
            walk.Add((root, null, root));
            for (int i = walk.Count - 1; i < walk.Count; i++)
            {
                var parent = walk[i].Variable;
                foreach (var child in InOrder(neighbours[parent.Index]).Where(seen.Add))
                {
                    walk.Add((child, parent, root));
                }
            }
        }

        return walk;
    }

    /// <summary>
    /// Takes a variable out and joins all its neighbours, as eliminating it does. Gives the edges that are new.
    /// </summary>
    internal List<(Variable, Variable)> Eliminate(Variable variable)
    {
        var others = InOrder(neighbours[variable.Index]);
        neighbours[variable.Index].Clear();
        foreach (var other in others)
        {
            neighbours[other.Index].Remove(variable);
        }

        var fill = others.Pairs().Where(pair => !AreNeighbours(pair.A, pair.B)).ToList();
        fill.ForEach(edge => Connect(edge.A, edge.B));
        return fill;
    }

    /// <summary>
    /// Takes the variables one by one, each time the first of least rank. A variable's rank, and its degree here,
    /// depend on how many of its neighbours are not yet taken.
    /// </summary>
    internal IEnumerable<(Variable Variable, int Degree)> Greedily<TRank>(Func<int, Variable, TRank> rank)
    {
        int[] degrees = [.. neighbours.Select(others => others.Count)];
        var left = new SortedSet<(TRank, int Index)>(problem.Variables.Select(Ranked));
        while (left.Count > 0)
        {
            var next = problem.Variables[left.Min.Index];
            left.Remove(left.Min);
            yield return (next, degrees[next.Index]);
            foreach (var other in neighbours[next.Index])
            {
                if (left.Remove(Ranked(other)))
                {
                    degrees[other.Index]--;
                    left.Add(Ranked(other));
                }
            }
        }

        (TRank, int) Ranked(Variable x) => (rank(degrees[x.Index], x), x.Index);
    }

    private void Connect(Variable a, Variable b)
    {
        neighbours[a.Index].Add(b);
        neighbours[b.Index].Add(a);
    }
}
