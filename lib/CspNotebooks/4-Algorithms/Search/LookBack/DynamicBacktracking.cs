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
            if (state.IsComplete)
            {
                yield return Found(state.World);

                // To go on, blame the solution on all its variables.
                culprits.UnionWith(state.Problem.Variables);
            }
            else
            {
                var variable = SelectUnassignedVariable(state);
                if (TryValues(state, variable, explanations, culprits))
                {
                    continue;
                }

                ReportDeadEnd(state, variable, culprits);
            }

            var latest = culprits.MaxBy(state.Assignment.DepthOf);
            if (latest is null)
            {
                yield break;
            }

            // Explanations that named it lapse by themselves.
            explanations.Eliminate(latest, state.ValueOf(latest), culprits);
            UndoAlone(state, latest);
        }
    }

    private static void ReportDeadEnd(SearchState state, Variable deadEnd, HashSet<Variable> culprits)
    {
        if (state.Run.Observer is { } observer)
        {
            Variable[] oldestFirst = [.. culprits.OrderBy(state.Assignment.DepthOf)];
            observer(new Jumped(deadEnd, oldestFirst.LastOrDefault(), oldestFirst) { KeepsAssignments = true });
        }
    }

    private static void UndoAlone(SearchState state, Variable variable)
    {
        state.Run.Spend(state.Depth);
        state.Assignment.Retract(variable);
        state.Run.Observer?.Invoke(new Unassigned(variable));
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
