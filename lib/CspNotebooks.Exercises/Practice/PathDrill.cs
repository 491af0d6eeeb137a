using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;
using Pair = (int A, int C);

namespace CspNotebooks.Exercises;

/// <summary>
/// Asks for the pairs that path consistency leaves to A and C, in the ring A, B, C, D. Since B and D share no
/// constraint, a pair that survives both paths is in a solution: one test of each is enough.
/// </summary>
internal static class PathDrill
{
    private const int Values = 4;
    private static readonly (string X, string Y)[] Ring = [("A", "B"), ("B", "C"), ("C", "D"), ("A", "D")];

    public static Drill? Attempt(SeededRandom random)
    {
        var comparisons = Ring.Select(edge => RandomModels.Comparison(random, edge.X, edge.Y, Values));
        string model = $"A, B, C, D :: 1..{Values}\n{string.Join(", ", comparisons)}";
        Problem problem = Problem.Parse(model);
        Pair[] throughB = Through(problem, "B");
        Pair[] throughD = Through(problem, "D");
        Pair[] left = [.. throughB.Intersect(throughD)];
        bool bothPrune = left.Length < throughB.Length && left.Length < throughD.Length;
        if (!bothPrune || left.Length is < 3 or > 7)
        {
            return null;
        }

        Propagation arcs = Inference.ArcConsistency.Propagate(problem);
        if (arcs["A"].Size * arcs["C"].Size == left.Length)
        {
            return null;
        }

        return new Drill(
            Model: model,
            Question: "A and C share no constraint. Which pairs of values for (A, C) does path consistency leave?",
            Example: "(1, 2), (3, 1)",
            Hint: "Draw the matrix of A and C. Cross out each pair that no value of B goes with, and then do so for D.",
            Answer: Prose.Commas(left),
            Check: Check,
            Steps:
            [
                $"A and C start with all {Values * Values} pairs.",
                $"Some value of B goes with both halves of {Prose.Commas(throughB)}. The others go.",
                $"Of those, no value of D goes with both halves of {Prose.Commas(throughB.Except(left))}.",
                "Each pair that is left has a value of B and one of D. Those two share no constraint, "
                    + "so the pair is in a solution, and no later test can remove it.",
            ],
            Picture: Show.Stepper(Inference.PathConsistency.Propagate(problem))
        );

        string Check(string answer)
        {
            Pair[] given = [.. NumberReader.Rows(answer, ["A", "C"]).Select(row => ((int)row[0], (int)row[1]))];
            foreach (Pair pair in given)
            {
                bool isInRange = problem["A"].Domain.Contains(pair.A) && problem["C"].Domain.Contains(pair.C);
                Unless(isInRange, $"{pair} is no pair of values from 1 to {Values}.");

                string via = throughB.Contains(pair) ? "D" : "B";
                Unless(left.Contains(pair), $"No value of {via} goes with both A = {pair.A} and C = {pair.C}.");
            }

            if (left.Except(given).ToArray() is [var missing, ..])
            {
                throw new WrongAnswerException(
                    $"None of your pairs is wrong, but one with A = {missing.A} is missing."
                );
            }

            return "Those pairs are a new constraint on A and C, which arc consistency could not have stated.";
        }
    }

    /// <summary>The pairs that some value of a third variable goes with, in ascending order.</summary>
    private static Pair[] Through(Problem problem, string via)
    {
        Constraint[] path = [.. problem.Constraints.Where(one => one.Scope.Contains(problem[via]))];
        Relation ends = path[0].ToRelation().Join(path[1].ToRelation()).Project("A", "C");
        return [.. ends.Rows.Select(row => ((int)row[0], (int)row[1])).Order()];
    }
}
