using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 07.</summary>
internal static class SchedulingQuestions
{
    private const string Reified = "X, Y :: 1..4, B :: 0..1, X < Y <-> B";
    private const string DayLimit = "cumulative([P, Q, R], [1, 1, 1], [6, 5, 5], 16)";
    private const string TwoNurses = "cumulative([P, Q, R], [6, 5, 5], [1, 1, 1], 2)";

    private static readonly PropagationEngine PartsAlone = new() { EdgeFinding = false, Precedences = false };

    public static Question[] All =>
        [
            new(
                "reified-false",
                "A model has X < Y ↔ B, and another constraint makes B = 0. What happens to X and Y?",
                Answer: "X ≥ Y is imposed, and prunes as any other constraint would.",
                Reason: "B is 1 exactly when X < Y. So B = 0 says as much as B = 1 does: that the opposite holds.",
                [
                    new("Nothing: B = 0 switches the comparison off, and X and Y are free.", NotSwitchedOff),
                    new("X > Y is imposed, since that is the comparison the other way round.", EqualIsAllowed),
                    new("Propagation fails, since a constraint of the model has become false.", DoesNotFail),
                ]
            ),
            new(
                "no-compulsory-part",
                "Some tasks share a machine, and none of them has a compulsory part. What follows?",
                Answer: "Compulsory parts cannot prune, and that is all. There may be no schedule.",
                Reason: "A task with a wide window can avoid any one time, but it still needs room somewhere.",
                [
                    new("There is a schedule, since each task can always step out of another's way.", NoSchedule),
                    new("No start can be removed before the search has placed one of the tasks.", EdgesPrune),
                ]
            ),
            new(
                "days-are-a-relaxation",
                "The nurses are modelled by days, with only a limit on each day's hours. Which answer can you trust?",
                Answer: "Only \"no solution\", since every real timetable also gives a plan by days.",
                Reason: "A relaxation keeps every solution and may add some. Its plans must still be checked.",
                [
                    new("Both, since a day's visits can be shared out whenever their hours add up.", CannotShareOut),
                    new("Only a plan that it finds, since a coarser model may overlook a real timetable.", MissesNone),
                ]
            ),
        ];

    private static Counterexample NotSwitchedOff()
    {
        Propagation left = Inference.Engine.Propagate(Problem.Parse($"{Reified}, B = 0, X <= 2"));
        string reply =
            "Let X be at most 2. Then Y loses 3 and 4, which would make X < Y true. Only B → X < Y is a switch.";
        return new(reply, left, Refutes: left["Y"].Max == 2);
    }

    private static Counterexample EqualIsAllowed()
    {
        Result found = Models.Judge.Find(Problem.Parse($"{Reified}, B = 0, X = Y"));
        string reply = "X < Y is false when the two are equal as well, so this is a solution.";
        return new(reply, found, Refutes: found.Solution is not null);
    }

    private static Counterexample DoesNotFail()
    {
        Result all = Models.Judge.All(Problem.Parse($"{Reified}, B = 0"));
        string reply =
            $"The model requires the equivalence, and not X < Y itself. It has {all.Count} solutions with B = 0.";
        return new(reply, all, Refutes: all.Count > 0);
    }

    private static Counterexample NoSchedule()
    {
        Problem problem = Problem.Parse("A, B, C :: 0..3, disjunctive([A, B, C], [3, 3, 3])");
        Propagation left = PartsAlone.Propagate(problem);
        Result count = Models.Judge.Count(problem);
        string reply = "Each of these three can run from 0 to 3, or from 3 to 6. But they take 9 in all, and have 6.";
        return new(reply, Show.SideBySide(left, count), Refutes: IsIdle(left) && count.Count == 0);
    }

    private static Counterexample EdgesPrune()
    {
        Problem problem = Problem.Parse("A, B :: 0..3, C :: 0..9, disjunctive([A, B, C], [3, 3, 2])");
        Propagation left = new PropagationEngine { Precedences = false }.Propagate(problem);
        string reply =
            $"In either order, A and B fill the time up to 6. Edge finding starts C at {left["C"].Min} or later.";
        return new(reply, left, Refutes: IsIdle(PartsAlone.Propagate(problem)) && left["C"].Min == 6);
    }

    private static Counterexample CannotShareOut()
    {
        Result byDays = Models.Judge.Find(Problem.Parse($"P, Q, R :: [1], {DayLimit}"));
        Result byHours = Models.Judge.Find(Problem.Parse($"P :: 0..2, Q, R :: 0..3, {TwoNurses}"));
        string reply =
            "Visits of 6, 5 and 5 hours add up to two nurses' 16, but no nurse has time for two of them. "
            + "Here is that one day, by days and by hours.";
        bool disagree = byDays.Solution is not null && byHours.Solution is null;
        return new(reply, Show.SideBySide(byDays, byHours), Refutes: disagree);
    }

    private static Counterexample MissesNone()
    {
        string timetables = $"P :: [0..2, 8..10], Q, R :: [0..3, 8..11], {TwoNurses}";
        Result byHours = Models.Judge.All(Problem.Parse(timetables));
        Result byDays = Models.Judge.All(Problem.Parse($"P, Q, R :: 1..2, {DayLimit}"));
        HashSet<string> real = [.. byHours.Solutions.Select(plan => Prose.Commas(plan.World.Select(DayOf)))];
        HashSet<string> planned = [.. byDays.Solutions.Select(plan => Prose.Commas(plan.World))];
        string reply =
            $"It is the other way round. Visits of 6, 5 and 5 hours have {byHours.Count} timetables over two "
            + $"days, and all fall under {real.Count} of these {planned.Count} plans. The rest cannot be worked.";
        return new(reply, byDays, Refutes: real.IsProperSubsetOf(planned));
    }

    private static int DayOf(int hour) => 1 + (hour / 8);

    private static bool IsIdle(Propagation left) => !left.Failed && !left.Events.OfType<Pruned>().Any();
}
