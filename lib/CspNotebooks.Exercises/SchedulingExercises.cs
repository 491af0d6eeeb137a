using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 07.</summary>
public static class SchedulingExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress =>
        Scoreboard.Of(
            Constructive.Id,
            NoOverlap.Id,
            CompulsoryParts.Id,
            EarliestStart.Id,
            Kitchen.Id,
            NursesByHours.Id,
            NursesByDays.Id,
            Housekeeper.Id,
            Breaker.Id
        );

    /// <summary>Exercise 1 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<string> Constructive { get; } =
        new(
            "constructive-domains",
            CheckConstructive,
            hints:
            [
                "Work out what each side would leave of A, if it were the only constraint.",
                "A keeps the union of the two, so it gets a hole. Each value of B works for some side.",
            ]
        );

    /// <summary>Which domains does constructive disjunction leave?</summary>
    private static string CheckConstructive(string answer)
    {
        Problem problem = Problem.Parse("A :: 0..9, B :: 4..5, A + 3 <= B or B + 3 <= A");
        return Predictions.Domains(answer, Inference.Engine.Propagate(problem));
    }

    /// <summary>Exercise 2 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<Func<Store, Variable, Variable, bool>> NoOverlap { get; } =
        new(
            "no-overlap",
            CheckNoOverlap,
            hints:
            [
                "A can go first only if store.Min(a) + 2 <= store.Max(b).",
                "If it cannot, B must: then raise the minimum of a, and lower the maximum of b. "
                    + "Likewise the other way round.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfAPropagator,
        };

    /// <summary>Write the bounds propagator of two tasks that must not overlap.</summary>
    private static string CheckNoOverlap(Func<Store, Variable, Variable, bool> answer)
    {
        string shown = PropagatorTrials.Check(
            ["A", "B"],
            meaning: x => x[0] + 2 <= x[1] | x[1] + 3 <= x[0],
            Inference.BoundsConsistency,
            (store, x) => answer(store, x[0], x[1])
        );
        return $"{shown} The engine's own precedence propagator is this, plus a hidden variable to branch on.";
    }

    /// <summary>Exercise 3 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<string> CompulsoryParts { get; } =
        new(
            "compulsory-domains",
            CheckCompulsoryParts,
            hints:
            [
                "A task's compulsory part runs from its latest start to its earliest end. "
                    + "At first only one of the two has any.",
                "Once the other task has been pushed, it has a compulsory part too.",
            ]
        );

    /// <summary>Which starts do compulsory parts alone leave for two tasks?</summary>
    private static string CheckCompulsoryParts(string answer)
    {
        const string model = "Start1 :: 3..12, Start2 :: 1..9, cumulative([Start1, Start2], [7, 10], [1, 1], 1)";
        var partsAlone = new PropagationEngine { EdgeFinding = false, Precedences = false };
        return Predictions.Domains(answer, partsAlone.Propagate(Problem.Parse(model)));
    }

    /// <summary>Exercise 4 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<long?> EarliestStart { get; } =
        new(
            "edge-finding-start",
            CheckEarliestStart,
            hints:
            [
                "Q and R must both have ended by time 12. Add up all three durations.",
                "If P is last, it starts once Q and R are done. They start at 2 at the earliest.",
            ]
        );

    /// <summary>To which start does edge finding push the task P?</summary>
    private static string CheckEarliestStart(long? answer)
    {
        Problem problem = Problem.Parse("P :: 0..20, Q :: 2..8, R :: 3..9, disjunctive([P, Q, R], [6, 4, 3])");
        long earliest = Inference.Engine.Propagate(problem)["P"].Min;
        Unless(
            answer >= earliest,
            $"P cannot start at {answer}. "
                + "Could all three be done between time 0 and the moment by which Q and R must have ended?"
        );
        Unless(
            answer <= earliest,
            $"Edge finding does not push P as far as {answer}: "
                + "it moves it just to the earliest time at which Q and R can both be done."
        );
        return $"All three take longer than Q and R can wait, so P comes last, and starts at {earliest} or later.";
    }

    /// <summary>Exercise 5 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Kitchen { get; } =
        new(
            "kitchen",
            CheckKitchen,
            hints:
            [
                "There is a deadline for each task, two precedences, and two resources.",
                "cumulative([starts], [durations], [needs], limit) is for the power.",
            ]
        );

    /// <summary>Model a dinner with one oven and a limit on the power.</summary>
    private static string CheckKitchen(Problem answer)
    {
        ModelMatch match = Models.Same(
            answer,
            "Chop, Soup, Roast, Tart :: 0..7",
            ("everything ends by time 8", "Chop + 1 <= 8 and Soup + 3 <= 8 and Roast + 4 <= 8 and Tart + 2 <= 8"),
            ("the soup and the roast start only when the chopping is done", "Chop + 1 <= Soup and Chop + 1 <= Roast"),
            ("the roast and the tart share one oven", "disjunctive([Roast, Tart], [4, 2])"),
            ("the power never passes 4 kW", "cumulative([Soup, Roast, Tart], [3, 4, 2], [2, 3, 2], 4)")
        );
        CheckOven(match);
        return $"Your model allows just the right plans, such as {Models.Judge.Find(answer).Solution}.";
    }

    /// <summary>
    /// The roast and the tart need 5 kW together, so the solutions alone do not show a forgotten oven.
    /// </summary>
    private static void CheckOven(ModelMatch match)
    {
        Variable soup = match.Variables[1];
        Variable roast = match.Variables[2];
        Variable tart = match.Variables[3];
        bool LetsRoastOverlap(Variable task, int duration, params IEnumerable<Constraint> constraints)
        {
            Problem model = Models.With(match.Answer, constraints);
            model.Require(task < roast + 4 & roast < task + duration);
            return Models.Judge.Find(model).Solution is not null;
        }

        // Only the power keeps the soup and the roast apart.
        bool IsPower(Constraint rule) => rule is Cumulative && !LetsRoastOverlap(soup, duration: 3, rule);

        Unless(
            !LetsRoastOverlap(tart, duration: 2, match.Answer.Constraints.Where(rule => !IsPower(rule))),
            "Your plans are right, but only the limit on the power keeps the roast and the tart apart: "
                + "with 5 kW they would be in the oven together. State the oven as a rule of its own."
        );
    }

    /// <summary>Exercise 6 of notebook 07, by hours. Pass your answer to its Check.</summary>
    public static Exercise<Problem> NursesByHours { get; } =
        new(
            "nurses-by-hours",
            Nurses.CheckHours,
            hints:
            [
                "The nurses are the resource: each visit needs one of them, for as many hours as it lasts.",
                "Ada mod 8 is the hour within the day at which Ada's visit starts. It must end by hour 8 of that day.",
            ]
        );

    /// <summary>Exercise 6 of notebook 07, by days. Pass your answer to its Check.</summary>
    public static Exercise<Problem> NursesByDays { get; } =
        new(
            "nurses-by-days",
            Nurses.CheckDays,
            hints:
            [
                "Every visit now lasts 1, and its hours are what it needs.",
                "The limit is all the hours that the nurses work in one day.",
            ]
        );

    /// <summary>Exercise 7 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Housekeeper { get; } =
        new(
            "housekeeper",
            Housework.Check,
            hints:
            [
                "There is a deadline for each chore, two precedences for the laundry, two bounds on the rising, "
                    + "and two resources: the power, and the housekeeper herself.",
                "The power is a cumulative. She is a disjunctive, over the chores that keep her busy.",
                "A start may be an expression: for the power, the oven is a task that starts at Bake - 5 and lasts 20.",
            ]
        );

    /// <summary>Exercise 8 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<long?> Breaker { get; } =
        new(
            "smallest-breaker",
            CheckBreaker,
            hints:
            [
                "The tasks need 39 kWh in 7 hours, which gives a lower bound. Is it reached?",
                "Make the limit a variable, and minimize it.",
            ]
        );

    /// <summary>What is the least power with which five tasks fit into seven hours?</summary>
    private static string CheckBreaker(long? answer)
    {
        static Solution? Plan(long limit)
        {
            const string starts = "A :: 0..3, B :: 0..4, C :: 0..2, D :: 0..5, E :: 0..4";
            string power = $"cumulative([A, B, C, D, E], [4, 3, 5, 2, 3], [3, 2, 2, 4, 1], {Prose.Plain(limit)})";
            return Models.Judge.Find(Problem.Parse($"{starts}, {power}")).Solution;
        }

        long given = answer ?? 0;
        Unless(given is >= 0 and <= 100, "Give a whole number of kW, from 0 to 100.");
        Unless(Plan(given) is not null, $"With {given} kW there is no schedule.");

        Solution? withLess = Plan(given - 1);
        Unless(withLess is null, $"{given} kW is enough, but so is less:", withLess);
        return $"{given} kW is enough, and {given - 1} is not.";
    }
}
