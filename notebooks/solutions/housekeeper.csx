var chores = Problem.Parse("""
    Wash, Dry, Iron, Dishes, Dough, Bake, Clean :: 0..200
    Iron + 60 <= 200, Dishes + 40 <= 200, Bake + 15 <= 200, Clean + 120 <= 200
    Wash + 45 <= Dry, Dry + 60 <= Iron
    Dough + 15 + 60 <= Bake, Bake <= Dough + 15 + 120

    % The power. The oven is on from 5 minutes before the baking.
    cumulative([Wash, Dry, Iron, Dishes, Bake - 5], [45, 60, 60, 40, 20], [1700, 1000, 2000, 1800, 2000], 3000)

    % The housekeeper herself.
    disjunctive([Iron, Dough, Clean], [60, 15, 120])
    """);

SchedulingExercises.Housekeeper.Check(chores)
