using System.Collections.Concurrent;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 09.</summary>
public static class LocalSearchExercises
{
    private static readonly ConcurrentDictionary<long, double> SettledMeans = [];

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress =>
        Scoreboard.Of(BestMove.Id, MinConflicts.Id, Temperature.Id, Schedule.Id, Tries.Id, Cutoff.Id);

    /// <summary>Exercise 1 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<string> BestMove { get; } =
        new(
            "best-move",
            CheckBestMove,
            hints: ["List the constraints that are broken now. Which variable is in several of them?"]
        );

    /// <summary>Which move removes most conflicts from one schedule of the delivery robot?</summary>
    private static string CheckBestMove(string answer)
    {
        Problem robot = Problems.DeliveryRobot();
        Walk walk = Walks.From(robot, 1, 3, 3, 4, 2);
        long yours = Walks.After(walk, Walks.ReadMove(answer, robot));
        long best = Walks.Moves(walk).Min(move => Walks.After(walk, move));
        Unless(
            yours == best,
            $"That move takes the conflicts from {walk.Conflicts} to {yours}. Another reaches {best}."
        );
        return $"It takes the conflicts from {walk.Conflicts} to {best}, and no move does better.";
    }

    /// <summary>Exercise 2 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<Func<Walk, Move?>> MinConflicts { get; } =
        new(
            "min-conflicts",
            CheckMinConflicts,
            hints:
            [
                "walk.Conflicted[walk.Random.Next(walk.Conflicted.Count)] is a random variable in a conflict.",
                "walk.Values(x).MinBy(v => walk.Delta(x, v)) is a best value. Return new Move(x, thatValue).",
            ]
        );

    /// <summary>Write the move rule of min-conflicts.</summary>
    private static string CheckMinConflicts(Func<Walk, Move?> answer)
    {
        var solver = new LocalSearch
        {
            Moves = MoveRule.From(walk => WatchedMove(answer, walk)),
            Restarts = RestartRule.Every(200),
            Budget = new Budget { Steps = 2000 },
        };
        int[] boards = [.. Enumerable.Range(4, 9)];
        int solved = boards.Count(n => Solves(solver with { Seed = n }, Problems.QueensAllDifferent(n)));
        CheckEveryConflictedIsPicked(answer);

        string score = $"Right at every step. In the real loop, it solved {solved} of {boards.Length} boards.";
        return solved == boards.Length
            ? score
            : $"{score} Breaking ties between values at random keeps it from circling.";
    }

    /// <summary>In this position the queens have different numbers of conflicts, and one has none.</summary>
    private static void CheckEveryConflictedIsPicked(Func<Walk, Move?> answer)
    {
        const int times = 300;
        Walk walk = Walks.From(Problems.QueensAllDifferent(6), 1, 1, 1, 2, 6, 3);
        Variable[] picked = [.. Enumerable.Range(0, times).Select(_ => WatchedMove(answer, walk).Variable)];
        Variable[] never = [.. walk.Conflicted.Except(picked).OrderBy(queen => queen.Index)];
        Unless(
            never is [],
            $"Asked {times} times with the queens at {Walks.Position(walk)}, "
                + $"you never picked {Prose.List(never, "or")}. "
                + "Any variable in a conflict must have its chance: pick at random, with walk.Random."
        );
    }

    private static Move WatchedMove(Func<Walk, Move?> answer, Walk walk)
    {
        string input = Walks.Position(walk);
        if (Trials.Call(input, () => answer(walk)) is not { } move)
        {
            throw new WrongAnswerException($"With {input}, you returned no move.");
        }

        var (queen, row) = walk.Checked(move);
        int best = walk.Values(queen).MinBy(other => walk.Delta(queen, other));
        bool isBest = walk.Delta(queen, row) == walk.Delta(queen, best);
        Unless(
            walk.ConflictsOf(queen) > 0,
            $"With the queens at {input}, you picked {queen}, which is in no conflict."
        );
        Unless(isBest, $"With the queens at {input}, you moved {queen} to {row}; {best} has fewer conflicts.");
        return new Move(queen, row);
    }

    private static bool Solves(LocalSearch search, Problem problem) => search.Solve(problem).Solution is not null;

    /// <summary>Exercise 3 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<double?> Temperature { get; } =
        new("half-chance", CheckTemperature, hints: ["Solve e^(−2/T) = 0.5 for T."]);

    /// <summary>At which temperature is a move that is worse by 2 taken half of the time?</summary>
    private static string CheckTemperature(double? answer)
    {
        Unless(answer > 0, "The temperature must be above 0.");
        double chance = Cooling.Acceptance(2, answer ?? 0);
        bool nearHalf = Math.Abs(chance - 0.5) < 0.01;
        string direction = chance < 0.5 ? "higher" : "lower";
        Unless(
            nearHalf,
            $"At that temperature the chance is {Probability(chance)}, so the temperature must be {direction}."
        );
        return $"The chance there is {Probability(chance)}.";
    }

