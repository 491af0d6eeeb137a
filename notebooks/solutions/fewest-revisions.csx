// Along the chain from A to D, and then back.
string[] arcOrder = ["B: A < B", "C: B < C", "D: C < D", "C: C < D", "B: B < C", "A: A < B"];
ConsistencyExercises.FewestRevisions.Check(arcOrder)
