namespace CspNotebooks;

/// <summary>The arcs that AC-3 has still to revise, oldest first, each at most once.</summary>
internal sealed class ArcQueue(SearchState state)
{
    private readonly Queue<Arc> queue = new();
    private readonly Dictionary<(Arc Arc, int Members), ConstraintArc> shown = [];

    public bool IsEmpty => queue.Count == 0;

    public static ArcQueue OfAllArcs(SearchState state)
    {
        var arcs = Emptied(state);
        foreach (var arc in state.Unassigned.SelectMany(variable => state.ArcsFrom(variable)))
        {
            arcs.Put(arc);
        }

        return arcs;
    }

    /// <summary>The arcs that an assignment may have made inconsistent.</summary>
    public static ArcQueue Around(SearchState state, Variable assigned)
    {
        var arcs = Emptied(state);
        arcs.PutArcsInto(assigned, except: null);

        // A larger constraint that is now down to two variables has never been revised.
        foreach (var arc in state.Network.Tightened)
        {
            arcs.Put(arc);
            arcs.Put(arc.Reverse);
        }

        return arcs;
    }

    public void PutArcsInto(Variable variable, Arc? except)
    {
        foreach (var arc in state.ArcsInto(variable))
        {
            if (arc != except)
            {
                Put(arc);
            }
        }
    }

    public Arc Remove()
    {
        var arc = queue.Dequeue();
        arc.Queued = false;
        state.Run.ArcObserver?.Invoke(new ArcRevised(Shown(arc)));
        return arc;
    }

    /// <summary>One queue serves a whole search, and a node that failed may have left arcs in it.</summary>
    private static ArcQueue Emptied(SearchState state)
    {
        var arcs = state.Shared(static state => new ArcQueue(state));
        while (arcs.queue.TryDequeue(out var arc))
        {
            arc.Queued = false;
        }

        return arcs;
    }

    private void Put(Arc arc)
    {
        if (!arc.Queued)
        {
            arc.Queued = true;
            queue.Enqueue(arc);
            state.Run.ArcObserver?.Invoke(new ArcQueued(Shown(arc)));
        }
    }

    /// <summary>The arc as events name it, with its members as one constraint.</summary>
    private ConstraintArc Shown(Arc arc)
    {
        int members = arc.Members.Count;
        if (!shown.ContainsKey((arc, members)))
        {
            var all = arc.Members is [var only] ? only : new Conjunction([.. arc.Members]);
            shown[(arc, members)] = new(arc.From, all) { To = arc.To };
            shown[(arc.Reverse, members)] = new(arc.To, all) { To = arc.From };
        }

        return shown[(arc, members)];
    }
}
