namespace CspNotebooks;

/// <summary>Builds each total assignment, and only then tests the constraints.</summary>
public sealed record GenerateAndTest : TreeSearch
{
    /// <summary>
    /// Generates only assignments in which no value repeats. The problem must require that, or solutions would be
    /// missed.
    /// </summary>
    public bool Permutations { get; init; }

    private protected override string Method => Permutations ? "generate and test permutations" : "generate and test";

    internal override IEnumerable<Step> Search(SearchState state)
    {
        if (Permutations)
        {
            CheckValuesCannotRepeat(state);
        }

        // With this, MRV does not check a value against the earlier ones.
        state.Filtered = true;
        return state.IsComplete ? [Found(state.World)] : Generate(state, [.. state.Problem.Requirements]);
    }

    /// <summary>Yields each solution below a node. No constraint is tested above the leaves.</summary>
    private IEnumerable<Step> Generate(SearchState state, List<Constraint> constraints)
    {
        var variable = SelectUnassignedVariable(state);
        foreach (int value in OrderDomainValues(state, variable))
        {
            state.Assign(variable, value);
            if (Permutations)
            {
                RemoveFromUnassigned(state, value);
            }

            if (!state.IsComplete)
            {
                yield return Recurse(Generate(state, constraints));
            }
            else if (Test(state, constraints))
            {
                yield return Found(state.World);
            }

            state.Unassign(variable);
        }

        state.BackUp(variable);
    }

    private static bool Test(SearchState state, List<Constraint> constraints)
    {
        var broken = state.Checks.FirstViolated(constraints);
        state.Blame = (broken, null);
        return state.FailUnless(broken is null);
    }

    private static void RemoveFromUnassigned(SearchState state, int value)
    {
        foreach (var other in state.Unassigned)
        {
            state.Remove(other, value);
        }
    }

    private static void CheckValuesCannotRepeat(SearchState state)
    {
        foreach (var x in state.Unassigned)
        {
            var arcTo = state.ArcsFrom(x).ToDictionary(arc => arc.To);
            foreach (var y in state.Unassigned.Where(y => y.Index > x.Index))
            {
                foreach (int value in x.Domain.Codes.Where(y.Domain.Has))
                {
                    state.Run.Spend(1);
                    state.World[x.Index] = value;
                    state.World[y.Index] = value;
                    if (arcTo.GetValueOrDefault(y)?.Violated(state.World) is null)
                    {
                        throw new ModelException(
                            $"Permutations could miss solutions here: no constraint on {x} and {y} alone forbids "
                                + $"{x} = {x.ValueOf(value)} with {y} = {y.ValueOf(value)}."
                        );
                    }
                }
            }
        }
    }
}
