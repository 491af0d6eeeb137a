void Backtrack(SearchRun run, IDomains domains, Func<Variable> choose, Func<Variable[], bool> propagate)
{
    Variable x = choose();
    if (x is null)
    {
        run.Found(y => domains.Values(y)[0]);
        return;
    }

    foreach (int a in domains.Values(x))
    {
        int mark = domains.Mark();
        run.Assigned(x, a);
        foreach (int other in domains.Values(x))
        {
            if (other != a)
            {
                domains.Remove(x, other);
            }
        }

        if (propagate([x]))
        {
            Backtrack(run, domains, choose, propagate);
        }
        else
        {
            run.Failed();
        }

        domains.Undo(mark);
        run.Unassigned(x);
    }

    run.Exhausted(x);
}

OwnSolverExercises.Backtrack.Check(Backtrack)
