namespace CspNotebooks;

/// <summary>Backtracking that notes who is to blame for each failure, so that from a dead end it can jump past the innocent.</summary>
public abstract record LookBackSearch : TreeSearch
{
    private protected LookBackSearch()
    {
    }

    internal sealed override IEnumerable<int[]> Search(SearchState state)
    {
        var path = new BlamedPath(state, ValueOrder, Level, NewStore());
        do
        {
            if (state.IsComplete)
            {
                path.SolvedLevels = state.Depth;
                yield return state.World;
            }
            else
            {
                path.Open(VariableOrder.SelectChecked(state));
            }
        }
        while (Advance(path));
    }

    /// <summary>The level to go back to, when the deepest one has no value left; -1 ends the search.</summary>
    private protected abstract int Culprit(BlamedPath path, int deadEnd);

    private protected virtual NoGoodStore? NewStore() => null;

    private bool Advance(BlamedPath path)
    {
        while (path.Count > 0)
        {
            if (path.TryValues())
            {
                return true;
            }

            // A level with a solution below it has not failed, and jumping from it could skip other solutions.
            int level = path.Count - 1;
            if (level < path.SolvedLevels)
            {
                path.StepBack();
            }
            else
            {
                path.JumpTo(Culprit(path, level));
            }
        }

        return false;
    }
}
