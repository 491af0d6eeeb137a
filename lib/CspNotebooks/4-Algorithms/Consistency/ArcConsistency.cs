namespace CspNotebooks;

/// <summary>AC-3 (Mackworth, 1977): revises arcs from a queue until every value has support on every arc.</summary>
internal class ArcConsistency : ForwardChecking
{
    public override string Name => "MAC";

    public override bool Start(SearchState state) => base.Start(state) && Ac3(state, ArcQueue.OfAllArcs(state));

    public override bool Infer(SearchState state, Variable assigned) => Ac3(state, ArcQueue.Around(state, assigned));

    private bool Ac3(SearchState state, ArcQueue arcs)
    {
        while (!arcs.IsEmpty)
        {
            var arc = arcs.Remove();
            if (RemoveInconsistentValues(state, arc))
            {
                if (state.Size(arc.From) == 0)
                {
                    return false;
                }

                // Neighbours may have relied on a value that just went. arc.To did not.
                arcs.PutArcsInto(arc.From, except: arc.Reverse);
            }
        }

        return true;
    }

    protected virtual bool RemoveInconsistentValues(SearchState state, Arc arc) => Revise(state, arc);
}
