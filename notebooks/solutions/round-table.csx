void BreakSymmetry(Problem problem, Variable[] guest)
{
    // Turn the table until guest 0 is on chair 0.
    problem.Require(guest[0] == 0);

    // The mirror exchanges that guest's two neighbours.
    problem.Require(guest[1] < guest[^1]);
}

BetterModelExercises.RoundTable.Check(BreakSymmetry)
