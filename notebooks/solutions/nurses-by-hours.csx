var byHours = Problem.Parse("""
    Ada, Bruno, Carla, Dino1, Dino2, Elsa :: 0..15
    cumulative([Ada, Bruno, Carla, Dino1, Dino2, Elsa], [7, 6, 4, 3, 3, 5], [1, 1, 1, 1, 1, 1], 2)

    % The hour within the day, plus the visit's length, is at most 8.
    Ada mod 8 + 7 <= 8, Bruno mod 8 + 6 <= 8, Carla mod 8 + 4 <= 8, Elsa mod 8 + 5 <= 8
    Dino1 + 3 <= 8
    Dino2 >= 8, Dino2 + 3 <= 16
    Carla mod 8 >= 4
    """);

SchedulingExercises.NursesByHours.Check(byHours)
