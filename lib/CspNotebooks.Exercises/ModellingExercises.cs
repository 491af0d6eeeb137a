using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 01.</summary>
public static class ModellingExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress =>
        Scoreboard.Of(
            Worlds.Id,
            Extension.Id,
            Attacks.Id,
            SmallSudoku.Id,
            MagicSquare.Id,
            DeliveryRobot.Id,
            Talks.Id,
            Diagnosis.Id
        );

    /// <summary>Exercise 1 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<long?> Worlds { get; } =
        new(
            "worlds",
            CheckWorlds,
            hints:
            [
                "There are four variables. How many values has each?",
                "Constraints tell models from other worlds, but they do not change the number of worlds.",
            ]
        );

    /// <summary>How many worlds has a set menu?</summary>
    private static string CheckWorlds(long? answer)
    {
        Problem menu = Problem.Parse(
            "Starter :: 1..3, Main :: 1..5, Dessert :: 1..4, Coffee :: 0..1, Main = 1 -> Dessert != 1"
        );
        long sumOfSizes = menu.Variables.Sum(variable => variable.Domain.Size);
        Result models = Models.Judge.Count(menu);
        Predictions.Number(
            answer ?? 0,
            menu.WorldCount,
            "A world gives every variable one value, and each choice is free of the others.",
            (
                sumOfSizes,
                "You added the sizes of the domains. Each starter goes with each main course, so they multiply."
            ),
            (models.Found, "That is the number of models. A world need not satisfy the constraints."),
            (menu.WorldCount / 2, "You left out the coffee: a boolean has two values.")
        );
        return "The sizes multiply. The constraint plays no part in that: "
            + $"it leaves {models.Count} of the worlds as models.";
    }

    /// <summary>Exercise 2 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<int[][]> Extension { get; } =
        new(
            "extension",
            CheckExtension,
            hints: ["Take A = 1 and try each larger B. Then A = 2.", "C is the sum, and it must stay within 1..5."]
        )
        {
            Reader = text => NumberReader.Rows(text, "A", "B", "C"),
        };

    /// <summary>Write a constraint as the table of its allowed rows.</summary>
    private static string CheckExtension(int[][] answer)
    {
        Constraint constraint = Problem.Parse("A, B, C :: 1..5\nA + B = C and A < B").Constraints[0];
        NumberReader.CheckWidth(answer, "A", "B", "C");
        foreach (int[] row in answer)
        {
            string yours = $"Your row ({Prose.Commas(row)})";
            Unless(row.All(value => value is >= 1 and <= 5), $"{yours} has a value outside 1..5.");
            bool allowed = constraint.Allows([.. row.Select(value => (Value)value)]);
            Unless(allowed, $"{yours} does not satisfy {constraint}.");
        }

        bool IsGiven(int[] tuple) => answer.Any(row => row.SequenceEqual(tuple));
        int[][] missing = [.. constraint.Tuples(allowed: true).Where(tuple => !IsGiven(tuple))];
        if (missing is [var first, ..])
        {
            string rows = Prose.Count(missing.Length, "row");
            throw new WrongAnswerException(
                $"None of your rows is wrong, but {rows} must be added. Look again at A = {first[0]}."
            );
        }

        return "The table and the formula are the same constraint.";
    }

    /// <summary>Exercise 3 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<Func<int, int, int, int, bool>> Attacks { get; } =
        new(
            "attacks",
            CheckAttacks,
            hints:
            [
                "There are three ways to attack: along a column, a row or a diagonal.",
                "On a diagonal, the columns differ by as much as the rows do. Math.Abs covers both directions.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfAttacks,
        };

    /// <summary>Write the test that two queens on different squares attack each other.</summary>
    private static string CheckAttacks(Func<int, int, int, int, bool> answer)
    {
        // The squares nearest to the corner come first, so that a mistake shows on small numbers.
        var board = Enumerable.Range(0, 64).Select(i => new Square(Column: (i / 8) + 1, Row: (i % 8) + 1));
        Square[] squares = [.. board.OrderBy(square => Math.Max(square.Column, square.Row))];
        foreach (var (i, square) in squares.Index())
        {
            foreach (Square earlier in squares[..i])
            {
                TrySquares(answer, earlier, square);
                TrySquares(answer, square, earlier);
            }
        }

        var queens = new Problem();
        Variable<int>[] columns = [.. Enumerable.Range(1, 8).Select(column => queens.Variable($"X{column}", 1, 8))];
        foreach (var (a, b) in Combinations.Pairs(columns))
        {
            queens.Require(a, b, (rowOfA, rowOfB) => !answer(a.Index + 1, rowOfA, b.Index + 1, rowOfB));
        }

        return "It is right on every pair of squares. "
            + $"With it as the only constraint, the solver finds {Models.Judge.Count(queens)} for 8 queens.";
    }

    private static void TrySquares(Func<int, int, int, int, bool> answer, Square a, Square b)
    {
        string call = $"Attacks({a.Column}, {a.Row}, {b.Column}, {b.Row})";
        bool said = Trials.Call(call, () => answer(a.Column, a.Row, b.Column, b.Row));
        if (SharedLine(a, b) is { } line)
        {
            Unless(said, $"{call} gave false, but those squares share a {line}.");
        }
        else
        {
            Unless(!said, $"{call} gave true, but those squares share no line.");
        }
    }

    private static string? SharedLine(Square a, Square b) =>
        (Math.Abs(a.Column - b.Column), Math.Abs(a.Row - b.Row)) switch
        {
            (0, _) => "column",
            (_, 0) => "row",
            var (across, up) when across == up => "diagonal",
            _ => null,
        };

    private readonly record struct Square(int Column, int Row);

    /// <summary>Exercise 4 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<Problem> SmallSudoku { get; } =
        new(
            "small-sudoku",
            CheckSmallSudoku,
            hints:
            [
                "There are twelve groups of four cells: four rows, four columns and four boxes.",
                "One loop can do the rows and the columns. A box starts at row 0 or 2, and at column 0 or 2.",
            ]
        );

    /// <summary>Model the rules of a Sudoku of four rows.</summary>
    private static string CheckSmallSudoku(Problem answer)
    {
        Square[] squares = [.. Enumerable.Range(0, 16).Select(i => new Square(Column: (i % 4) + 1, Row: (i / 4) + 1))];
        static string NamesOf(IEnumerable<Square> some) => Prose.Commas(some.Select(at => $"r{at.Row}c{at.Column}"));

        var rows = squares.GroupBy(at => $"row {at.Row}");
        var columns = squares.GroupBy(at => $"column {at.Column}");
        var boxes = squares.GroupBy(BoxOf);
        List<(string Words, string Notation)> rules = [];
        foreach (var group in rows.Concat(columns).Concat(boxes))
        {
            rules.Add(($"no digit repeats in {group.Key}", $"alldifferent([{NamesOf(group)}])"));
        }

        ModelMatch match = Models.Same(answer, $"{NamesOf(squares)} :: 1..4", [.. rules]);
        return $"Your model has exactly the {match.Count} full grids. A puzzle gives digits until only one is left.";
    }

    private static string BoxOf(Square square)
    {
        string band = square.Row <= 2 ? "top" : "bottom";
        string side = square.Column <= 2 ? "left" : "right";
        return $"the {band} {side} box";
    }

    /// <summary>Exercise 5 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<Problem> MagicSquare { get; } =
        new(
            "magic-square",
            CheckMagicSquare,
            hints:
            [
                "There are eight lines: three rows, three columns and two diagonals.",
                "AllDifferent(cell) takes the whole array. The first row is cell[0] + cell[1] + cell[2] == 15.",
            ]
        );

    /// <summary>Model the magic square of the numbers 1 to 9.</summary>
    private static string CheckMagicSquare(Problem answer)
    {
        string[] rows = ["A + B + C", "D + E + F", "G + H + I"];
        string[] columns = ["A + D + G", "B + E + H", "C + F + I"];
        string[] diagonals = ["A + E + I", "C + E + G"];
        var sums = rows.Concat(columns).Concat(diagonals).Select(sum => ($"{sum} is 15", $"{sum} = 15"));
        ModelMatch match = Models.Same(
            answer,
            "A, B, C, D, E, F, G, H, I :: 1..9",
            [("each number is used once", "alldifferent([A, B, C, D, E, F, G, H, I])"), .. sums]
        );
        string praise = $"Your model has all {match.Count} magic squares, which are one square turned and mirrored.";
        if (match.IsProved)
        {
            return praise;
        }

        return $"{praise} It rejects each near miss that was tried, but it is too slow to search in full: "
            + "a lambda on many cells prunes nothing until nearly all have values. A constraint for each line would.";
    }

    /// <summary>Exercise 6 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<Problem> DeliveryRobot { get; } =
        new(
            "delivery-robot",
            CheckDeliveryRobot,
            hints:
            [
                "An earlier activity has a smaller time. Two activities may share a time, unless a rule forbids it.",
                "The rule on E becomes four constraints, and the rule on B's company three. Write ≠ as !=.",
            ]
        );

    /// <summary>Model the five activities of lecture D's delivery robot.</summary>
    private static string CheckDeliveryRobot(Problem answer)
    {
        Models.Same(
            answer,
            "A, B, C, D, E :: 1..4",
            ("B is not at time 3", "B != 3"),
            ("C is not at time 2", "C != 2"),
            ("A and D happen together", "A = D"),
            ("C is earlier than D", "C < D"),
            ("E is earlier than every other activity", "E < A and E < B and E < C and E < D"),
            ("B shares its time with none of A, C and D", "B != A and B != C and B != D")
        );
        return $"Your model allows just the plan that the rules allow: {Models.Judge.Find(answer).Solution}.";
    }

    /// <summary>Exercise 7 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Talks { get; } =
        new(
            "talks",
            CheckTalks,
            hints:
            [
                "One rule is easy to overlook, because the story only implies it: there is one room.",
                "The notation has alldifferent([…]), abs(…), or, and -> for \"if … then\".",
            ]
        );

    /// <summary>Model a programme of five talks in one room.</summary>
    private static string CheckTalks(Problem answer)
    {
        int count = Models
            .Same(
                answer,
                "Logic, Games, Robots, Vision, Ethics :: 1..5",
                ("no two talks share a slot", "alldifferent([Logic, Games, Robots, Vision, Ethics])"),
                ("Logic comes before Games", "Logic < Games"),
                ("Robots and Vision are back to back, in either order", "abs(Robots - Vision) = 1"),
                ("Ethics is first or last", "Ethics = 1 or Ethics = 5"),
                ("if Ethics is first, Games is last", "Ethics = 1 -> Games = 5")
            )
            .Count;
        return $"Your model has exactly the {count} programmes that the rules allow.";
    }

    /// <summary>Exercise 8 of notebook 01. Pass your answer to its Check.</summary>
    public static Exercise<string> Diagnosis { get; } =
        new(
            "diagnosis",
            CheckDiagnosis,
            hints:
            [
                "A dark light proves little: the bulb, the breaker or the supply could be to blame.",
                "When would a light that is on surprise you?",
            ]
        );

    /// <summary>Find observations that prove the first switch faulty.</summary>
    private static string CheckDiagnosis(string answer)
    {
        string[] observable = ["Position1", "Position2", "Lit1", "Lit2"];
        Problem circuit = Problems.Circuit();
        foreach (var (variable, value) in ValueReader.Assignments(answer, circuit))
        {
            Unless(
                observable.Contains(variable.Name),
                $"You cannot see {variable}. You can see {Prose.List(observable)}."
            );
            circuit.Require(variable == Term.Of(value));
        }

        bool possible = Models.Judge.Exists(circuit).Holds == true;
        Unless(possible, "No model has those observations, so nobody could ever make them.");

        Solution? doubt = Models.Judge.TrueInAllModels(circuit, circuit["Switch1"] != "ok").Witness;
        Unless(doubt is null, "This model explains your observations with a switch that is ok:", doubt);
        return "In every model with those observations, the first switch is faulty.";
    }
}
