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

    /// <summary>It walks the tree as backtracking does, but no constraint is tested above the leaves.</summary>
    internal override IEnumerable<Step> Search(SearchState state)
    {
        if (Permutations)
        {
            CheckValuesCannotRepeat(state);
        }

        // With this, neither backtracking nor MRV checks a value against the earlier ones.
        state.Filtered = true;
        List<Constraint> constraints = [.. state.Problem.Requirements];
        return BacktrackingWith(Inference.From(Test)).Search(state);

        bool Test(SearchState state, Variable assigned)
        {
            if (state.IsComplete)
            {
                state.Blame = (state.Checks.FirstViolated(constraints), null);
            }
            else if (Permutations)
            {
                foreach (var other in state.Unassigned)
                {
                    state.Remove(other, state.World[assigned.Index]);
                }
            }

            return state.Blame.Violated is null;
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
