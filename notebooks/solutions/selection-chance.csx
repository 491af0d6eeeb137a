// Its own weight, over the sum of all three.
PopulationExercises.Selection.Check(Math.Exp(-1) / (Math.Exp(-1) + Math.Exp(-2) + Math.Exp(-3)))
