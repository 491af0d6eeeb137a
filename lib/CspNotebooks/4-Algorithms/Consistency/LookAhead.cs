namespace CspNotebooks;

/// <summary>Forward checking, then one sweep that also tests the unassigned variables against each other.</summary>
internal sealed class LookAhead(bool full) : ForwardChecking
{
    public override string Name => full ? "full look-ahead" : "partial look-ahead";

    public override bool Infer(SearchState state, Variable assigned) => base.Infer(state, assigned) && Sweep(state);

    internal override bool InferOnce(SearchState state) => Sweep(state);

    private bool Sweep(SearchState state)
    {
        foreach (Variable variable in state.Unassigned)
        {
            foreach (int value in state.Values(variable))
            {
                foreach (Arc arc in state.ArcsFrom(variable))
                {
                    // Partial look-ahead looks only at later variables; full looks at all.
                    if ((full || arc.To.Index > variable.Index) && !state.HasSupport(arc, value))
                    {
                        state.Remove(arc, value);
                        break;
                    }
                }

                state.Run.Spend(1);
            }

            if (state.Size(variable) == 0)
            {
                return false;
            }
        }

        return true;
    }
}
