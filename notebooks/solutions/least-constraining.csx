IEnumerable<int> Lcv(SearchState state, Variable x)
{
    int Clashes(Arc arc, int a) => state.Values(arc.To).Count(b => !state.Allows(arc, a, b));
    int RuledOut(int a) => state.ArcsFrom(x).Sum(arc => Clashes(arc, a));

    return state.Values(x).OrderBy(RuledOut);
}

SmarterSearchExercises.LeastConstraining.Check(Lcv)
