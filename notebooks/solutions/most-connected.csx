Variable MostConnected(SearchState state)
{
    int LinksToAssigned(Variable x) =>
        state.Problem.Constraints.Count(c => c.Scope.Contains(x) && c.Scope.Any(state.IsAssigned));

    return state.Unassigned.MaxBy(LinksToAssigned);
}

DecisionTreeExercises.MostConnected.Check(MostConnected)
