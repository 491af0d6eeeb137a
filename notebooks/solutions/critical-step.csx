// A step takes x to (1 − 10η)x, which must be −x.
GradientExercises.CriticalStep.Check(0.2)
