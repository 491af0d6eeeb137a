namespace CspNotebooks;

/// <summary>Depth-first search with the lectures' three degrees of freedom: which variable, which value, what to infer.</summary>
public sealed record Backtracking : TreeSearch
{
    /// <summary>What is deduced after each assignment. By default, nothing.</summary>
    public Inference Inference { get; init; } = Inference.None;

    private protected override string Method => Inference.Name;

    private protected override Inference Level => Inference;

    internal override IEnumerable<int[]> Search(SearchState state) => Backtrack(state);

    internal override IEnumerable<int[]> Improvements(Run run) => (Inference is PropagationEngine engine ? this with { Inference = engine.Optimizing() } : this).Search(run);

    private IEnumerable<int[]> Backtrack(SearchState state)
    {
        // The recursion of the pseudocode lives in this stack, so no depth can overflow.
        var choices = new Choices(state, ValueOrder);
        do
        {
            if (state.IsComplete)
            {
                yield return state.World;
            }
            else
            {
                choices.Open(VariableOrder.SelectChecked(state));
            }
        }
        while (Advance(state, choices));
    }

    /// <summary>Moves to the next node that does not fail. False when the whole tree has been seen.</summary>
    private bool Advance(SearchState state, Choices choices)
    {
        // Next takes back the last value, and backs up past variables that have none left.
        while (choices.Next() is var (variable, value))
        {
            if (Inference.Try(state, variable, value))
            {
                return true;
            }
        }

        return false;
    }
}
