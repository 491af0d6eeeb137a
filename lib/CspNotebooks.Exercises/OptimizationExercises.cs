using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 11.</summary>
public static class OptimizationExercises
{
    private const string Tables = "X, Y :: 1..2, Z :: 1..3, cost([X, Y], [[1, 1, 4], [1, 2, 1], [2, 1, 0], [2, 2, 3]]), cost([Y, Z], [[1, 1, 2], [1, 2, 5], [1, 3, 1], [2, 1, 3], [2, 2, 0], [2, 3, 6]])";

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Minimum.Id, Tighten.Id, NodeBound.Id, HighCost.Id, Meetings.Id);

    /// <summary>Exercise 1 of notebook 11. Pass your answer to its Check.</summary>
    public static Exercise<double[]> Minimum { get; } = new(
        "cost-minimum",
        answer =>
        {
            Problem problem = Problem.Parse(Tables);
            CostTable sum = problem.Costs[0] + problem.Costs[1], right = sum.MinOver("X", "Y");
            Unless(answer.Length == 3, "Give three costs: for Z = 1, 2 and 3.");
            foreach (int z in Enumerable.Range(1, 3))
            {
                var (tuple, cost) = sum.Rows.Where(row => row.Tuple[2] == z).MinBy(row => row.Cost);
                Unless(answer[z - 1] == right[z], answer[z - 1] > cost
                    ? $"With Z = {z}, taking X = {tuple[0]} and Y = {tuple[1]} costs less than {Prose.Real(answer[z - 1])}."
                    : $"With Z = {z}, no X and Y cost as little as {Prose.Real(answer[z - 1])}. Both tables must use the same Y.");
            }

            return $"The least of the three, {Prose.Real(answer.Min())}, is the optimum.";
        },
        "Eliminate X first: that leaves one cost for each Y.",
        "Add that to the second table, and take the cheaper Y for each Z.");

    /// <summary>Exercise 3 of notebook 11. Pass your answer to its Check.</summary>
    public static Exercise<double?> NodeBound { get; } = new(
        "node-bound",
        answer =>
        {
            Problem problem = Problem.Parse(Tables);
            CostTable[] tables = [problem.Costs[0], problem.Costs[1]];
            double right = tables[0].MinOver("X")[2] + tables[1].MinOver("Z")[2], blind = tables.Sum(table => table.Rows.Min(row => row.Cost));
            Unless(answer == right, answer == blind ? "That is the bound before Y is assigned. Keep only the rows with Y = 2."
                : $"That is too {(answer < right ? "low" : "high")}. Each table now has one open variable: take the cheapest value of each, and add.");
            return "Here the bound is exact, because X and Z share no constraint.";
        },
        "With Y = 2, the first table gives each value of X a cost, and the second each value of Z.");

    /// <summary>Exercise 2 of notebook 11. Pass your answer to its Check.</summary>
    public static Exercise<Func<Problem, Term, Solution?>> Tighten { get; } = new(
        "tighter-bounds",
        answer =>
        {
            foreach (Problem problem in Trials.BinaryProblems(mostVariables: 4).Where((_, i) => i % 3 == 0))
            {
                Term objective = (2 * problem.Variables[0]) - Term.Sum(problem.Variables.Skip(1));
                string input = $"{Trials.Describe(Trials.Start(problem))}, minimizing {objective}";
                Solution? yours = Trials.Call(input, () => answer(problem.Copy(), objective));
                Solution? best = Models.Judge.Enumerate(problem).MinBy(solution => solution.Evaluate(objective));
                Unless(yours is null == best is null, $"With {input}, {(best is null ? "there is no solution, so return null" : $"you returned null, but {best} is a solution. Return the last one found")}.");
                Unless(yours?.Evaluate(objective) == best?.Evaluate(objective), $"With {input}, you returned {yours}, but {best} is better.");
            }

            return "It finds the optimum on every trial.";
        },
        "Loop while new AutoSolver().Find(problem).Solution is not null, and remember that solution.",
        "In the loop: problem.Require(objective < best.Evaluate(objective));");

    /// <summary>Exercise 4 of notebook 11. Pass your answer to its Check.</summary>
    public static Exercise<double?> HighCost { get; } = new(
        "high-cost",
        answer =>
        {
            Problem problem = Problem.Parse($"{Tables}, X = Y, Z = Y + 1");
            Solution best = Models.Judge.Best(problem).Solution!;
            Problem Relaxed(double weight) => problem.Relax(_ => weight);
            bool Works(double weight) => Models.Judge.Enumerate(Relaxed(weight)).All(world => world.Objective > best.Objective || problem.Constraints.All(rule => rule.Holds(world.World)));
            double given = answer is double weight && double.IsInteger(weight) ? weight : throw new WrongAnswerException("Give a whole number.");
            Unless(Works(given), $"With that weight, a world that breaks a rule costs no more than the true optimum, {Prose.Real(best.Objective ?? 0)}.");
            Unless(!Works(given - 1), "That weight is enough, but so is a smaller one.");
            return $"HighCost() gives {Prose.Real(problem.HighCost())} here: it is safe without solving anything, but not the least.";
        },
        "Try problem.Relax(_ => w) with growing w, and see when every best solution keeps both rules.");

    /// <summary>Exercise 5 of notebook 11. Pass your answer to its Check.</summary>
    public static Exercise<Problem> Meetings { get; } = new(
        "soft-meetings",
        answer =>
        {
            const string names = "Budget, Hiring, Review :: 9..12";
            Models.Same(answer, names, ("no two meetings share an hour", "alldifferent([Budget, Hiring, Review])"));
            Unless(answer.Goal == Goal.Minimize, "The rules are right. Now add the wishes, with Prefer, Cost or Minimize.");
            Problem right = Problem.Parse($"{names}, minimize 5 * (Budget > Hiring) + 2 * (Budget = 9) + 2 * (Hiring = 9) + 2 * (Review = 9) + (Review - 9)");
            foreach (Solution yours in Models.Judge.Enumerate(answer))
            {
                double wanted = right.Objective([.. right.Variables.Select(x => (int)yours[x.Name])]);
                Unless(Math.Abs(yours.Objective - wanted ?? 1) < 1e-9, $"{yours} should cost {Prose.Real(wanted)}, but in your model it costs {Prose.Real(yours.Objective ?? 0)}.");
            }

            return $"Every timetable has its right cost. The best is {Models.Judge.Best(answer).Solution}.";
        },
        "meetings.Prefer(condition, weight) charges the weight when the condition is false.",
        "meetings.Cost(review, hour => hour - 9) gives each value its own cost.");
}
