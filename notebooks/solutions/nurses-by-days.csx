var byDays = Problem.Parse("""
    Ada, Bruno, Carla, Dino1, Dino2, Elsa :: 1..2
    cumulative([Ada, Bruno, Carla, Dino1, Dino2, Elsa], [1, 1, 1, 1, 1, 1], [7, 6, 4, 3, 3, 5], 2 * 8)
    Dino1 = 1, Dino2 = 2
    """);

SchedulingExercises.NursesByDays.Check(byDays)
