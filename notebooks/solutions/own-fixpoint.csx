bool Fixpoint(IDomains domains, Dictionary<Variable, List<Filter>> watchers, Variable[] changed)
{
    var queue = new Queue<Filter>();

    void Wake(Variable x)
    {
        foreach (Filter watcher in watchers[x])
        {
            if (!queue.Contains(watcher))
            {
                queue.Enqueue(watcher);
            }
        }
    }

    foreach (Variable x in changed)
    {
        Wake(x);
    }

    while (queue.Count > 0)
    {
        Filter filter = queue.Dequeue();
        int[] sizes = filter.Scope.Select(domains.Size).ToArray();
        if (!filter.Run())
        {
            return false;
        }

        for (int i = 0; i < sizes.Length; i++)
        {
            if (domains.Size(filter.Scope[i]) < sizes[i])
            {
                Wake(filter.Scope[i]);
            }
        }
    }

    return true;
}

OwnSolverExercises.Fixpoint.Check(Fixpoint)
