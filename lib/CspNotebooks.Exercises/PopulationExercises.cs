using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 10.</summary>
public static class PopulationExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Successors.Id, Selection.Id, Child.Id, TwoPoint.Id, GeneOrder.Id, Tuning.Id);

    /// <summary>Exercise 1 of notebook 10. Pass your answer to its Check.</summary>
    public static Exercise<long?> Successors { get; } = new(
        "beam-successors",
        answer =>
        {
            Problem robot = Problems.DeliveryRobot();
            long each = robot.Variables.Sum(x => x.Domain.Size - 1);
            Predictions.Number(
                answer ?? 0,
                3 * each,
                "A successor differs from its parent in exactly one variable.",
                (each, "That is for one assignment, and the beam has three."),
                (3 * (each + robot.Variables.Count), "Giving a variable the value that it has is no move."));
            return "Of those it keeps three, whichever parents they come from.";
        },
        "One assignment has five variables, each with three other values.");

    /// <summary>Exercise 2 of notebook 10. Pass your answer to its Check.</summary>
    public static Exercise<double?> Selection { get; } = new(
        "selection-chance",
        answer =>
        {
            double[] weights = [.. Enumerable.Range(1, 3).Select(conflicts => Cooling.Acceptance(conflicts, 1))];
            double right = weights[0] / weights.Sum();
            Unless(Math.Abs((answer ?? 0) - right) < 0.01, Math.Abs((answer ?? 0) - weights[0]) < 0.01
                ? "That is its weight. Divide by the sum of all three weights."
                : $"That is too {(answer < right ? "low" : "high")}. Give a probability from 0 to 1, right to two decimals.");
            return $"The three chances are {Prose.List(weights.Select(weight => Prose.Real(Math.Round(weight / weights.Sum(), 2))))}.";
        },
        "The weights are e^(−1), e^(−2) and e^(−3).");

    /// <summary>Exercise 3 of notebook 10. Pass your answer to its Check.</summary>
    public static Exercise<int[]> Child { get; } = new(
        "one-point-child",
        answer =>
        {
            Problem robot = Problems.DeliveryRobot();
            Family family = Crossover.At(2).Breed(robot, [1, 4, 2, 3, 3], [3, 1, 4, 2, 1]);
            Unless(answer.Length == robot.Variables.Count, "A child has a value for each of the five variables.");
            Unless(!family.Members[..2].Any(parent => parent.SequenceEqual(answer)), "That is a parent.");
            Unless(family.Members[2..].Any(child => child.SequenceEqual(answer)), "A child takes A and B from one parent, and C, D and E from the other.");
            return $"The other child is {string.Join(", ", family.Members[2..].First(child => !child.SequenceEqual(answer)))}.";
        },
        "Cut both parents after their second value, and swap the ends.");

    /// <summary>Exercise 4 of notebook 10. Pass your answer to its Check.</summary>
    public static Exercise<Func<int, SeededRandom, IEnumerable<bool>>> TwoPoint { get; } = new(
        "two-point-crossover",
        answer =>
        {
            var (random, seen) = (new SeededRandom(1), new HashSet<string>());
            foreach (int n in Enumerable.Range(3, 4).SelectMany(n => Enumerable.Repeat(n, 300)))
            {
                string mask = string.Concat(Trials.Call($"n = {n}", () => answer(n, random).Take(n + 1).ToArray()).Select(swap => swap ? '1' : '0'));
                Unless(mask.Length == n, $"For n = {n}, give exactly {n} truth values.");
                Unless(mask.Trim('0') is { Length: > 0 } run && !run.Contains('0'), $"For n = {n} you gave {mask}, where 1 is true. The trues must form one unbroken stretch.");
                seen.Add(mask);
            }

            Unless(seen.Contains("0110") && seen.Contains("00100"), "Some stretches in the middle never came up. Draw both cuts at random.");
            Result result = new GeneticAlgorithm { Crossover = Crossover.From(answer), Budget = new Budget { Steps = 500 } }.Solve(Problems.QueensAllDifferent(8));
            return $"That is a two-point crossover. In the real algorithm, on 8 queens: {result}, after {Prose.Count(result.Statistics.Steps, "generation")}.";
        },
        "Draw a first position with random.Next(n), and a last one from there to the end.",
        "Enumerable.Range(0, n).Select(i => first <= i && i <= last)");

    /// <summary>Exercise 5 of notebook 10. Pass your answer to its Check.</summary>
    public static Exercise<string> GeneOrder { get; } = new(
        "gene-order",
        answer =>
        {
            Problem chain = Problem.Parse("A, B, C, D, E, F :: 1..3, A != D, D != F, F != B, B != E, E != C");
            Variable[] order = [.. Predictions.Variables(answer, chain).Distinct()];
            Unless(order.Length == chain.Variables.Count, "Name each of the six variables once.");
            foreach (int cut in Enumerable.Range(1, order.Length - 1))
            {
                Constraint[] parted = [.. chain.Constraints.Where(constraint => constraint.Scope.Intersect(order[..cut]).Count() == 1)];
                Unless(parted.Length <= 1, $"A cut after {order[cut - 1]} parts {Prose.List<Constraint>(parted)}.");
            }

            return "Now any cut puts just one constraint at risk.";
        },
        "Draw the constraint graph: it is a path.");

    /// <summary>Exercise 6 of notebook 10. Pass your answer to its Check.</summary>
    public static Exercise<GeneticAlgorithm> Tuning { get; } = new(
        "genetic-tuning",
        answer =>
        {
            Unless(answer.Size <= 60, "Keep to at most 60 individuals.");
            GeneticAlgorithm brief = answer with { Budget = new Budget { Steps = 150 } };
            int solved = Enumerable.Range(1, 20).Count(seed => (brief with { Seed = seed }).Solve(Problems.QueensAllDifferent(8)).Solution is not null);
            Unless(solved >= 15, $"It solves {solved} of 20 runs, and 15 are needed. Here is one run:", brief.Evolve(Problems.QueensAllDifferent(8)));
            return $"It solves {solved} of 20 runs.";
        },
        "If diversity collapses, mutate more. If the mean never falls, lower the temperature.");
}
