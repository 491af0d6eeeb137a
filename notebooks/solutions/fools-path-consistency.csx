// The ring of five needs all three colours, which leaves none for F.
var sly = Problem.Parse("""
    A, B, C, D, E, F :: 1..3
    A != B, B != C, C != D, D != E, E != A
    F != A, F != B, F != C, F != D, F != E
    """);

ConsistencyExercises.FoolsPath.Check(sly)
