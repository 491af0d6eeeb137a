using CspNotebooks.Exercises;
using static CspNotebooks.Tests.Samples;

namespace CspNotebooks.Tests;

/// <summary>Models of the nurses and of the housekeeper.</summary>
internal static class SchedulingSamples
{
    private const string Visits = "Ada, Bruno, Carla, Dino1, Dino2, Elsa";

    private const string Timetable = $"""
        Ada :: [0..1, 8..9], Bruno :: [0..2, 8..10], Carla :: [4, 12], Dino1 :: 0..5, Dino2 :: 8..13
        Elsa :: 0..15, Day :: 0..1
        8 * Day <= Elsa, Elsa + 5 <= 8 * Day + 8
        cumulative([{Visits}], [7, 6, 4, 3, 3, 5], [1, 1, 1, 1, 1, 1], 2)
        """;

    private const string Days = $"""
        {Visits} :: 1..2
        Dino1 < Dino2
        cumulative([{Visits}], [1, 1, 1, 1, 1, 1], [7, 6, 4, 3, 3, 5], 16)
        """;

    private const string Morning = """
        Wash, Dry, Iron, Dishes, Dough, Bake, Clean, Oven, End :: 0..200
        Oven + 5 = Bake
        maxlist([Iron + 60, Dishes + 40, Bake + 15, Clean + 120], End)
        Wash + 45 <= Dry, Dry + 60 <= Iron
        Dough + 75 <= Bake, Bake <= Dough + 135
        cumulative([Wash, Dry, Iron, Dishes, Oven], [45, 60, 60, 40, 20], [17, 10, 20, 18, 20], 30)
        disjunctive([Iron, Dough, Clean], [60, 15, 120])
        minimize End
        """;

    public static IEnumerable<Samples> All()
    {
        yield return For(SchedulingExercises.NursesByHours)
            .RightText(Timetable, "timetables")
            .WrongText(Timetable.Replace("1], 2)", "1], 3)"), "only two nurses")
            .WrongText(Timetable.Replace("[4, 12]", "[0..4, 8..12]"), "Carla is out")
            .WrongText(Timetable.Replace("Dino1 :: 0..5", "Dino1 :: 0..7"), "ends on the day on which it starts")
            .WrongText(Timetable.Replace("[4, 12]", "[4]"), "the domain of Carla");

        const string bySums = $"""
            {Visits} :: 1..2, First :: 0..16
            Dino1 < Dino2
            First = 7 * (Ada = 1) + 6 * (Bruno = 1) + 4 * (Carla = 1) + 3 + 5 * (Elsa = 1)
            28 - First <= 16
            """;
        yield return For(SchedulingExercises.NursesByDays)
            .RightText(bySums, "2 of them have no timetable")
            .RightText(Days)
            .WrongText(Days.Replace("16", "8"), "your model rejects it")
            .WrongText(Days.Replace("16", "24"), "no more work than")
            .WrongText(Days.Replace("<", "!="), "Dino is visited on each day");

        const string her = "disjunctive([Iron, Dough, Clean], [60, 15, 120])";
        const string washBeforeDry = "Wash + 45 <= Dry";
        yield return For(SchedulingExercises.Housekeeper)
            .RightText(Morning, "No plan of your model breaks a rule")
            .Right(WithLambda(rise: 60))
            .Wrong(WithLambda(rise: 59), "at least an hour")
            .WrongText(Morning.Replace(her, ""), "she cannot do")
            .WrongText(Morning.Replace(washBeforeDry, "disjunctive([Wash, Dry], [45, 60])"), "washed before")
            .WrongText(Morning.Replace(washBeforeDry, "Wash + 45 < Dry"), "your model rejects it")
            .WrongText(Morning.Replace("Dough + 75", "Dough + 60"), "at least an hour")
            .WrongText(Morning.Replace("Dough + 135", "Dough + 120"), "your model rejects it")
            .WrongText(Morning.Replace("Oven], [45, 60, 60, 40, 20]", "Bake], [45, 60, 60, 40, 15]"), "oven heats up")
            .WrongText(Morning.Replace("20], 30)", "20], 29)"), "your model rejects it")
            .WrongText(Morning.Replace("20], 30)", "20], 35)"), "Wash and Dishes together")
            .WrongText(Morning.Replace("Dishes + 40, ", ""), "Dishes lies within the 200 minutes")
            .Unreadable(Problems.Housekeeper(), "has no Bake");
    }

    private static Problem WithLambda(int rise)
    {
        Problem model = Problem.Parse(Morning.Replace("Dough + 75 <= Bake, ", ""));
        model.Require(model["Dough"], model["Bake"], (int dough, int bake) => bake - dough - 15 >= rise);
        return model;
    }
}
