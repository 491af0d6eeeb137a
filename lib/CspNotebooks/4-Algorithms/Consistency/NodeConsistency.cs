namespace CspNotebooks;

/// <summary>Removes the values that break a unary constraint. Every stronger level starts with it.</summary>
internal class NodeConsistency : Inference
{
    public override string Name => "node consistency";

    public override bool Start(SearchState state)
    {
        foreach (var variable in state.Unassigned.Where(variable => state.Network.Unary(variable) is not []))
        {
            foreach (int value in state.Values(variable))
            {
                if (state.Checks.ViolatedAlone(variable, value) is { } constraint)
                {
                    state.Remove(variable, value, constraint);
                }
            }

            if (state.Size(variable) == 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>An assignment changes no unary constraint, so there is nothing more to deduce.</summary>
    public override bool Infer(SearchState state, Variable assigned) => true;
}
