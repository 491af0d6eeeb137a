namespace CspNotebooks;

/// <summary>
/// Depth-first search with the lectures' three degrees of freedom: which variable, which value, what to infer.
/// </summary>
public sealed record Backtracking : TreeSearch
{
    /// <summary>What is deduced after each assignment. By default, nothing.</summary>
    public Inference Inference { get; init; } = Inference.None;

    private protected override string Method => Inference.Name;

    private protected override Inference Level => Inference;

    internal override IEnumerable<Step> Search(SearchState state) => Backtrack(state);

    internal override IEnumerable<int[]> Improvements(Run run) => BacktrackingWith(Inference.Optimizing()).Search(run);

    /// <summary>Yields each solution below a node. Unassign also takes back what was inferred.</summary>
    private IEnumerable<Step> Backtrack(SearchState state)
    {
        if (state.IsComplete)
        {
            yield return Found(state.World);
            yield break;
        }

        var variable = SelectUnassignedVariable(state);
        foreach (int value in OrderDomainValues(state, variable))
        {
            state.Assign(variable, value);
            if (state.IsConsistent(variable) && Infer(state, variable))
            {
                yield return Recurse(Backtrack(state));
            }

            state.Unassign(variable);
        }

        state.BackUp(variable);
    }
}
