namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 13.</summary>
internal static class PerformanceQuestions
{
    private static readonly Backtracking InOrder = new() { Inference = Inference.ForwardChecking };
    private static readonly Backtracking Mrv = InOrder with { VariableOrder = VariableOrder.MinimumRemainingValues };
    private static readonly LocalSearch Greedy = new() { Moves = MoveRule.BestImprovement() };

    public static Question[] All =>
        [
            new(
                "fewer-nodes",
                "On one problem, one search visits fewer nodes than another. What follows?",
                Answer: "Only that its tree is smaller on that problem. The rest has to be measured.",
                Reason: "A node can cost little or much, and one problem is a sample of one.",
                [
                    new("That it makes fewer checks there too, since checks are made at the nodes.", ChecksMore),
                    new("That its tree is smaller on other problems of the same kind and size too.", LosesElsewhere),
                ]
            ),
            new(
                "timeouts",
                "A fifth of an algorithm's runs reach the timeout. How should you sum up its steps?",
                Answer: "By the median of all runs, with each of those counted as the longest.",
                Reason: "The middle run was solved, so it does not matter how long the others would have taken.",
                [
                    new("By the mean of the solved runs, since only their lengths are really known.", FlattersFailure),
                    new("By the mean of all runs, with each of those counted as the timeout itself.", FollowsTheLimit),
                ]
            ),
            new(
                "hard-problems",
                "Which random problems take a search the most work, and why?",
                Answer: "Those on the edge of having a solution, where wrong choices fail late.",
                Reason: "To one side nearly any choice works, and to the other nearly any choice fails at once.",
                [
                    new("Those with the tightest constraints, where the fewest assignments will do.", TightIsEasy),
                    new("Those with the most variables, where the assignments are the most numerous.", LargeIsEasy),
                ]
            ),
        ];

    private static Counterexample ChecksMore()
    {
        Problem queens = Problems.Queens(6);
        Statistics weak = InOrder.Count(queens).Statistics;
        Statistics strong = (InOrder with { Inference = Inference.ArcConsistency }).Count(queens).Statistics;
        string reply = "Count the solutions of six queens. MAC has the smaller tree because it does more at each node.";
        object[][] rows =
        [
            ["forward checking", weak.Nodes, Prose.Number(weak.Checks)],
            ["MAC", strong.Nodes, Prose.Number(strong.Checks)],
        ];
        bool refutes = strong.Nodes < weak.Nodes && strong.Checks > weak.Checks;
        return new(reply, Figures.Table(["Algorithm", "Nodes", "Checks"], rows), refutes);
    }

    private static Counterexample LosesElsewhere()
    {
        List<object[]> rows = [];
        HashSet<int> signs = [];
        for (int seed = 1; seed <= 6; seed++)
        {
            Problem problem = Problems.RandomBinary(10, 5, density: 0.5, tightness: 0.35, seed);
            long inOrder = InOrder.Find(problem).Statistics.Nodes;
            long mrv = Mrv.Find(problem).Statistics.Nodes;
            rows.Add([seed, inOrder, mrv]);
            signs.Add(Math.Sign(inOrder - mrv));
        }

        string reply =
            "Forward checking, with two orders of the variables, looks for a solution of six random problems that "
            + "differ only in their seed. Each order has the smaller tree on some of them.";
        var table = Figures.Table(["Seed", "Nodes in order", "Nodes with MRV"], rows);
        return new(reply, table, Refutes: signs.IsSupersetOf([-1, 1]));
    }

    private static Counterexample FlattersFailure()
    {
        Trial[] SolvedWithin(long timeout) => [.. OnRobot(timeout).Trials.Where(trial => trial.Solved)];

        Trial[] hasty = SolvedWithin(3);
        Trial[] patient = SolvedWithin(100);
        string reply =
            "Run greedy descent on the delivery robot, and then make it worse: let it give up after three steps. "
            + "It solves far fewer runs, and by this measure it has become better.";
        object[][] rows =
        [
            [100, patient.Length, Tenths(Mean(patient))],
            [3, hasty.Length, Tenths(Mean(hasty))],
        ];
        var table = Figures.Table(["Timeout", "Solved of 50", "Mean steps of those"], rows);
        return new(reply, table, Refutes: hasty.Length < patient.Length && Mean(hasty) < Mean(patient));
    }

    private static Counterexample FollowsTheLimit()
    {
        Sample brief = OnRobot(100);
        Sample patient = OnRobot(1000);
        string reply =
            "Run greedy descent on the delivery robot with two timeouts. Its stuck runs use all that they are given, "
            + "so this mean mostly measures your patience. The median stays.";
        object[][] rows =
        [
            [100, Tenths(Mean(brief.Trials)), $"{brief.MedianSteps}"],
            [1000, Tenths(Mean(patient.Trials)), $"{patient.MedianSteps}"],
        ];
        bool refutes = Mean(patient.Trials) > 3 * Mean(brief.Trials) && brief.MedianSteps == patient.MedianSteps;
        return new(reply, Figures.Table(["Timeout", "Mean steps", "Median steps"], rows), refutes);
    }

    private static Sample OnRobot(long timeout) => Figures.Runs(Problems.DeliveryRobot(), Greedy, runs: 50, timeout);

    private static double Mean(IEnumerable<Trial> trials) => trials.Average(trial => trial.Steps);

    private static string Tenths(double number) => Prose.Real(Math.Round(number, 1));

    private static Counterexample TightIsEasy() =>
        BesideThePeak(
            variables: 15,
            percent: 80,
            "With very tight constraints, each first choice empties a domain almost at once, and the proof that there "
                + "is no solution is short."
        );

    private static Counterexample LargeIsEasy() =>
        BesideThePeak(
            variables: 30,
            percent: 5,
            "With twice the variables and loose constraints, the search walks almost straight to a solution."
        );

    /// <summary>Sets a kind of random problem against the kind at the peak of the notebook's chart.</summary>
    private static Counterexample BesideThePeak(int variables, int percent, string reply)
    {
        long atPeak = MedianNodes(15, 40);
        long other = MedianNodes(variables, percent);
        object[][] rows =
        [
            [15, "40%", atPeak],
            [variables, $"{percent}%", other],
        ];
        var table = Figures.Table(["Variables", "Pairs forbidden", "Median nodes of 5 problems"], rows);
        return new(reply, table, Refutes: other < atPeak);
    }

    private static long MedianNodes(int variables, int percent)
    {
        Problem Draw(int seed) => Problems.RandomBinary(variables, 7, density: 0.5, percent / 100.0, seed);

        var nodes = Enumerable.Range(1, 5).Select(seed => Mrv.Find(Draw(seed)).Statistics.Nodes);
        return nodes.Order().ElementAt(2);
    }
}
