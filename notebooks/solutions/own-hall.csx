bool PruneByHall(IDomains domains, Variable[] xs)
{
    foreach (Variable x in xs)
    {
        int[] values = domains.Values(x);
        var inside = new List<Variable>();
        foreach (Variable y in xs)
        {
            if (domains.Size(y) <= values.Length && domains.Values(y).All(b => domains.Contains(x, b)))
            {
                inside.Add(y);
            }
        }

        if (inside.Count > values.Length)
        {
            return false;
        }

        if (inside.Count == values.Length)
        {
            foreach (Variable z in xs.Except(inside))
            {
                foreach (int value in values)
                {
                    domains.Remove(z, value);
                }
            }
        }
    }

    return true;
}

OwnSolverExercises.Hall.Check(PruneByHall)
