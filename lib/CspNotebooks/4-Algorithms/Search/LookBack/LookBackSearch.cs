namespace CspNotebooks;

/// <summary>
/// Backtracking that notes who is to blame for each failure, so that from a dead end it can jump past the innocent.
/// </summary>
public abstract record LookBackSearch : TreeSearch
{
    private protected LookBackSearch() { }

    internal sealed override IEnumerable<Step> Search(SearchState state) => Backjump(state, new(state, NewStore()));

    /// <summary>The variable to go back to, when one has no value left. Null ends the search.</summary>
    private protected abstract Variable? Culprit(ConflictSets conflicts, Variable deadEnd);

    private protected virtual NoGoodStore? NewStore() => null;

    private IEnumerable<Step> Backjump(SearchState state, ConflictSets conflicts)
    {
        if (state.IsComplete)
        {
            yield return Found(state.World);
            yield break;
        }

        var variable = SelectUnassignedVariable(state);
        conflicts.Start(variable);
        foreach (int value in OrderDomainValues(state, variable))
        {
            state.Assign(variable, value);
            if (conflicts.BlameUnlessConsistent(variable))
            {
                yield return Recurse(Backjump(state, conflicts));
            }

            state.Unassign(variable);
        }

        yield return JumpToCulprit(state, conflicts, variable);
    }

    /// <summary>
    /// Takes back all that was assigned after the culprit, whose call then goes on with its next value.
    /// </summary>
    private Step JumpToCulprit(SearchState state, ConflictSets conflicts, Variable deadEnd)
    {
        // A variable with a solution below it has not failed, and a jump from it could skip other solutions.
        if (state.Depth < conflicts.SolvedDepth)
        {
            state.BackUp(deadEnd);
            return Unwind(state.Depth);
        }

        var culprit = Culprit(conflicts, deadEnd);
        if (Equals(culprit, conflicts[deadEnd].MostRecent))
        {
            state.Run.Observer?.Invoke(new Jumped(deadEnd, culprit, conflicts[deadEnd].Culprits));
        }
        else
        {
            state.BackUp(deadEnd);
        }

        while (state.Assignment.Latest is { } innocent && !innocent.Equals(culprit))
        {
            state.Unassign(innocent);
        }

        if (culprit is not null)
        {
            conflicts.Report(culprit);
        }

        return Unwind(state.Depth);
    }
}
