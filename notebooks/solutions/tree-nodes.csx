// The levels of P, of Q and of R.
DecisionTreeExercises.Nodes.Check(2 + 2 * 3 + 2 * 3 * 4)
