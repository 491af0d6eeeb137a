// e^(−2/T) = 1/2, so 2/T = ln 2.
LocalSearchExercises.Temperature.Check(2 / Math.Log(2))
