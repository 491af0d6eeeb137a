bool Place(IDomains domains, Variable y, Dictionary<int, Variable> owner, HashSet<int> seen)
{
    foreach (int b in domains.Values(y))
    {
        if (seen.Add(b) && (!owner.ContainsKey(b) || Place(domains, owner[b], owner, seen)))
        {
            owner[b] = y;
            return true;
        }
    }

    return false;
}

bool PruneByMatching(IDomains domains, Variable[] xs)
{
    foreach (Variable x in xs)
    {
        foreach (int a in domains.Values(x))
        {
            var owner = new Dictionary<int, Variable>();
            foreach (Variable y in xs)
            {
                if (!y.Equals(x) && !Place(domains, y, owner, new HashSet<int> { a }))
                {
                    domains.Remove(x, a);
                    break;
                }
            }
        }

        if (domains.Size(x) == 0)
        {
            return false;
        }
    }

    return true;
}

OwnSolverExercises.Matching.Check(PruneByMatching)
