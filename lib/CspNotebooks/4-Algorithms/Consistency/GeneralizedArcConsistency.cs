namespace CspNotebooks;

/// <summary>GAC: arc consistency for constraints of any arity, over arcs ⟨variable, constraint⟩.</summary>
internal class GeneralizedArcConsistency : Inference
{
    public override string Name => "GAC";

    internal override bool Filters => true;

    public override bool Start(SearchState state)
    {
        state.ToDo.All.ForEach(state.ToDo.Add);
        return Gac(state, state.ToDo);
    }

    public override bool Infer(SearchState state, Variable assigned)
    {
        state.ToDo.AddAround(assigned, except: null);
        return Gac(state, state.ToDo);
    }

    /// <summary>Makes one arc consistent. False if that empties a domain.</summary>
    public bool Process(SearchState state, ToDoSet toDo, ConstraintArc arc)
    {
        state.ArcObserver?.Invoke(new ArcRevised(arc));
        if (Revise(state, arc) && state.Size(arc.Variable) > 0)
        {
            Requeue(toDo, arc);
        }

        return state.Size(arc.Variable) > 0;
    }

    /// <summary>Other arcs of the same constraint are safe: the values that went were in none of its tuples.</summary>
    protected virtual void Requeue(ToDoSet toDo, ConstraintArc revised) =>
        toDo.AddAround(revised.Variable, except: revised.Constraint);

    /// <summary>Removes the values that no allowed tuple of the current domains holds. True if any went.</summary>
    protected virtual bool Revise(SearchState state, ConstraintArc arc)
    {
        long before = state.Size(arc.Variable);
        if (before > SupportSearch.ManyValues)
        {
            TrimEnds(state, arc, holes: true);
        }

        foreach (int value in state.Values(arc.Variable))
        {
            if (!state.ToDo.Supports.Has(arc, value))
            {
                state.Remove(arc.Variable, value, arc.Constraint);
            }
        }

        return state.Size(arc.Variable) < before;
    }

    /// <summary>Moves both ends of a domain inwards to the nearest supported values.</summary>
    protected static void TrimEnds(SearchState state, ConstraintArc arc, bool holes)
    {
        SupportSearch supports = state.ToDo.Supports;
        int low = supports.Extreme(arc, highest: false, holes);
        state.Narrow(arc.Variable, low, low == DomainStore.None ? DomainStore.NoneBelow : supports.Extreme(arc, highest: true, holes), arc.Constraint);
    }

    private bool Gac(SearchState state, ToDoSet toDo)
    {
        while (toDo.Take() is { } arc)
        {
            if (!Process(state, toDo, arc))
            {
                toDo.Clear();
                return false;
            }
        }

        return true;
    }
}
