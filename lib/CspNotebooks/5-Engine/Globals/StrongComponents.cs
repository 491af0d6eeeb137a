namespace CspNotebooks;

/// <summary>
/// Tarjan's strongly connected components, with no recursion and no allocation once its lists have grown.
/// </summary>
internal sealed class StrongComponents(int nodes)
{
    private const int None = -1;

    private readonly List<int>[] successors = [.. Enumerable.Range(0, nodes).Select(_ => new List<int>())];
    private readonly int[] order = new int[nodes];
    private readonly int[] low = new int[nodes];
    private readonly int[] component = new int[nodes];

    /// <summary>The nodes of the depth-first search's path, each with the next successor to look at.</summary>
    private readonly Stack<(int Node, int Next)> path = new();
    private readonly Stack<int> open = new();

    public void Clear() => Array.ForEach(successors, list => list.Clear());

    public void Add(int from, int to) => successors[from].Add(to);

    /// <summary>A number for each node: two nodes share one when each can be reached from the other.</summary>
    public int[] Find()
    {
        Array.Clear(order);
        Array.Fill(component, None);
        for (int root = 0; root < nodes; root++)
        {
            if (order[root] == 0)
            {
                Enter(root);
            }

            while (path.TryPop(out var top))
            {
                Resume(top.Node, top.Next);
            }
        }

        return component;
    }

    public HashSet<int> Reachable(int from)
    {
        HashSet<int> seen = [from];
        List<int> found = [from];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange(successors[found[i]].Where(seen.Add));
        }

        return seen;
    }

    private void Enter(int node)
    {
        path.Push((node, 0));
        open.Push(node);
        order[node] = open.Count;
        low[node] = open.Count;
    }

    /// <summary>Enters a node's next unvisited successor or, if it has none, finishes the node.</summary>
    private void Resume(int node, int next)
    {
        for (var list = successors[node]; next < list.Count; next++)
        {
            int to = list[next];
            if (order[to] == 0)
            {
                path.Push((node, next));
                Enter(to);
                return;
            }

            if (component[to] == None)
            {
                low[node] = Math.Min(low[node], low[to]);
            }
        }

        while (low[node] == order[node] && component[node] == None)
        {
            component[open.Pop()] = node;
        }
    }
}
