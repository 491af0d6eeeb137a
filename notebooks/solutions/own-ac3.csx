bool Revise(SearchRun run, IDomains domains, Variable x, Variable y)
{
    bool revised = false;
    int[] partners = domains.Values(y);
    foreach (int a in domains.Values(x))
    {
        if (!partners.Any(b => run.Allows(x, a, y, b)))
        {
            domains.Remove(x, a);
            revised = true;
        }
    }

    return revised;
}

bool Ac3(SearchRun run, IDomains domains, Variable[] changed)
{
    var queue = new Queue<(Variable, Variable)>();
    var waiting = new HashSet<(Variable, Variable)>();   // The same arcs, to look up quickly.

    void Add(Variable from, Variable to)
    {
        if (waiting.Add((from, to)))
        {
            queue.Enqueue((from, to));
        }
    }

    foreach (Variable y in changed)
    {
        foreach (Variable x in run.Neighbours(y))
        {
            Add(x, y);
        }
    }

    while (queue.Count > 0)
    {
        var (x, y) = queue.Dequeue();
        waiting.Remove((x, y));
        if (Revise(run, domains, x, y))
        {
            if (domains.Size(x) == 0)
            {
                return false;
            }

            foreach (Variable z in run.Neighbours(x))
            {
                if (!z.Equals(y))
                {
                    Add(z, x);
                }
            }
        }
    }

    return true;
}

OwnSolverExercises.Ac3.Check(Ac3)
