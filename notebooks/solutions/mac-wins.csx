// MAC sees the contradiction at once. Forward checking meets it again for each choice of A to D.
var trap = Problem.Parse("""
    A, B, C, D, E, F :: 1..4
    E < F
    F < E
    """);

PropagationExercises.MacWins.Check(trap)