    private static string Probability(double chance) =>
        chance < 0.01 ? Predictions.Precise(chance) : Prose.Real(Math.Round(chance, 3));

    /// <summary>Exercise 4 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<Func<long, double>> Schedule { get; } =
        new(
            "cooling-schedule",
            CheckSchedule,
            hints:
            [
                "A move changes the conflicts by 1 or 2, "
                    + "so at T = 1 the search is little better than a random walk, and at T = 0.05 it is frozen.",
                "Spend most of the steps between those two.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfCooling,
        };

    /// <summary>Write a cooling schedule with which annealing colours a graph in 24 of 30 runs.</summary>
    private static string CheckSchedule(Func<long, double> answer)
    {
        Cooling cooling = Cooling.From(step => Trials.Call($"step {step}", () => answer(step)));
        CheckCools(cooling);
        var solver = new LocalSearch
        {
            Moves = MoveRule.Annealing(cooling),
            Budget = new Budget { Steps = 20_000 },
        };
        Problem graph = Problems.RandomColouring(60, 120, 3, seed: 1);
        int solved = Enumerable.Range(1, 30).Count(seed => Solves(solver with { Seed = seed }, graph));
        var firstRun = (solver with { Seed = 1 }).Curves(graph);
        Unless(solved >= 24, $"It solves {solved} of 30 runs, and 24 are needed. Here is one run:", firstRun);
        return $"It solves {solved} of 30 runs.";
    }

    /// <summary>A schedule that reheats passes too, so this compares the two halves, and not the two ends.</summary>
    private static void CheckCools(Cooling cooling)
    {
        double[] temperatures = [.. Enumerable.Range(0, 20_000).Select(step => cooling.At(step))];
        double hottest = temperatures[..10_000].Max();
        double coldest = temperatures[10_000..].Min();
        Unless(
            coldest < 0.9 * hottest,
            $"Your schedule does not cool: its first half reaches {Predictions.Precise(hottest)}, and its second "
                + $"never falls below {Predictions.Precise(coldest)}. The temperature must fall by more than a tenth. "
                + "If you divide the step, divide by a double: in C#, 500 / 20000 is 0."
        );
    }

    /// <summary>Exercise 5 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<long?> Tries { get; } =
        new("restart-tries", CheckTries, hints: ["All n tries fail with probability 0.8ⁿ. That must fall to 0.05."]);

    /// <summary>How many tries, each with a chance of 0.2, succeed with a chance of 0.95?</summary>
    private static string CheckTries(long? answer)
    {
        long tries = answer ?? 0;
        Unless(tries > 0, "It takes at least one try.");

        double chance = RunTimeDistribution.AfterTries(0.2, tries);
        Unless(chance >= 0.95, $"So many tries succeed with probability {Probability(chance)}, and 0.95 is needed.");
        Unless(RunTimeDistribution.AfterTries(0.2, tries - 1) < 0.95, "That is enough, but so are fewer.");
        return $"They succeed with probability {Probability(chance)}.";
    }

    /// <summary>Exercise 6 of notebook 09. Pass your answer to its Check.</summary>
    public static Exercise<long?> Cutoff { get; } =
        new(
            "best-cutoff",
            CheckCutoff,
            hints: ["Restart about where the curve without restarts stops rising steeply."]
        );

    /// <summary>After how many steps should greedy descent restart on 8 queens?</summary>
    private static string CheckCutoff(long? answer)
    {
        long cutoff = answer ?? 0;
        Unless(cutoff > 0, "A run needs at least one step before it restarts.");

        // Around the best cutoff the curve is nearly flat, so only many runs tell a good one from a guess.
        long[] candidates = [8, 16, 32];
        double best = candidates.Min(SettledMean);
        double rough = MeanSteps(cutoff, runs: 100);
        double yours = rough > 2 * best ? rough : SettledMean(cutoff);
        string score = $"Runs take {Prose.Real(Math.Round(yours, 1))} steps on average";
        Unless(
            yours <= 1.06 * best,
            $"{score}, counting a failed one as 500. That is more than 6% above the {Prose.Real(Math.Round(best, 1))} "
                + "that is possible."
        );
        return $"{score}, close to the best. A cutoff that is too short costs much more than one that is too long.";
    }

    /// <summary>The seeds are fixed, so each cutoff is measured once, however often a student tries.</summary>
    private static double SettledMean(long cutoff) => SettledMeans.GetOrAdd(cutoff, _ => MeanSteps(cutoff, runs: 4000));

    private static double MeanSteps(long cutoff, int runs)
    {
        Problem queens = Problems.QueensAllDifferent(8);
        var descent = new LocalSearch
        {
            Moves = MoveRule.BestImprovement(queue: false),
            Restarts = RestartRule.Every(cutoff),
            Budget = new Budget { Steps = 500 },
        };
        return Enumerable.Range(1, runs).Average(seed => (descent with { Seed = seed }).Solve(queens).Statistics.Steps);
    }
}
