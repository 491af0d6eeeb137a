using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 06.</summary>
public static class GlobalConstraintExercises
{
    private const string Lecture =
        "A :: [1, 3, 5], B, D, F :: [3, 5, 6], C :: [1, 2, 4, 6], E :: 2..5, alldifferent([A, B, C, D, E, F])";

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Sum.Id, HallSet.Id, AllDifferent.Id, Rota.Id, Element.Id, Square.Id);

    /// <summary>Exercise 1 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<Func<Store, Variable, Variable, Variable, bool>> Sum { get; } =
        new(
            "sum-propagator",
            CheckSum,
            hints:
            [
                "Z lies between Min(x) + Min(y) and Max(x) + Max(y).",
                "X is Z − Y, so it is at least Min(z) − Max(y). There are six such rules; join them with &&.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfAPropagator,
        };

    /// <summary>Write the bounds propagator of X + Y = Z.</summary>
    private static string CheckSum(Func<Store, Variable, Variable, Variable, bool> answer)
    {
        string shown = PropagatorTrials.Check(
            ["X", "Y", "Z"],
            meaning: x => x[0] + x[1] == x[2],
            Inference.BoundsConsistency,
            (store, x) => answer(store, x[0], x[1], x[2])
        );

        var pyramid = new Problem();
        void RequireSum(Variable x, Variable y, Variable z) =>
            pyramid.Require(Constraints.Propagated(x + y == z, Wake.Bounds, store => answer(store, x, y, z)));

        Variable[] brick = [.. "ABCDEF".Select(name => pyramid.Variable($"{name}", 1, 12))];
        RequireSum(brick[0], brick[1], brick[3]);
        RequireSum(brick[1], brick[2], brick[4]);
        RequireSum(brick[3], brick[4], brick[5]);
        Result result = Models.Judge.Count(pyramid);
        string failures = Prose.Count(result.Statistics.Failures, "failure");
        return $"{shown} With it, the real engine finds the {result} of a pyramid of sums, with {failures}.";
    }

    /// <summary>Exercise 2 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<string> HallSet { get; } =
        new("hall-set", CheckHallSet, hints: ["Look for variables whose domains are alike."]);

    /// <summary>Find a Hall set that prunes, in lecture C's alldifferent.</summary>
    private static string CheckHallSet(string answer)
    {
        Problem problem = Problem.Parse(Lecture);
        Variable[] set = [.. VariableReader.Variables(answer, problem).Distinct()];
        Unless(set is not [], "The empty set prunes nothing.");

        Value[] values = [.. set.SelectMany(x => x.Domain).Distinct().OrderBy(value => value.Number)];
        Unless(
            values.Length == set.Length,
            $"Between them they have {Prose.Count(values.Length, "value")}, {Prose.List(values)}, "
                + $"for {Prose.Count(set.Length, "variable")}. A Hall set has just as many."
        );

        bool leavesOthers = set.Length < problem.Variables.Count;
        Unless(leavesOthers, "That is a Hall set, but it leaves no other variable to prune. Find a smaller one.");
        return $"They use up {Prose.List(values)}, so no other variable can have those.";
    }

    /// <summary>Exercise 2 of notebook 06, second part. Pass your answer to its Check.</summary>
    public static Exercise<string> AllDifferent { get; } =
        new(
            "alldifferent-domains",
            CheckAllDifferent,
            hints:
            [
                "Remove your Hall set's values from the other variables.",
                "That leaves one variable with a single value: another Hall set.",
            ]
        );

    /// <summary>Which domains does GAC leave of lecture C's alldifferent?</summary>
    private static string CheckAllDifferent(string answer) =>
        Predictions.Domains(answer, Inference.GeneralizedArcConsistency.Propagate(Problem.Parse(Lecture)));

    /// <summary>Exercise 3 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Rota { get; } =
        new(
            "rota",
            CheckRota,
            hints:
            [
                "One gcc([Mon, …], [early, late, off], [lows], [highs]) says all three counts.",
                "For each two days in a row: Mon = late -> Tue != early.",
            ]
        );

    /// <summary>Model a week of shifts.</summary>
    private static string CheckRota(Problem answer)
    {
        const string days = "[Mon, Tue, Wed, Thu, Fri]";
        const string rest =
            "(Mon = late -> Tue != early) and (Tue = late -> Wed != early) "
            + "and (Wed = late -> Thu != early) and (Thu = late -> Fri != early)";
        int count = Models
            .Same(
                answer,
                "Mon, Tue, Wed, Thu, Fri :: [early, late, off]",
                ("two or three days are early", $"gcc({days}, [early], [2], [3])"),
                ("one or two days are late", $"gcc({days}, [late], [1], [2])"),
                ("exactly one day is off", $"occurrences(off, {days}, 1)"),
                ("a late day is never followed by an early one", rest)
            )
            .Count;
        return $"Your model has exactly the {count} weeks that the rules allow.";
    }

    /// <summary>Exercise 4 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<string> Element { get; } =
        new(
            "element-domains",
            CheckElement,
            hints:
            [
                "Start with element alone: "
                    + "which positions have an item that V can take, and which values of V are at such a position?",
                "Then I > V moves the bounds, which wakes element again.",
            ]
        );

    /// <summary>Which domains does GAC leave of an element and a comparison?</summary>
    private static string CheckElement(string answer)
    {
        Problem problem = Problem.Parse("I :: 2..5, V :: 1..5, element(I, [1, 4, 2, 3, 6], V), I > V");
        return Predictions.Domains(answer, Inference.GeneralizedArcConsistency.Propagate(problem));
    }

    /// <summary>Exercise 5 of notebook 06. Pass your answer to its Check.</summary>
    public static Exercise<Func<Store, Variable, Variable, bool>> Square { get; } =
        new(
            "square-propagator",
            CheckSquare,
            hints:
            [
                "First remove each value v of x for which y lacks v * v.",
                "Then remove each value w of y for which no value of x is left with that square. "
                    + "store.Values(x).Any(…) will do.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfAPropagator,
        };

    /// <summary>Write a propagator of X² = Y that reaches GAC.</summary>
    private static string CheckSquare(Func<Store, Variable, Variable, bool> answer)
    {
        return PropagatorTrials.Check(
            ["X", "Y"],
            meaning: x => x[0] * x[0] == x[1],
            Inference.GeneralizedArcConsistency,
            (store, x) => answer(store, x[0], x[1])
        );
    }
}
