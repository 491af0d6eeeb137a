namespace CspNotebooks;

/// <summary>
/// Dynamic backtracking (Ginsberg, 1993). At a dead end it takes back the most recent culprit alone,
/// and keeps the assignments made since. Explanations, not a stack, remember what has been tried.
/// </summary>
public sealed record DynamicBacktracking : TreeSearch
{
    private protected override string Method => "dynamic backtracking";

    internal override IEnumerable<Step> Search(SearchState state)
    {
        var explanations = new Explanations(state);
        HashSet<Variable> culprits = [];
        while (true)
        {
            culprits.Clear();
            var variable = state.IsComplete ? null : SelectUnassignedVariable(state);
            if (variable is null)
            {
                yield return Found(state.World);

                // To go on, treat the solution as a failure that all its assignments share.
                culprits.UnionWith(state.Problem.Variables);
            }
            else if (TryValues(state, variable, explanations, culprits))
            {
                continue;
            }

            var latest = culprits.MaxBy(state.Assignment.DepthOf);
            if (variable is not null)
            {
                state.Run.Observer?.Invoke(
                    new Jumped(variable, latest, [.. culprits.OrderBy(state.Assignment.DepthOf)])
                    {
                        KeepsAssignments = true,
                    }
                );
            }

            if (latest is null)
            {
                yield break;
            }

            // Its value is now ruled out by the other culprits. Explanations that named it lapse by themselves.
            explanations.Eliminate(latest, state.ValueOf(latest), culprits);
            state.Run.Spend(state.Depth);
            state.Assignment.Retract(latest);
            state.Run.Observer?.Invoke(new Unassigned(latest));
        }
    }

    /// <summary>
    /// Assigns the first value that has no explanation against it and fits. If none does, <paramref name="culprits"/>
    /// says why.
    /// </summary>
    private bool TryValues(SearchState state, Variable variable, Explanations explanations, HashSet<Variable> culprits)
    {
        foreach (int value in OrderDomainValues(state, variable))
        {
            var against = explanations.Against(variable, value);
            if (against is null)
            {
                state.Assign(variable, value);
                if (state.IsConsistent(variable))
                {
                    explanations.NoteAssigned(variable);
                    return true;
                }

                against = explanations.Eliminate(variable, value, state.Blame.Violated?.Variables ?? []);
                state.Unassign(variable);
            }

            foreach (var culprit in against)
            {
                culprits.Add(culprit);
            }
        }

        return false;
    }
}
