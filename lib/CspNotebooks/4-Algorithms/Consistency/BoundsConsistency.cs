namespace CspNotebooks;

/// <summary>
/// Like GAC, but only the two ends of a domain need a support, and any integer between another variable's ends may be
/// part of it.
/// </summary>
internal sealed class BoundsConsistency : GeneralizedArcConsistency
{
    public override string Name => "bounds consistency";

    /// <summary>Values between the ends are never tested, so search has to.</summary>
    internal override bool Filters => false;

    public override bool Revise(SearchState state, ConstraintArc arc)
    {
        long before = state.Size(arc.Variable);
        SupportSearch.Of(state).TrimEnds(arc, holes: false);
        return state.Size(arc.Variable) < before;
    }

    public override void Requeue(ToDoSet toDo, ConstraintArc revised)
    {
        // An end may jump over a hole whose integers gave support, and a new end has never been tested against the
        // other constraints.
        toDo.AddAround(revised.Variable, except: null);
        toDo.Add(toDo.ArcsOf(revised.Variable), except: revised);
    }
}
