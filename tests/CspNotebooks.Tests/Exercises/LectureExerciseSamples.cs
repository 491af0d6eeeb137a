using CspNotebooks.Exercises;
using static CspNotebooks.Tests.Samples;

namespace CspNotebooks.Tests;

/// <summary>Answers to the exercises that notebooks 01 and 03 take from lectures A and D.</summary>
internal static class LectureExerciseSamples
{
    private const string AfterForwardChecking = "X3 :: [green, blue], X4 :: [green], X5 :: [green, blue]";
    private const string AfterPartial = "X3 :: [blue], X4 :: [green], X5 :: [green, blue]";
    private const string AfterFull = "X3 :: [blue], X4 :: [green], X5 :: [blue]";

    public static IEnumerable<Samples> All() => [Robot(), Sudoku(), PartialLookAhead(), FullLookAhead()];

    private static Samples<Problem> Robot()
    {
        const string activities = "A, B, C, D, E :: 1..4";
        const string withoutE = $"{activities}, B != 3, C != 2, A = D, C < D, alldifferent([B, C, D])";
        return For(ModellingExercises.DeliveryRobot)
            .RightText($"{withoutE}, E < min(B, C)", "A = 4, B = 2, C = 3, D = 4, E = 1")
            .Right(Problems.DeliveryRobot())
            .WrongText($"{withoutE}, E <= min(B, C)", "breaks this rule: E is earlier than every other activity")
            .WrongText($"{withoutE}, E < min(B, C), A != D", "your model rejects it, because of A ≠ D")
            .WrongText($"{activities}, A = 4, B = 2, C = 3, D = 4, E = 1", "in place of a rule");
    }

    private static Samples<Problem> Sudoku()
    {
        static bool InLine(int a, int b) => a / 4 == b / 4 || a % 4 == b % 4;
        static bool InBox(int a, int b) => a / 8 == b / 8 && a % 4 / 2 == b % 4 / 2;
        static bool OnDiagonal(int a, int b) => a % 5 == 0 && b % 5 == 0;

        return For(ModellingExercises.SmallSudoku)
            .Right(Grid((a, b) => InLine(a, b) || InBox(a, b)), "288 full grids")
            .Wrong(Grid(InLine), "box.")
            .Wrong(Grid((a, b) => a / 4 == b / 4 || InBox(a, b)), "no digit repeats in column")
            .Wrong(Grid((a, b) => InLine(a, b) || InBox(a, b) || OnDiagonal(a, b)), "your model rejects it");
    }

    /// <summary>Sixteen cells, numbered row by row from 0, with a ≠ for each pair that must differ.</summary>
    private static Problem Grid(Func<int, int, bool> mustDiffer)
    {
        var grid = new Problem();
        for (int cell = 0; cell < 16; cell++)
        {
            Variable latest = grid.Variable($"r{(cell / 4) + 1}c{(cell % 4) + 1}", 1, 4);
            foreach (Variable earlier in grid.Variables.Take(cell).Where(x => mustDiffer(x.Index, cell)))
            {
                grid.Require(earlier != latest);
            }
        }

        return grid;
    }

    private static Samples<string> PartialLookAhead() =>
        For(PropagationExercises.PartialLookAheadMap)
            .Right("x3 = blue, x4 = green, x5 ∈ {blue, green}")
            .Wrong(AfterForwardChecking, "You kept green for X3, but no value that X4 has at that moment supports it")
            .Wrong(AfterFull, "You removed green from X5, but this level keeps it");

    private static Samples<string> FullLookAhead() =>
        For(PropagationExercises.FullLookAheadMap)
            .Right("X3 = blue, X4 = green, X5 = blue")
            .Wrong(AfterForwardChecking, "You kept green for X3")
            .Wrong(AfterPartial, "You kept green for X5, but no value that X4 has at that moment supports it");
}
