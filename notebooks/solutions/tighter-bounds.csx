Solution Minimize(Problem problem, Term objective)
{
    var solver = new AutoSolver();
    Solution best = null;
    Solution found = solver.Find(problem).Solution;
    while (found is not null)
    {
        // Ask for a strictly better solution, until there is none.
        best = found;
        problem.Require(objective < best.Evaluate(objective));
        found = solver.Find(problem).Solution;
    }

    return best;
}

OptimizationExercises.Tighten.Check(Minimize)
