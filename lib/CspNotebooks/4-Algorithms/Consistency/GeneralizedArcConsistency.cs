namespace CspNotebooks;

/// <summary>GAC: arc consistency for constraints of any arity, over arcs ⟨variable, constraint⟩.</summary>
internal class GeneralizedArcConsistency : Inference
{
    public override string Name => "GAC";

    internal override bool Filters => true;

    public override bool Start(SearchState state) => Gac(state, ToDoSet.OfAllArcs(state));

    public override bool Infer(SearchState state, Variable assigned) => Gac(state, ToDoSet.Around(state, assigned));

    private bool Gac(SearchState state, ToDoSet toDo)
    {
        while (!toDo.IsEmpty)
        {
            var arc = toDo.SelectAndRemove();
            if (Revise(state, arc))
            {
                if (state.Size(arc.Variable) == 0)
                {
                    return false;
                }

                Requeue(toDo, arc);
            }
        }

        return true;
    }

    /// <summary>Removes the values that no allowed tuple of the current domains holds. True if any went.</summary>
    public virtual bool Revise(SearchState state, ConstraintArc arc)
    {
        var supports = SupportSearch.Of(state);
        long before = state.Size(arc.Variable);
        if (before > SupportSearch.ManyValues)
        {
            supports.TrimEnds(arc, holes: true);
        }

        foreach (int value in state.Values(arc.Variable))
        {
            if (!supports.Has(arc, value))
            {
                state.Remove(arc.Variable, value, arc.Constraint);
            }
        }

        return state.Size(arc.Variable) < before;
    }

    /// <summary>Other arcs of the same constraint are safe: the values that went were in none of its tuples.</summary>
    public virtual void Requeue(ToDoSet toDo, ConstraintArc revised) =>
        toDo.AddAround(revised.Variable, except: revised.Constraint);
}
