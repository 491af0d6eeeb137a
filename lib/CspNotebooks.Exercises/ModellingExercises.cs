using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 01.</summary>
public static class ModellingExercises
{
    private static readonly string[] Observable = ["Position1", "Position2", "Lit1", "Lit2"];
    private static readonly string[] MagicLines = ["A B C", "D E F", "G H I", "A D G", "B E H", "C F I", "A E I", "C E G"];

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Worlds.Id, Extension.Id, Attacks.Id, MagicSquare.Id, Talks.Id, Diagnosis.Id);

    /// <summary>Exercise 1 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<long?> Worlds { get; } = new(
        "worlds",
        answer =>
        {
            Problem menu = Problem.Parse("Starter :: 1..3, Main :: 1..5, Dessert :: 1..4, Coffee :: 0..1, Main = 1 -> Dessert != 1");
            Predictions.Number(
                answer ?? 0,
                menu.WorldCount,
                "A world gives every variable one value, and each choice is free of the others.",
                (menu.Variables.Sum(variable => variable.Domain.Size), "You added the sizes of the domains. Each starter goes with each main course, so they multiply."),
                (Models.Judge.Count(menu).Found, "That is the number of models. A world need not satisfy the constraints."),
                (menu.WorldCount / 2, "You left out the coffee: a boolean has two values."));
            return $"The sizes multiply. The constraint plays no part in that: it leaves {Models.Judge.Count(menu).Count} of the worlds as models.";
        },
        "There are four variables. How many values has each?",
        "Constraints tell models from other worlds, but they do not change the number of worlds.");

    /// <summary>Exercise 2 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<int[][]> Extension { get; } = new(
        "extension",
        answer =>
        {
            Constraint constraint = Problem.Parse("A, B, C :: 1..5\nA + B = C and A < B").Constraints[0];
            foreach (int[] row in answer)
            {
                Unless(constraint.Allows([.. row.Select(value => (Value)value)]), $"Your row ({string.Join(", ", row)}) does not satisfy {constraint}.");
            }

            int[][] missing = [.. constraint.Tuples(allowed: true).Where(tuple => !answer.Any(row => row.SequenceEqual(tuple)))];
            return missing is [var first, ..]
                ? throw new WrongAnswerException($"Your rows are allowed, but {Prose.Count(missing.Length, "row")} must be added. Look again at A = {first[0]}.")
                : "The table and the formula are the same constraint.";
        },
        "Take A = 1 and try each larger B. Then A = 2.",
        "C is the sum, and it must stay within 1..5.");

    /// <summary>Exercise 5 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Talks { get; } = new(
        "talks",
        answer =>
        {
            int count = Models.Same(
                answer,
                "Logic, Games, Robots, Vision, Ethics :: 1..5",
                ("no two talks share a slot", "alldifferent([Logic, Games, Robots, Vision, Ethics])"),
                ("Logic comes before Games", "Logic < Games"),
                ("Robots and Vision are back to back, in either order", "abs(Robots - Vision) = 1"),
                ("Ethics is first or last", "Ethics = 1 or Ethics = 5"),
                ("if Ethics is first, Games is last", "Ethics = 1 -> Games = 5"));
            return $"Your model has exactly the {count} programmes that the rules allow.";
        },
        "One rule is easy to overlook, because the story only implies it: there is one room.",
        "The notation has alldifferent([…]), abs(…), or, and -> for \"if … then\".");

    /// <summary>Exercise 4 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<Problem> MagicSquare { get; } = new(
        "magic-square",
        answer =>
        {
            int count = Models.Same(
                answer,
                "A, B, C, D, E, F, G, H, I :: 1..9",
                [("each number is used once", "alldifferent([A, B, C, D, E, F, G, H, I])"), .. MagicLines.Select(line => line.Replace(" ", " + ")).Select(sum => ($"{sum} is 15", $"{sum} = 15"))]);
            return $"Your model has all {count} magic squares, which are one square turned and mirrored.";
        },
        "There are eight lines: three rows, three columns and two diagonals.",
        "AllDifferent(cell) takes the whole array. The first row is cell[0] + cell[1] + cell[2] == 15.");

    /// <summary>Exercise 3 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<Func<int, int, int, int, bool>> Attacks { get; } = new(
        "attacks",
        answer =>
        {
            (int Column, int Row)[] squares = [.. Enumerable.Range(0, 64).Select(i => (Column: (i / 8) + 1, Row: (i % 8) + 1)).OrderBy(square => Math.Max(square.Column, square.Row))];
            foreach (var (a, b) in squares.SelectMany((a, i) => squares.Take(i).SelectMany(b => new[] { (b, a), (a, b) })))
            {
                string? line = a.Column == b.Column ? "column" : a.Row == b.Row ? "row" : Math.Abs(a.Column - b.Column) == Math.Abs(a.Row - b.Row) ? "diagonal" : null;
                string call = $"Attacks({a.Column}, {a.Row}, {b.Column}, {b.Row})";
                Unless(
                    Trials.Call(call, () => answer(a.Column, a.Row, b.Column, b.Row)) == line is not null,
                    line is null ? $"{call} gave true, but those squares share no line." : $"{call} gave false, but those squares share a {line}.");
            }

            var queens = new Problem();
            Variable<int>[] x = [.. Enumerable.Range(1, 8).Select(i => queens.Variable($"X{i}", 1, 8))];
            foreach (var (a, b) in x.SelectMany(a => x.Skip(a.Index + 1).Select(b => (a, b))))
            {
                queens.Require(a, b, (p, q) => !answer(a.Index + 1, p, b.Index + 1, q));
            }

            return $"It is right on every pair of squares. With it as the only constraint, the solver finds {Models.Judge.Count(queens)} for 8 queens.";
        },
        "There are three ways to attack: along a column, a row or a diagonal.",
        "On a diagonal, the columns differ by as much as the rows do. Math.Abs covers both directions.");

    /// <summary>Exercise 6 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<string> Diagnosis { get; } = new(
        "diagnosis",
        answer =>
        {
            Problem circuit = Problems.Circuit();
            foreach (var (variable, value) in Predictions.Assignments(answer, circuit))
            {
                Unless(Observable.Contains(variable.Name), $"You cannot see {variable}. You can see {Prose.List(Observable)}.");
                circuit.Require(variable == Term.Of(value));
            }

            Unless(Models.Judge.Exists(circuit).Holds == true, "No model has those observations, so nobody could ever make them.");
            Solution? doubt = Models.Judge.TrueInAllModels(circuit, circuit["Switch1"] != "ok").Witness;
            Unless(doubt is null, "This model explains your observations with a switch that is ok:", doubt);
            return "In every model with those observations, the first switch is faulty.";
        },
        "A dark light proves little: the bulb, the breaker or the supply could be to blame.",
        "When would a light that is on surprise you?");
}
