using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 07.</summary>
public static class SchedulingExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Constructive.Id, NoOverlap.Id, CompulsoryParts.Id, EarliestStart.Id, Kitchen.Id, Breaker.Id);

    /// <summary>Exercise 1 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<string> Constructive { get; } = new(
        "constructive-domains",
        answer => Predictions.Domains(answer, Inference.Engine.Propagate(Problem.Parse("A :: 0..9, B :: 4..5, A + 3 <= B or B + 3 <= A"))),
        "Work out what each side would leave of A, if it were the only constraint.",
        "A keeps the union of the two, so it gets a hole. Each value of B works for some side.");

    /// <summary>Exercise 2 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<Func<Store, Variable, Variable, bool>> NoOverlap { get; } = new(
        "no-overlap",
        answer =>
        {
            Trials.Propagator(["A", "B"], x => x[0] + 2 <= x[1] | x[1] + 3 <= x[0], Inference.BoundsConsistency, (store, x) => answer(store, x[0], x[1]));
            return "It reaches bounds consistency on every trial. The engine's own precedence propagator is this, plus a hidden variable to branch on.";
        },
        "A can go first only if store.Min(a) + 2 <= store.Max(b).",
        "If it cannot, B must: then raise the minimum of a, and lower the maximum of b. Likewise the other way round.");

    /// <summary>Exercise 3 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<string> CompulsoryParts { get; } = new(
        "compulsory-domains",
        answer => Predictions.Domains(
            answer, new PropagationEngine { EdgeFinding = false, Precedences = false }.Propagate(Problem.Parse("Start1 :: 3..12, Start2 :: 1..9, cumulative([Start1, Start2], [7, 10], [1, 1], 1)"))),
        "A task's compulsory part runs from its latest start to its earliest end. At first only one of the two has any.",
        "Once the other task has been pushed, it has a compulsory part too.");

    /// <summary>Exercise 4 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<long?> EarliestStart { get; } = new(
        "edge-finding-start",
        answer =>
        {
            Propagation left = Inference.Engine.Propagate(Problem.Parse("P :: 0..20, Q :: 2..8, R :: 3..9, disjunctive([P, Q, R], [6, 4, 3])"));
            long earliest = left["P"].Min;
            Unless(answer == earliest, answer < earliest
                ? $"P cannot start at {answer}. Could all three be done between time 0 and the moment by which Q and R must have ended?"
                : $"Edge finding does not push P as far as {answer}: it moves it just to the earliest time at which Q and R can both be done.");
            return $"All three take longer than Q and R can wait, so P comes last, and starts at {earliest} or later.";
        },
        "Q and R must both have ended by time 12. Add up all three durations.",
        "If P is last, it starts once Q and R are done. They start at 2 at the earliest.");

    /// <summary>Exercise 5 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Kitchen { get; } = new(
        "kitchen",
        answer =>
        {
            Models.Same(
                answer,
                "Chop, Soup, Roast, Tart :: 0..7",
                ("everything ends by time 8", "Chop + 1 <= 8 and Soup + 3 <= 8 and Roast + 4 <= 8 and Tart + 2 <= 8"),
                ("the soup and the roast start only when the chopping is done", "Chop + 1 <= Soup and Chop + 1 <= Roast"),
                ("the roast and the tart share one oven", "disjunctive([Roast, Tart], [4, 2])"),
                ("the power never passes 4 kW", "cumulative([Soup, Roast, Tart], [3, 4, 2], [2, 3, 2], 4)"));
            return $"Your model allows just the right plans, such as {Models.Judge.Find(answer).Solution}.";
        },
        "There is a deadline for each task, two precedences, and two resources.",
        "cumulative([starts], [durations], [needs], limit) is for the power.");

    /// <summary>Exercise 6 of notebook 07. Pass your answer to its Check.</summary>
    public static Exercise<long?> Breaker { get; } = new(
        "smallest-breaker",
        answer =>
        {
            Unless(answer is >= 0 and <= 100, "Give a whole number of kW, from 0 to 100.");
            static Solution? Plan(long? limit) => Models.Judge.Find(Problem.Parse(
                $"A :: 0..3, B :: 0..4, C :: 0..2, D :: 0..5, E :: 0..4, cumulative([A, B, C, D, E], [4, 3, 5, 2, 3], [3, 2, 2, 4, 1], {Prose.Plain(limit ?? 0)})")).Solution;
            Unless(Plan(answer) is not null, $"With {answer} kW there is no schedule.");
            Unless(Plan(answer - 1) is null, $"{answer} kW is enough, but so is less:", Plan(answer - 1));
            return $"{answer} kW is enough, and {answer - 1} is not.";
        },
        "The tasks need 39 kWh in 7 hours, which gives a lower bound. Is it reached?",
        "Make the limit a variable, and minimize it.");
}
