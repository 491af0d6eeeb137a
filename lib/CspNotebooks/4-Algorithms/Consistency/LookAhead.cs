namespace CspNotebooks;

/// <summary>Forward checking, then one sweep that also tests the unassigned variables against each other.</summary>
internal sealed class LookAhead(bool full) : ForwardChecking
{
    public override string Name => full ? "full look-ahead" : "partial look-ahead";

    public override bool Infer(SearchState state, Variable assigned) => base.Infer(state, assigned) && Sweep(state);

    internal override bool InferOnce(SearchState state) => Sweep(state);

    private bool Sweep(SearchState state)
    {
        foreach (var variable in state.Unassigned)
        {
            foreach (int value in state.Values(variable))
            {
                var arc = ArcWithoutSupport(state, variable, value);
                if (arc is not null)
                {
                    state.Remove(arc, value);
                }
            }

            if (state.Size(variable) == 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Partial look-ahead asks only the later unassigned variables for support. Full asks them all.</summary>
    private Arc? ArcWithoutSupport(SearchState state, Variable variable, int value)
    {
        state.Run.Spend(1);
        foreach (var arc in state.ArcsFrom(variable))
        {
            bool isLater = arc.To.Index > variable.Index;
            if ((full || isLater) && !state.HasSupport(arc, value))
            {
                return arc;
            }
        }

        return null;
    }
}
