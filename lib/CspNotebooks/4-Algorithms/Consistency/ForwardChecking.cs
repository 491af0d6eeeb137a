namespace CspNotebooks;

/// <summary>After an assignment, removes from each unassigned neighbour the values that clash with it.</summary>
internal class ForwardChecking : NodeConsistency
{
    public override string Name => "forward checking";

    internal override bool Filters => true;

    public override bool Infer(SearchState state, Variable assigned)
    {
        foreach (var arc in state.ArcsInto(assigned))
        {
            Revise(state, arc);
            if (state.Size(arc.From) == 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Removes each value of <c>arc.From</c> that no value of <c>arc.To</c> supports. True if any went.
    /// </summary>
    public static bool Revise(SearchState state, Arc arc)
    {
        bool revised = false;
        foreach (int value in state.Values(arc.From))
        {
            if (!state.HasSupport(arc, value))
            {
                state.Remove(arc, value);
                revised = true;
            }
        }

        return revised;
    }
}
