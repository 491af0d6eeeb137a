var robot = Problem.Parse("""
    A, B, C, D, E :: 1..4
    B != 3
    C != 2
    A = D
    C < D
    E < A, E < B, E < C, E < D
    B != A, B != C, B != D
    """);

ModellingExercises.DeliveryRobot.Check(robot)
