bool Supported(SearchState state, Constraint c, Variable x, int value)
{
    // x keeps the value in question, while the other two variables try all that they have left.
    IEnumerable<int> Candidates(Variable y) => y.Equals(x) ? [value] : state.Values(y);

    foreach (int first in Candidates(c.Scope[0]))
    {
        foreach (int second in Candidates(c.Scope[1]))
        {
            foreach (int third in Candidates(c.Scope[2]))
            {
                if (c.Allows(first, second, third))
                {
                    return true;
                }
            }
        }
    }

    return false;
}

ConsistencyExercises.Supported.Check(Supported)
