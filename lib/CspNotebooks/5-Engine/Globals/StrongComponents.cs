namespace CspNotebooks;

/// <summary>Tarjan's strongly connected components, with no recursion and no allocation once its lists have grown.</summary>
internal sealed class StrongComponents(int nodes)
{
    private const int None = -1;

    private readonly int[] first = new int[nodes], cursor = new int[nodes], order = new int[nodes], low = new int[nodes], component = new int[nodes];
    private readonly Stack<int> path = new(), open = new();
    private (int To, int Next)[] edges = new (int, int)[64];

    public int Edges { get; private set; }

    public void Clear()
    {
        Array.Fill(first, None);
        Edges = 0;
    }

    public void Add(int from, int to)
    {
        if (from != to)
        {
            if (Edges == edges.Length)
            {
                Array.Resize(ref edges, 2 * Edges);
            }

            (edges[Edges], first[from]) = ((to, first[from]), Edges);
            Edges++;
        }
    }

    /// <summary>A number for each node: two nodes share one when each can be reached from the other.</summary>
    public int[] Find()
    {
        Array.Clear(order);
        Array.Fill(component, None);
        for (int root = 0, visited = 0; root < nodes; root++)
        {
            for (int next = order[root] == 0 ? root : None; next != None || path.Count > 0; next = Step(path.Peek()))
            {
                if (next != None)
                {
                    (order[next], low[next], cursor[next]) = (++visited, visited, first[next]);
                    path.Push(next);
                    open.Push(next);
                }
            }
        }

        return component;
    }

    public HashSet<int> Reachable(int from)
    {
        HashSet<int> seen = [from];
        for (var pending = new Stack<int>(seen); pending.TryPop(out int node);)
        {
            for (int edge = first[node]; edge != None; edge = edges[edge].Next)
            {
                if (seen.Add(edges[edge].To))
                {
                    pending.Push(edges[edge].To);
                }
            }
        }

        return seen;
    }

    /// <summary>Gives a node's next unvisited successor or, if it has none, finishes the node.</summary>
    private int Step(int node)
    {
        for (; cursor[node] != None; cursor[node] = edges[cursor[node]].Next)
        {
            int to = edges[cursor[node]].To;
            if (order[to] == 0)
            {
                return to;
            }

            low[node] = component[to] == None ? Math.Min(low[node], low[to]) : low[node];
        }

        path.Pop();
        while (low[node] == order[node] && component[node] == None)
        {
            component[open.Pop()] = node;
        }

        return None;
    }
}
