Term Implied(Variable[] load, int[] weights)
{
    // Room that is wasted on one truck is then missed on the others at once.
    return Term.Sum(load) == weights.Sum();
}

BetterModelExercises.Trucks.Check(Implied)
