namespace CspNotebooks;

/// <summary>
/// Depth-first search that gives up a branch as soon as a lower bound shows that it cannot beat the best solution so
/// far.
/// </summary>
public sealed record BranchAndBound : TreeSearch
{
    public BranchAndBound() => ValueOrder = ValueOrder.CheapestFirst;

    /// <summary>
    /// The bound on soft constraints. An objective that is one expression is bounded by propagation instead.
    /// </summary>
    public SoftConsistency Bound { get; init; } = SoftConsistency.Directional;

    private protected override string Method => $"branch and bound ({Bound.ToString().ToLowerInvariant()})";

    private protected override Inference Level => Inference.Bounding(Bound);

    /// <summary>Each solution that it yields is better than the last, and becomes the one to beat.</summary>
    internal override IEnumerable<Step> Search(SearchState state)
    {
        if (state.IsComplete)
        {
            yield return Found(state.World);
            yield break;
        }

        var variable = SelectUnassignedVariable(state);
        foreach (int value in PromisingValues(state, variable))
        {
            state.Assign(variable, value);
            if (LowerBoundBeatsBestSoFar(state, variable))
            {
                yield return Recurse(Search(state));
            }

            state.Unassign(variable);
        }
    }

    /// <summary>
    /// The inference propagates the hard constraints, and fails if the bound has reached the best cost.
    /// </summary>
    private bool LowerBoundBeatsBestSoFar(SearchState state, Variable assigned) => Infer(state, assigned);

    /// <summary>
    /// A value that has been tried leaves its domain, which may raise the bound enough to spare the others.
    /// </summary>
    private IEnumerable<int> PromisingValues(SearchState state, Variable variable)
    {
        while (true)
        {
            int value = OrderDomainValues(state, variable).First();
            yield return value;

            state.Domains.Remove(variable.Index, value);
            if (state.Size(variable) == 0 || !Level.Infer(state, variable))
            {
                state.BackUp(variable, hopeless: state.Size(variable) > 0 ? state.Blame.Violated : null);
                yield break;
            }

            if (state.Depth == 0)
            {
                Level.ProveBound(state);
            }
        }
    }
}
