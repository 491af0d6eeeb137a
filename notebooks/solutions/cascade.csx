bool Cascade(SearchState state, Variable assigned)
{
    // The variables that are down to one value, and whose neighbours have yet to hear of it.
    var decided = new Queue<Variable>([assigned]);
    while (decided.TryDequeue(out var x))
    {
        foreach (var arc in state.ArcsInto(x))
        {
            bool shrunk = Revise(state, arc);
            if (shrunk && state.Size(arc.From) == 0)
            {
                return false;
            }

            if (shrunk && state.Size(arc.From) == 1)
            {
                decided.Enqueue(arc.From);
            }
        }
    }

    return true;
}

PropagationExercises.Cascade.Check(Cascade)
