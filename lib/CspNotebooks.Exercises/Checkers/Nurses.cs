namespace CspNotebooks.Exercises;

/// <summary>Judges the two models of the nurses' visits: with hours for time, and with days.</summary>
internal static class Nurses
{
    private const int HoursInADay = 8;
    private const string Visits = "Ada, Bruno, Carla, Dino1, Dino2, Elsa";
    private const string Hours = "[7, 6, 4, 3, 3, 5]";
    private const string Ones = "[1, 1, 1, 1, 1, 1]";
    private const string Starts = $"{Visits} :: 0..15";
    private const string Twice = "Dino is visited on each day, first as Dino1";

    private static readonly (string Words, string Notation)[] RulesByHours =
    [
        (
            "each visit ends on the day on which it starts",
            "Ada mod 8 + 7 <= 8 and Bruno mod 8 + 6 <= 8 and Carla mod 8 + 4 <= 8 "
                + "and Dino1 mod 8 + 3 <= 8 and Dino2 mod 8 + 3 <= 8 and Elsa mod 8 + 5 <= 8"
        ),
        ("there are only two nurses", $"cumulative([{Visits}], {Hours}, {Ones}, 2)"),
        (Twice, "Dino1 < 8 and Dino2 >= 8"),
        ("Carla is out for the first 4 hours of each day", "Carla mod 8 >= 4"),
    ];

    public static string CheckHours(Problem answer)
    {
        int count = Models.Same(answer, Starts, RulesByHours).Count;
        return $"Your model has exactly the {count} timetables that the rules allow.";
    }

    public static string CheckDays(Problem answer)
    {
        ModelMatch match = Models.Same(
            answer,
            $"{Visits} :: 1..2",
            ("a day has no more work than the two nurses' 16 hours", $"cumulative([{Visits}], {Ones}, {Hours}, 16)"),
            (Twice, "Dino1 = 1 and Dino2 = 2")
        );
        int[][] timetables = new Story(Starts, RulesByHours).Solutions;
        int[][] unworkable = [.. match.Story.Solutions.Where(days => !timetables.Any(hours => FallsOn(hours, days)))];
        return $"Your model has the right {match.Count} plans. But {unworkable.Length} of them have no timetable, "
            + $"such as {match.Story.Describe(unworkable[0])}. Try to share out its fuller day between two nurses.";
    }

    private static bool FallsOn(int[] hours, int[] days) =>
        hours.Select(hour => 1 + (hour / HoursInADay)).SequenceEqual(days);
}
