namespace CspNotebooks;

/// <summary>A problem's shape: two variables are neighbours when some constraint has both in its scope.</summary>
public sealed class ConstraintGraph
{
    private const long MostEdges = 20_000_000;

    private readonly Problem problem;
    private readonly HashSet<Variable>[] neighbours;

    /// <summary>The graph that joins two of a problem's variables if they share a constraint.</summary>
    public ConstraintGraph(Problem problem)
        : this(problem, problem.Requirements.Select(constraint => constraint.Scope))
    {
    }

    internal ConstraintGraph(Problem problem, IEnumerable<IReadOnlyList<Variable>> scopes)
    {
        this.problem = problem.Copy();
        neighbours = [.. problem.Variables.Select(_ => new HashSet<Variable>())];
        long edges = 0;
        foreach (IReadOnlyList<Variable> scope in scopes)
        {
            if ((edges += (long)scope.Count * scope.Count / 2) > MostEdges)
            {
                throw new ModelException($"The constraint graph would have more than {Prose.Number(MostEdges)} edges.");
            }

            Connect(scope);
        }
    }

    /// <summary>The graph that optimizing sees, in which soft constraints join variables too.</summary>
    internal static ConstraintGraph WithCosts(Problem problem) =>
        new(problem, [.. problem.Constraints.Select(constraint => constraint.Scope), .. problem.Addends.Select(cost => cost.Scope)]);

    public IReadOnlyCollection<Variable> Neighbours(Variable variable)
    {
        problem.CheckOwned(variable);
        return neighbours[variable.Index];
    }

    public bool AreNeighbours(Variable a, Variable b) => neighbours[a.Index].Contains(b);

    /// <summary>The groups of variables that share no constraint with the others, each in the order of declaration.</summary>
    public IReadOnlyList<IReadOnlyList<Variable>> Components() =>
        [.. Walk([]).GroupBy(step => step.Root, step => step.Variable).Select(component => component.OrderBy(variable => variable.Index).ToArray())];

    /// <summary>Some variables without which the graph has no cycle; none, if it is a tree. It is found greedily, so it may not be the smallest.</summary>
    public IReadOnlyList<Variable> CycleCutset()
    {
        int[] degree = [.. neighbours.Select(others => others.Count)];
        var gone = new bool[degree.Length];
        var queue = new PriorityQueue<Variable, (int, int)>(problem.Variables.Select(variable => (variable, Priority(variable))));
        List<Variable> cutset = [];
        while (queue.TryDequeue(out Variable? variable, out var priority))
        {
            if (!gone[variable.Index] && priority == Priority(variable))
            {
                gone[variable.Index] = true;
                cutset.AddRange(degree[variable.Index] > 1 ? [variable] : []);
                foreach (Variable other in neighbours[variable.Index].Where(other => !gone[other.Index]))
                {
                    degree[other.Index]--;
                    queue.Enqueue(other, Priority(other));
                }
            }
        }

        return cutset;

        // A leaf is on no cycle, so leaves are peeled first. When there is none, the busiest variable is cut.
        (int, int) Priority(Variable variable) => (degree[variable.Index] <= 1 ? int.MinValue : -degree[variable.Index], variable.Index);
    }

    public override string ToString() => $"{Prose.Count(neighbours.Length, "variable")}, {Prose.Count(neighbours.Sum(others => others.Count) / 2, "edge")}";

    /// <summary>The variables outside a set, breadth first, so that each comes after its parent.</summary>
    internal List<(Variable Variable, Variable? Parent, Variable Root)> Walk(IEnumerable<Variable> without)
    {
        HashSet<Variable> seen = [.. without];
        List<(Variable Variable, Variable? Parent, Variable Root)> walk = [];
        foreach (Variable root in problem.Variables.Where(seen.Add))
        {
            walk.Add((root, null, root));
            for (int i = walk.Count - 1; i < walk.Count; i++)
            {
                Variable parent = walk[i].Variable;
                walk.AddRange(neighbours[parent.Index].OrderBy(child => child.Index).Where(seen.Add).Select(child => (child, (Variable?)parent, root)));
            }
        }

        return walk;
    }

    /// <summary>Takes a variable out and joins all its neighbours, as eliminating it does. Gives the edges that are new.</summary>
    internal List<(Variable, Variable)> Eliminate(Variable variable)
    {
        Variable[] others = [.. neighbours[variable.Index].OrderBy(other => other.Index)];
        Array.ForEach(others, other => neighbours[other.Index].Remove(variable));
        neighbours[variable.Index].Clear();
        List<(Variable, Variable)> fill = [];
        Connect(others, fill);
        return fill;
    }

    private void Connect(IReadOnlyList<Variable> scope, List<(Variable, Variable)>? added = null)
    {
        for (int i = 0; i < scope.Count; i++)
        {
            for (int j = i + 1; j < scope.Count; j++)
            {
                if (neighbours[scope[i].Index].Add(scope[j]) && neighbours[scope[j].Index].Add(scope[i]))
                {
                    added?.Add((scope[i], scope[j]));
                }
            }
        }
    }
}
