using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 13.</summary>
public static class PerformanceExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Median.Id, Runs.Id, Luby.Id, Threshold.Id, HardColourings.Id);

    /// <summary>Exercise 1 of notebook 13. Pass your answer to its Check.</summary>
    public static Exercise<long?> Median { get; } = new(
        "censored-median",
        answer =>
        {
            long[] solved = [12, 15, 20, 40, 90, 300];
            static Trial Run(long steps, bool solved) => new(0, solved, new Statistics { Steps = steps }, null);
            long right = new Sample("", [.. solved.Select(steps => Run(steps, true)), .. Enumerable.Repeat(Run(1000, false), 3)]).MedianSteps ?? 0;
            Unless(answer == right, answer >= solved[2] && answer <= solved[3]
                ? "That is the median of the solved runs alone. The three that gave up count too: each would have needed more than all the others."
                : "Sort all nine runs, with the unsolved ones last, and take the one in the middle.");
            return "The median needs no guess at how long the unsolved runs would have taken. The mean does.";
        },
        "An unsolved run is not missing: you know that it is longer than every solved one.");

    /// <summary>Exercise 2 of notebook 13. Pass your answer to its Check.</summary>
    public static Exercise<long?> Runs { get; } = new(
        "runs-needed",
        answer =>
        {
            static long Needed(double margin) => (long)Math.Round(1 / (margin * margin));
            Predictions.Number(answer ?? 0, Needed(0.02), "Solve 1/√n = 0.02 for n.", (5 * Needed(0.1), "Five times the runs narrow the band only by √5."), (50, "That is √n."));
            return "Five times the precision costs 25 times the runs.";
        },
        "The margin falls with the square root of the number of runs.");

    /// <summary>Exercise 3 of notebook 13. Pass your answer to its Check.</summary>
    public static Exercise<Func<int, long>> Luby { get; } = new(
        "luby",
        answer =>
        {
            List<long> terms = [1];
            while (terms.Count < 1000)
            {
                terms = [.. terms, .. terms, 2 * terms[^1]];
            }

            foreach (var (i, right) in terms.Index())
            {
                long given = Trials.Call($"i = {i + 1}", () => answer(i + 1));
                Unless(given == right, $"Luby({i + 1}) gave {given}, but the sequence has {right} there.");
            }

            var solver = new RandomRestarts { Cutoff = attempt => 200 * answer(attempt), Label = "Luby", Budget = new Budget { Nodes = 30_000 } };
            Sample runs = Experiment.Run(Problems.RandomLatinSquare(14, 0.3, seed: 2), 20, solver).Samples[0];
            return $"That is Luby's sequence. In units of 200 nodes, on the Latin square above, it solves {runs.Trials.Count(trial => trial.Solved)} of {runs.Trials.Count} runs.";
        },
        "Find the least k for which 2^k − 1 is at least i.",
        "If i is exactly 2^k − 1, the term is 2^(k−1). Otherwise the sequence is repeating itself: call Luby(i − (2^(k−1) − 1)).");

    /// <summary>Exercise 4 of notebook 13. Pass your answer to its Check.</summary>
    public static Exercise<double?> Threshold { get; } = new(
        "predicted-peak",
        answer =>
        {
            Unless(answer is > 0 and < 1, "Give a share between 0 and 1, such as 0.25.");
            const int variables = 15, values = 7;
            double constraints = 0.5 * variables * (variables - 1) / 2, right = 1 - Math.Pow(values, -variables / constraints);
            Unless(Math.Abs((answer ?? 0) - right) <= 0.01, Math.Abs(1 - (answer ?? 0) - right) <= 0.01
                ? "That is the share of pairs that are allowed."
                : $"At that tightness, {(answer < right ? "more" : "less")} than one solution is expected. Give it to two decimals.");
            return "The measured peak is next to it: the hardest problems are those with about one solution.";
        },
        "Set dⁿ(1 − t)ᶜ = 1, and take the c-th root.",
        "t = 1 − d^(−n/c), with n = 15, d = 7 and c = 52.5.");

    /// <summary>Exercise 5 of notebook 13. Pass your answer to its Check.</summary>
    public static Exercise<Func<long, Problem>> HardColourings { get; } = new(
        "hard-colourings",
        answer =>
        {
            Problem[] problems = [.. Enumerable.Range(1, 40).Select(seed => Trials.Call($"seed {seed}", () => answer(seed)))];
            Unless(problems.All(problem => problem.Variables.Count == 60 && problem.Variables.All(x => x.Domain.Size == 3)), "Keep to 60 vertices and 3 colours.");
            Unless(problems.DistinctBy(problem => string.Concat(problem.Constraints)).Count() > 30, "Pass the seed on, so that each seed draws another graph.");
            int soluble = problems.Count(problem => Models.Judge.Find(problem).Solution is not null);
            Unless(soluble is >= 10 and <= 30, $"{soluble} of the 40 graphs can be coloured. Try {(soluble > 30 ? "more" : "fewer")} edges.");
            return $"{soluble} of the 40 graphs can be coloured, so this is the phase transition: a little over two edges for each vertex.";
        },
        "With 60 edges nearly every graph can be coloured, and with 240 none. Halve the interval.");
}
