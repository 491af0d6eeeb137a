// The edges 0–4 and 1–5 come, and 0–1 and 4–5 go.
BetterModelExercises.Reversal.Check(120 + 120 - 150 - 150)
