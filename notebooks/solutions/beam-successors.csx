// Three assignments, each with five variables that have three other values.
PopulationExercises.Successors.Check(3 * 5 * 3)
