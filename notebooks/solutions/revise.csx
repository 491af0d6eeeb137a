bool Revise(SearchState state, Arc arc)
{
    bool revised = false;
    foreach (int a in state.Values(arc.From))
    {
        bool supported = state.Values(arc.To).Any(b => state.Allows(arc, a, b));
        if (!supported)
        {
            state.Remove(arc, a);
            revised = true;
        }
    }

    return revised;
}

PropagationExercises.Revise.Check(Revise)
