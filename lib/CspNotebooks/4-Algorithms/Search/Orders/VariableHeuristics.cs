namespace CspNotebooks;

/// <summary>The ready variable orders. Among equals, each takes the variable that was declared first.</summary>
internal static class VariableHeuristics
{
    /// <summary>Fail first: the variable with the fewest legal values.</summary>
    public static Variable MinimumRemainingValues(SearchState state)
    {
        var best = First(state);
        long fewest = long.MaxValue;
        foreach (var variable in state.Unassigned)
        {
            long legal = state.LegalValues(variable);
            if (legal < fewest)
            {
                best = variable;
                fewest = legal;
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
    public static Variable Degree(SearchState state) => Least(state, x => -state.Degree(x));

    /// <summary>MRV, with the degree to break its ties.</summary>
    public static Variable MrvThenDegree(SearchState state) =>
        Least(state, x => (state.LegalValues(x), -state.Degree(x)));

    /// <summary>
    /// Few values, in constraints that have often failed (Boussemart, Hemery, Lecoutre and Sais, 2004).
    /// </summary>
    public static Variable DomOverWdeg(SearchState state) =>
        Least(state, x =>
            state.LegalValues(x) / Math.Max(0.5, state.Network.Degree(x, state.ArcsFrom(x), weighted: true))
        );

    public static Variable First(SearchState state) => At(state, 0);

    public static Variable Any(SearchState state) => At(state, state.Run.Random.Next(state.Assignment.Remaining));

    private static Variable At(SearchState state, long position)
    {
        var unassigned = state.Unassigned;
        for (int i = 0; i <= position; i++)
        {
            unassigned.MoveNext();
        }

        return unassigned.Current;
    }

    private static Variable Least<TKey>(SearchState state, Func<Variable, TKey> key)
    {
        state.Run.Spend(state.Assignment.Remaining);
        return state.Unassigned.MinBy(key)!;
    }
}
