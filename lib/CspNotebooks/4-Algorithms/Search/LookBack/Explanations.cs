namespace CspNotebooks;

/// <summary>
/// For each value that was ruled out, the variables whose values ruled it out. An explanation holds while they all keep
/// them.
/// </summary>
internal sealed class Explanations(SearchState state)
{
    private const int MostValues = 3_000_000;

    private readonly Dictionary<(int Variable, int Value), (List<Variable> Culprits, long MadeAt)> against = [];
    private readonly long[] assignedAt = new long[state.Assignment.Remaining];
    private long clock;

    public void NoteAssigned(Variable variable) => assignedAt[variable.Index] = ++clock;

    /// <summary>Notes the culprits against a value, and gives them without the variable itself.</summary>
    public List<Variable> Eliminate(Variable variable, int value, IEnumerable<Variable> culprits)
    {
        var kept = against.GetValueOrDefault((variable.Index, value)).Culprits ?? [];
        kept.Clear();
        kept.AddRange(culprits);
        kept.Remove(variable);
        against[(variable.Index, value)] = (kept, clock);
        return against.Count <= MostValues ? kept : throw new SearchStoppedException(StopReason.Memory);
    }

    /// <summary>The culprits against a value, or null if it may be tried.</summary>
    public List<Variable>? Against(Variable variable, int value)
    {
        state.Run.Spend(1);
        if (!against.TryGetValue((variable.Index, value), out var explanation))
        {
            return null;
        }

        foreach (var culprit in explanation.Culprits)
        {
            if (!state.IsAssigned(culprit) || assignedAt[culprit.Index] > explanation.MadeAt)
            {
                return null;
            }
        }

        return explanation.Culprits;
    }
}
