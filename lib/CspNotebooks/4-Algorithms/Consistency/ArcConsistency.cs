namespace CspNotebooks;

/// <summary>AC-3 (Mackworth, 1977): revises arcs from a queue until every value has support on every arc.</summary>
internal class ArcConsistency : ForwardChecking
{
    public override string Name => "MAC";

    public override bool Start(SearchState state)
    {
        if (!base.Start(state))
        {
            return false;
        }

        foreach (Arc arc in state.Unassigned.SelectMany(variable => state.ArcsFrom(variable)))
        {
            Enqueue(state, arc);
        }

        return Ac3(state);
    }

    public override bool Infer(SearchState state, Variable assigned)
    {
        foreach (Arc arc in state.ArcsInto(assigned))
        {
            Enqueue(state, arc);
        }

        // A larger constraint that is now down to two variables has never been revised.
        foreach (Arc arc in state.Network.Tightened)
        {
            Enqueue(state, arc);
            Enqueue(state, arc.Reverse);
        }

        return Ac3(state);
    }

    protected virtual bool ReviseArc(SearchState state, Arc arc) => Revise(state, arc);

    private bool Ac3(SearchState state)
    {
        while (Dequeue(state) is { } arc)
        {
            state.ArcObserver?.Invoke(new ArcRevised(arc.Shown));
            if (ReviseArc(state, arc))
            {
                if (state.Size(arc.From) == 0)
                {
                    ClearQueue(state);
                    return false;
                }

                // Neighbours may have relied on a value that just went. arc.To did not.
                foreach (Arc incoming in state.ArcsInto(arc.From))
                {
                    if (incoming != arc.Reverse)
                    {
                        Enqueue(state, incoming);
                    }
                }
            }
        }

        return true;
    }

    private static void Enqueue(SearchState state, Arc arc)
    {
        if (!arc.Queued)
        {
            arc.Queued = true;
            state.Queue.Enqueue(arc);
            state.ArcObserver?.Invoke(new ArcQueued(arc.Shown));
        }
    }

    private static Arc? Dequeue(SearchState state)
    {
        state.Queue.TryDequeue(out Arc? arc);
        arc?.Queued = false;
        return arc;
    }

    private static void ClearQueue(SearchState state)
    {
        while (state.Queue.Count > 0)
        {
            Dequeue(state);
        }
    }
}
