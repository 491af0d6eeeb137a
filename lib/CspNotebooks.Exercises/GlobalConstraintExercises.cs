using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 06.</summary>
public static class GlobalConstraintExercises
{
    private const string Lecture = "A :: [1, 3, 5], B, D, F :: [3, 5, 6], C :: [1, 2, 4, 6], E :: 2..5, alldifferent([A, B, C, D, E, F])";

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Sum.Id, HallSet.Id, AllDifferent.Id, Rota.Id, Element.Id, Square.Id);

    /// <summary>Exercise 2 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<string> HallSet { get; } = new(
        "hall-set",
        answer =>
        {
            Problem problem = Problem.Parse(Lecture);
            Variable[] set = [.. Predictions.Variables(answer, problem).Distinct()];
            Value[] values = [.. set.SelectMany(x => x.Domain).Distinct().OrderBy(value => value.Number)];
            Unless(values.Length == set.Length, $"Between them they have {Prose.Count(values.Length, "value")}, {Prose.List(values)}, for {Prose.Count(set.Length, "variable")}. A Hall set has just as many.");
            Unless(set.Length < problem.Variables.Count, "That is a Hall set, but it leaves no other variable to prune. Find a smaller one.");
            return $"They use up {Prose.List(values)}, so no other variable can have those.";
        },
        "Look for variables whose domains are alike.");

    /// <summary>Exercise 3 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<string> AllDifferent { get; } = new(
        "alldifferent-domains",
        answer => Predictions.Domains(answer, Inference.GeneralizedArcConsistency.Propagate(Problem.Parse(Lecture))),
        "Remove your Hall set's values from the other variables.",
        "That leaves one variable with a single value: another Hall set.");

    /// <summary>Exercise 5 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<string> Element { get; } = new(
        "element-domains",
        answer => Predictions.Domains(answer, Inference.GeneralizedArcConsistency.Propagate(Problem.Parse("I :: 2..5, V :: 1..5, element(I, [1, 4, 2, 3, 6], V), I > V"))),
        "Start with element alone: which positions have an item that V can take, and which values of V are at such a position?",
        "Then I > V moves the bounds, which wakes element again.");

    /// <summary>Exercise 1 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<Func<Store, Variable, Variable, Variable, bool>> Sum { get; } = new(
        "sum-propagator",
        answer =>
        {
            Trials.Propagator(["X", "Y", "Z"], x => x[0] + x[1] == x[2], Inference.BoundsConsistency, (store, x) => answer(store, x[0], x[1], x[2]));
            var pyramid = new Problem();
            Variable[] brick = [.. "ABCDEF".Select(name => pyramid.Variable($"{name}", 1, 12))];
            foreach (var (x, y, z) in new[] { (0, 1, 3), (1, 2, 4), (3, 4, 5) }.Select(sum => (brick[sum.Item1], brick[sum.Item2], brick[sum.Item3])))
            {
                pyramid.Require(Constraints.Propagated(x + y == z, Wake.Bounds, store => answer(store, x, y, z)));
            }

            Result result = Models.Judge.Count(pyramid);
            return $"It reaches bounds consistency on every trial. With it, the real engine finds the {result} of a pyramid of sums, with {Prose.Count(result.Statistics.Failures, "failure")}.";
        },
        "Z lies between Min(x) + Min(y) and Max(x) + Max(y).",
        "X is Z − Y, so it is at least Min(z) − Max(y). There are six such rules; join them with &&.");

    /// <summary>Exercise 6 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<Func<Store, Variable, Variable, bool>> Square { get; } = new(
        "square-propagator",
        answer =>
        {
            Trials.Propagator(["X", "Y"], x => x[0] * x[0] == x[1], Inference.GeneralizedArcConsistency, (store, x) => answer(store, x[0], x[1]));
            return "It reaches GAC on every trial.";
        },
        "First remove each value v of x for which y lacks v * v.",
        "Then remove each value w of y for which no value of x is left with that square. store.Values(x).Any(…) will do.");

    /// <summary>Exercise 4 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Rota { get; } = new(
        "rota",
        answer =>
        {
            const string days = "[Mon, Tue, Wed, Thu, Fri]";
            int count = Models.Same(
                answer,
                "Mon, Tue, Wed, Thu, Fri :: [early, late, off]",
                ("two or three days are early", $"gcc({days}, [early], [2], [3])"),
                ("one or two days are late", $"gcc({days}, [late], [1], [2])"),
                ("exactly one day is off", $"occurrences(off, {days}, 1)"),
                ("a late day is never followed by an early one", "(Mon = late -> Tue != early) and (Tue = late -> Wed != early) and (Wed = late -> Thu != early) and (Thu = late -> Fri != early)"));
            return $"Your model has exactly the {count} weeks that the rules allow.";
        },
        "One gcc([Mon, …], [early, late, off], [lows], [highs]) says all three counts.",
        "For each two days in a row: Mon = late -> Tue != early.");
}
