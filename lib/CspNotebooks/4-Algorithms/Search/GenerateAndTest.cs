namespace CspNotebooks;

/// <summary>Builds each total assignment, and only then tests the constraints.</summary>
public sealed record GenerateAndTest : TreeSearch
{
    /// <summary>Generates only assignments in which no value repeats. The problem must require that, or solutions would be missed.</summary>
    public bool Permutations { get; init; }

    private protected override string Method => Permutations ? "generate and test permutations" : "generate and test";

    internal override IEnumerable<int[]> Search(SearchState state)
    {
        if (Permutations)
        {
            CheckValuesCannotRepeat(state);
        }

        // No constraint may help before the leaves, not even through MRV.
        state.Filtered = true;
        List<Constraint> constraints = [.. state.Problem.Requirements];
        foreach (int[] world in Generate(state))
        {
            if (state.FirstViolated(constraints) is { } violated)
            {
                state.Blame = (violated, null);
                state.Fail();
            }
            else
            {
                yield return world;
            }
        }
    }

    private IEnumerable<int[]> Generate(SearchState state)
    {
        var choices = new Choices(state, ValueOrder);
        while (true)
        {
            if (state.IsComplete)
            {
                yield return state.World;
            }
            else
            {
                choices.Open(VariableOrder.SelectChecked(state));
            }

            if (choices.Next() is not var (variable, value))
            {
                yield break;
            }

            state.Assign(variable, value);
            if (Permutations)
            {
                foreach (Variable other in state.Unassigned)
                {
                    state.Remove(other, value);
                }
            }
        }
    }

    private static void CheckValuesCannotRepeat(SearchState state)
    {
        foreach (Variable x in state.Unassigned)
        {
            var arcs = state.ArcsFrom(x).ToDictionary(arc => arc.To);
            foreach (Variable y in state.Unassigned.Where(y => y.Index > x.Index))
            {
                foreach (int value in x.Domain.Codes.Where(y.Domain.Has))
                {
                    state.Run.Spend(1);
                    state.World[x.Index] = state.World[y.Index] = value;
                    if (arcs.GetValueOrDefault(y)?.Violated(state.World) is null)
                    {
                        throw new ModelException(
                            $"Permutations could miss solutions here: no constraint on {x} and {y} alone forbids {x} = {x.ValueOf(value)} with {y} = {y.ValueOf(value)}.");
                    }
                }
            }
        }
    }
}
