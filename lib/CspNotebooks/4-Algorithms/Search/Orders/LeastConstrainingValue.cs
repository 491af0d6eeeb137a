namespace CspNotebooks;

/// <summary>LCV: first the value that takes the fewest values from the unassigned neighbours.</summary>
internal sealed class LeastConstrainingValue : ValueOrder.BuiltIn
{
    /// <summary>Beyond this many values, scoring them would cost more than any order saves.</summary>
    private const int MostValues = 20_000;

    public override string Name => "LCV";

    internal override void AddCandidates(SearchState state, Variable variable, List<Interval> candidates)
    {
        if (state.Size(variable) > MostValues)
        {
            Input.AddCandidates(state, variable, candidates);
        }
        else
        {
            AddByScore(state, variable, candidates, RuledOut);
        }
    }

    private static double RuledOut(SearchState state, Variable variable, int value)
    {
        long lost = 0;
        foreach (Arc arc in state.ArcsFrom(variable))
        {
            lost += state.Size(arc.To) > MostValues ? 0 : state.CountClashes(arc, value);
        }

        return lost;
    }
}
