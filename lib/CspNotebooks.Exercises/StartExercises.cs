using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The exercise of notebook 00.</summary>
public static class StartExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Ages.Id);

    /// <summary>Exercise 1 of notebook 00. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Ages { get; } =
        new(
            "ages",
            CheckAges,
            hints:
            [
                "Each sentence becomes one call of sisters.Require(…).",
                "Equality is written ==, as in sisters.Require(ada == 2 * bea);",
            ]
        );

    /// <summary>Model the ages of three sisters.</summary>
    private static string CheckAges(Problem answer)
    {
        Models.Same(
            answer,
            "Ada, Bea, Cleo :: 1..12",
            ("Ada is twice as old as Bea", "Ada = 2 * Bea"),
            ("Cleo is three years younger than Ada", "Cleo = Ada - 3"),
            ("the ages add up to 22", "Ada + Bea + Cleo = 22")
        );
        Solution? ages = Models.Judge.Find(answer).Solution;
        return $"Your model says just what the story says, and the solver finds {ages}.";
    }
}
