namespace CspNotebooks;

/// <summary>
/// Dynamic backtracking (Ginsberg, 1993). At a dead end it takes back the most recent culprit alone,
/// and keeps the assignments made since. Explanations, not a stack, remember what has been tried.
/// </summary>
public sealed record DynamicBacktracking : TreeSearch
{
    private protected override string Method => "dynamic backtracking";

    internal override IEnumerable<int[]> Search(SearchState state)
    {
        var explanations = new Explanations(state);
        var choices = new List<Interval>();
        var culprits = new List<Variable>();
        while (true)
        {
            Variable? deadEnd = null;
            if (state.IsComplete)
            {
                yield return state.World;

                // To go on, treat the solution as a failure that all its assignments share.
                culprits.Clear();
                culprits.AddRange(state.Problem.Variables);
            }
            else if (TryValues(state, deadEnd = VariableOrder.SelectChecked(state), explanations, choices, culprits))
            {
                continue;
            }

            Variable? latest = explanations.MostRecent(culprits);
            if (deadEnd is not null)
            {
                state.Run.Observer?.Invoke(new Jumped(deadEnd, latest, [.. culprits.OrderBy(state.DepthOf)]) { KeepsAssignments = true });
            }

            if (latest is null)
            {
                yield break;
            }

            // Its value is now ruled out by the other culprits. Explanations that named it lapse by themselves.
            explanations.Eliminate(latest, state.ValueOf(latest), System.Runtime.InteropServices.CollectionsMarshal.AsSpan(culprits));
            state.Retract(latest);
        }
    }

    /// <summary>Assigns the first value that has no explanation against it and fits. If none does, <paramref name="culprits"/> says why.</summary>
    private bool TryValues(SearchState state, Variable variable, Explanations explanations, List<Interval> values, List<Variable> culprits)
    {
        values.Clear();
        culprits.Clear();
        ValueOrder.AddCandidates(state, variable, values);
        foreach (Interval interval in values)
        {
            for (int value = state.Domains.AtLeast(variable.Index, interval.Low); value <= interval.High; value = state.Domains.AtLeast(variable.Index, value + 1))
            {
                if (explanations.Against(variable, value) is null)
                {
                    if (Inference.None.Try(state, variable, value))
                    {
                        explanations.NoteAssigned(variable);
                        return true;
                    }

                    explanations.Eliminate(variable, value, state.Blame.Violated?.Variables);
                    state.Unassign(variable);
                }

                explanations.Collect(variable, value, culprits);
            }
        }

        return false;
    }
}
