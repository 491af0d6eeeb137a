namespace CspNotebooks;

/// <summary>For each value that was ruled out, the variables whose values ruled it out. An explanation holds while they all keep them.</summary>
internal sealed class Explanations(SearchState state)
{
    private const int MostValues = 3_000_000;

    private readonly Dictionary<(int Variable, int Value), (List<Variable> Culprits, long MadeAt)> against = [];
    private readonly long[] assignedAt = new long[state.Remaining];
    private readonly int[] positions = new int[state.Remaining];
    private long clock;

    public void NoteAssigned(Variable variable) => assignedAt[variable.Index] = ++clock;

    public void Eliminate(Variable variable, int value, ReadOnlySpan<Variable> culprits)
    {
        List<Variable> kept = against.GetValueOrDefault((variable.Index, value)).Culprits ?? (against.Count < MostValues ? [] : throw new SearchStoppedException(StopReason.Memory));
        kept.Clear();
        kept.AddRange(culprits);
        kept.Remove(variable);
        against[(variable.Index, value)] = (kept, clock);
    }

    /// <summary>The culprits against a value, or null if it may be tried.</summary>
    public List<Variable>? Against(Variable variable, int value)
    {
        state.Run.Spend(1);
        if (!against.TryGetValue((variable.Index, value), out var explanation))
        {
            return null;
        }

        foreach (Variable culprit in explanation.Culprits)
        {
            if (!state.IsAssigned(culprit) || assignedAt[culprit.Index] > explanation.MadeAt)
            {
                return null;
            }
        }

        return explanation.Culprits;
    }

    /// <summary>Adds the culprits against a value to a list, each once.</summary>
    public void Collect(Variable variable, int value, List<Variable> all)
    {
        foreach (Variable culprit in against[(variable.Index, value)].Culprits)
        {
            if (positions[culprit.Index] >= all.Count || !all[positions[culprit.Index]].Equals(culprit))
            {
                positions[culprit.Index] = all.Count;
                all.Add(culprit);
            }
        }
    }

    public Variable? MostRecent(List<Variable> culprits)
    {
        Variable? latest = null;
        foreach (Variable culprit in culprits)
        {
            latest = latest is null || assignedAt[culprit.Index] > assignedAt[latest.Index] ? culprit : latest;
        }

        return latest;
    }
}
