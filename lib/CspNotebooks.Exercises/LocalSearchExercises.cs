using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 09.</summary>
public static class LocalSearchExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(BestMove.Id, MinConflicts.Id, Temperature.Id, Schedule.Id, Tries.Id, Cutoff.Id);

    /// <summary>Exercise 1 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<string> BestMove { get; } = new(
        "best-move",
        answer =>
        {
            Problem robot = Problems.DeliveryRobot();
            var walk = new Walk(new Run(robot, Budget.Unlimited, null, 0, default), null);
            StartRule.Values(1, 3, 3, 4, 2).Begin(walk);
            var given = Predictions.Assignments(answer, robot);
            Unless(given.Length == 1, "A move changes one variable.");
            double yours = walk.Delta(given[0].Variable, given[0].Value.Number), best = robot.Variables.Min(x => walk.Values(x).Min(value => walk.Delta(x, value)));
            Unless(yours == best, $"That move takes the conflicts from {walk.Conflicts} to {walk.Conflicts + yours}. Another reaches {walk.Conflicts + best}.");
            return $"It takes the conflicts from {walk.Conflicts} to {walk.Conflicts + best}, and no move does better.";
        },
        "List the constraints that are broken now. Which variable is in several of them?");

    /// <summary>Exercise 2 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<Func<Walk, Move?>> MinConflicts { get; } = new(
        "min-conflicts",
        answer =>
        {
            bool varies = false;
            var watched = MoveRule.From(walk =>
            {
                string input = string.Join(", ", walk.Problem.Variables.Select(x => $"{x} = {walk.ValueOf(x)}"));
                var (x, value) = walk.Checked(Trials.Call(input, () => answer(walk)) ?? throw new WrongAnswerException($"With {input}, you returned no move."));
                int best = walk.Values(x).MinBy(other => walk.Delta(x, other));
                Unless(walk.ConflictsOf(x) > 0, $"With the queens at {input}, you picked {x}, which is in no conflict.");
                Unless(walk.Delta(x, value) == walk.Delta(x, best), $"With the queens at {input}, you moved {x} to {value}; {best} has fewer conflicts.");
                varies |= answer(walk)?.Variable.Equals(x) == false;
                return new Move(x, value);
            });
            var solver = new LocalSearch { Moves = watched, Restarts = RestartRule.Every(200), Budget = new Budget { Steps = 2000 } };
            Result[] runs = [.. Enumerable.Range(4, 9).Select(n => (solver with { Seed = n }).Solve(Problems.QueensAllDifferent(n)))];
            Unless(varies, "Your rule always picks the same variable in the same position, so it gets stuck. Pick at random, with walk.Random.");
            return $"Right at every step. In the real loop, it solved {runs.Count(run => run.Solution is not null)} of {runs.Length} boards.";
        },
        "walk.Conflicted[walk.Random.Next(walk.Conflicted.Count)] is a random variable in a conflict.",
        "walk.Values(x).MinBy(v => walk.Delta(x, v)) is a best value. Return new Move(x, thatValue).");

    /// <summary>Exercise 3 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<double?> Temperature { get; } = new(
        "half-chance",
        answer =>
        {
            double chance = Cooling.Acceptance(2, answer is > 0 and var heat ? heat : throw new WrongAnswerException("The temperature must be above 0."));
            Unless(Math.Abs(chance - 0.5) < 0.01, $"At that temperature the chance is {Prose.Real(Math.Round(chance, 3))}, so it must be {(chance < 0.5 ? "higher" : "lower")}.");
            return $"The chance there is {Prose.Real(Math.Round(chance, 3))}.";
        },
        "Solve e^(−2/T) = 0.5 for T.");

    /// <summary>Exercise 4 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<Func<long, double>> Schedule { get; } = new(
        "cooling-schedule",
        answer =>
        {
            var solver = new LocalSearch { Moves = MoveRule.Annealing(Cooling.From(step => Trials.Call($"step {step}", () => answer(step)))), Budget = new Budget { Steps = 20_000 } };
            Problem graph = Problems.RandomColouring(60, 120, 3, seed: 1);
            int solved = Enumerable.Range(1, 30).Count(seed => (solver with { Seed = seed }).Solve(graph).Solution is not null);
            Unless(solved >= 24, $"It solves {solved} of 30 runs, and 24 are needed. Here is one run:", (solver with { Seed = 1 }).Curves(graph));
            return $"It solves {solved} of 30 runs.";
        },
        "A move changes the conflicts by 1 or 2, so at T = 1 the search is little better than a random walk, and at T = 0.05 it is frozen.",
        "Spend most of the steps between those two.");

    /// <summary>Exercise 5 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<long?> Tries { get; } = new(
        "restart-tries",
        answer =>
        {
            double chance = RunTimeDistribution.AfterTries(0.2, Math.Max(0, answer ?? 0));
            Unless(chance >= 0.95, $"{answer} tries succeed with probability {Prose.Real(Math.Round(chance, 3))}.");
            Unless(RunTimeDistribution.AfterTries(0.2, (answer ?? 0) - 1) < 0.95, "That is enough, but so are fewer.");
            return $"They succeed with probability {Prose.Real(Math.Round(chance, 3))}.";
        },
        "All n tries fail with probability 0.8ⁿ. That must fall to 0.05.");

    /// <summary>Exercise 6 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<long?> Cutoff { get; } = new(
        "best-cutoff",
        answer =>
        {
            Problem queens = Problems.QueensAllDifferent(8);
            double Mean(long cutoff) => Enumerable.Range(1, 100).Average(seed =>
                new LocalSearch { Moves = MoveRule.BestImprovement(queue: false), Restarts = RestartRule.Every(cutoff), Budget = new Budget { Steps = 500 }, Seed = seed }.Solve(queens).Statistics.Steps);
            double yours = Mean(answer ?? 0), best = Enumerable.Range(1, 6).Min(power => Mean(1L << power));
            Unless(yours <= 1.25 * best, $"Runs take {Prose.Real(Math.Round(yours))} steps on average, counting a failed one as 500. About {Prose.Real(Math.Round(best))} is possible.");
            return $"Runs take {Prose.Real(Math.Round(yours))} steps on average, close to the best.";
        },
        "Restart about where the curve without restarts stops rising steeply.");
}
