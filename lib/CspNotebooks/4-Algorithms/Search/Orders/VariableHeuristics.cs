namespace CspNotebooks;

/// <summary>The ready variable orders. Among equals, each takes the variable that was declared first.</summary>
internal static class VariableHeuristics
{
    /// <summary>Fail first: the variable with the fewest legal values.</summary>
    public static Variable MinimumRemainingValues(SearchState state)
    {
        Variable best = First(state);
        long fewest = long.MaxValue;
        foreach (Variable variable in state.Unassigned)
        {
            if (state.LegalValues(variable) is var legal && legal < fewest)
            {
                (best, fewest) = (variable, legal);
            }

            // Nothing can beat this: where inference prunes, an empty domain would have failed already.
            if (fewest <= (state.Filtered ? 1 : 0))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The variable in the most constraints with other unassigned variables.</summary>
    public static Variable Degree(SearchState state) => Least(state, static (state, x) => (-state.Degree(x), 0));

    /// <summary>MRV, with the degree to break its ties.</summary>
    public static Variable MrvThenDegree(SearchState state) => Least(state, static (state, x) => (state.LegalValues(x), -state.Degree(x)));

    /// <summary>Few values, in constraints that have often failed (Boussemart, Hemery, Lecoutre and Sais, 2004).</summary>
    public static Variable DomOverWdeg(SearchState state) =>
        Least(state, static (state, x) => (state.LegalValues(x) / Math.Max(0.5, state.Degree(x, weighted: true)), 0));

    public static Variable First(SearchState state) => At(state, 0);

    public static Variable Any(SearchState state) => At(state, state.Run.Random.Next(state.Remaining));

    private static Variable At(SearchState state, long position)
    {
        UnassignedVariables unassigned = state.Unassigned;
        for (int i = 0; i <= position; i++)
        {
            unassigned.MoveNext();
        }

        return unassigned.Current;
    }

    private static Variable Least(SearchState state, Func<SearchState, Variable, (double, double)> key)
    {
        Variable best = First(state);
        (double, double) least = (double.PositiveInfinity, 0);
        foreach (Variable variable in state.Unassigned)
        {
            if (key(state, variable) is var own && own.CompareTo(least) < 0)
            {
                (best, least) = (variable, own);
            }
        }

        state.Run.Spend(state.Remaining);
        return best;
    }
}
