// 0.8¹³ is 0.055, and 0.8¹⁴ is 0.044.
LocalSearchExercises.Tries.Check(14)
