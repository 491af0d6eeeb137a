namespace CspNotebooks;

/// <summary>Depth-first search that gives up a branch as soon as a lower bound shows that it cannot beat the best solution so far.</summary>
public sealed record BranchAndBound : TreeSearch
{
    public BranchAndBound() => ValueOrder = ValueOrder.CheapestFirst;

    /// <summary>The bound on soft constraints. An objective that is one expression is bounded by propagation instead.</summary>
    public SoftConsistency Bound { get; init; } = SoftConsistency.Directional;

    private protected override string Method => $"branch and bound ({Bound.ToString().ToLowerInvariant()})";

    private protected override Inference Level => Inference.Bounding(Bound);

    internal override IEnumerable<int[]> Search(SearchState state)
    {
        // The inference propagates the hard constraints, and fails if the bound has reached the best cost.
        var (inference, path) = (Level, new Stack<(Variable Variable, int Value)>());
        Variable? unfinished = null;
        for (bool promising = true; promising || path.Count > 0;)
        {
            if (!promising)
            {
                (unfinished, int tried) = path.Pop();
                promising = Refute(state, inference, unfinished, tried);
            }
            else if (state.IsComplete)
            {
                yield return state.World;
                promising = false;
            }
            else
            {
                Variable variable = unfinished ?? VariableOrder.SelectChecked(state);
                path.Push((variable, ValueOrder.First(state, variable)));
                (promising, unfinished) = (inference.Try(state, variable, path.Peek().Value), null);
            }
        }
    }

    /// <summary>A value that has been tried leaves its domain, which may raise the bound enough to spare the others.</summary>
    private static bool Refute(SearchState state, Inference inference, Variable variable, int value)
    {
        state.Unassign(variable);
        state.Domains.Remove(variable.Index, value);
        if (state.Size(variable) == 0 || !inference.Infer(state, variable))
        {
            state.Run.Observer?.Invoke(new Exhausted(variable) { Hopeless = state.Size(variable) > 0 ? state.Blame.Violated : null });
            return false;
        }

        if (state.Depth == 0)
        {
            inference.ProveBound(state);
        }

        return true;
    }
}
