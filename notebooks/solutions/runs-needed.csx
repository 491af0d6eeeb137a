// 1/√n = 0.02, so √n = 50.
PerformanceExercises.Runs.Check(2500)
