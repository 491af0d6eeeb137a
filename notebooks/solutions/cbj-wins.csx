// Y and Z fail together because of A, and B to F have nothing to do with it.
var longJump = Problem.Parse("""
    A, B, C, D, E, F :: 1..3
    Y, Z :: 1..2
    A != Y, A != Z, Y != Z
    """);

SmarterSearchExercises.CbjWins.Check(longJump)
