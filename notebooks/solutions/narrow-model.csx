// S2 to S7 are running totals, so no constraint has more than three variables.
var switches = Problem.Parse("""
    A, B, C, D, E, F, G, H :: 0..1
    S2, S3, S4, S5, S6, S7 :: 0..4
    S2 = A + B, S3 = S2 + C, S4 = S3 + D, S5 = S4 + E, S6 = S5 + F, S7 = S6 + G
    S7 + H = 4
    """);

EliminationExercises.NarrowModel.Check(switches)
