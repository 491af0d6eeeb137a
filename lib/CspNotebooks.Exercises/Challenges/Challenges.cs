using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The instances of the open project of notebook 15, three of each kind, from small to large.</summary>
public static class Challenges
{
    private static readonly string[] Levels = ["not yet a pass", "a pass", "good", "excellent"];

    /// <summary>The graphs to colour.</summary>
    public static IReadOnlyList<ColouringChallenge> Graphs { get; } =
    [
        new(vertices: 60, colours: 8, density: 0.45, seed: 1),
        new(vertices: 100, colours: 10, density: 0.4, seed: 1),
        new(vertices: 200, colours: 12, density: 0.32, seed: 1),
    ];

    /// <summary>The job shops to schedule.</summary>
    public static IReadOnlyList<JobShopChallenge> Shops { get; } =
    [
        new(jobs: 12, machines: 10, makespan: 600, seed: 1),
        new(jobs: 20, machines: 15, makespan: 1000, seed: 1),
        new(jobs: 30, machines: 20, makespan: 1500, seed: 1),
    ];

    /// <summary>The tours to shorten. On the last, one descent from a random tour seldom passes.</summary>
    public static IReadOnlyList<TourChallenge> Tours { get; } =
    [new(cities: 50, seed: 1), new(cities: 100, seed: 1), new(cities: 200, seed: 4)];

    /// <summary>Every instance's baseline, thresholds and lower bound.</summary>
    public static View Thresholds
    {
        get
        {
            string[] header = ["Instance", "Baseline", "Pass", "Good", "Excellent", "Bound"];
            Challenge[] all = [.. Graphs, .. Shops, .. Tours];
            object[][] rows =
            [
                .. all.Select(one => new object[] { one, one.Baseline, one.Pass, one.Good, one.Excellent, one.Bound }),
            ];
            return Figures.Table(header, rows);
        }
    }

    /// <summary>Scores an answer for each instance. All must pass, and the lowest level is that of the whole.</summary>
    internal static string Judge(IReadOnlyList<Challenge> instances, IReadOnlyList<object?> answers)
    {
        if (answers.All(answer => answer is null))
        {
            throw new NotImplementedException();
        }

        if (answers.Count != instances.Count)
        {
            throw new UnreadableAnswerException(
                $"Hand in {instances.Count} solutions, one for each instance in turn, with null for any that you lack."
            );
        }

        (int Level, string Remark)[] marks = [.. instances.Zip(answers, Mark)];
        string report = string.Join(" ", marks.Select(mark => mark.Remark));
        int level = marks.Min(mark => mark.Level);
        Unless(level > 0, report);
        return $"{report} As a whole, that is {Levels[level]}.";
    }

    private static (int Level, string Remark) Mark(Challenge instance, object? answer)
    {
        if (answer is null)
        {
            return (0, $"For {instance}, you have handed in nothing yet.");
        }

        try
        {
            int value = instance.Score(answer);
            int[] thresholds = [instance.Pass, instance.Good, instance.Excellent];
            int level = thresholds.Count(threshold => value <= threshold);
            string next = level < thresholds.Length ? $" (next level: {thresholds[level]})" : "";
            string optimal = value == instance.Bound ? ", and optimal" : "";
            return (level, $"For {instance}, you have {instance.Describe(value)}: {Levels[level]}{optimal}{next}.");
        }
        catch (WrongAnswerException broken)
        {
            return (0, $"For {instance}, that is no solution: {broken.Message}.");
        }
    }
}
