using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 11.</summary>
internal static class OptimizationQuestions
{
    /// <summary>The first table is cheapest at Y = 1, and the second at Y = 2.</summary>
    private const string Disagreeing = """
        X, Y, Z :: 1..2
        cost([X, Y], [[1, 1, 0], [1, 2, 3], [2, 1, 1], [2, 2, 4]])
        cost([Y, Z], [[1, 1, 2], [1, 2, 5], [2, 1, 0], [2, 2, 1]])
        """;

    public static Question[] All =>
        [
            new(
                "why-cut",
                "Why may a branch be cut when its bound has reached the best cost so far?",
                Answer: "Every solution in it costs at least the bound, so none is better.",
                Reason: "A bound that is too low only costs nodes. One that was too high could cost the optimum.",
                [
                    new("The bound is the exact cost of the best solution in that branch.", BoundIsNotExact),
                    new("Every assignment in it breaks a constraint, so it has no solution.", CutsSolutions),
                ]
            ),
            new(
                "stopped-search",
                "A search is stopped while its bound is still far below its best solution. What do you know?",
                Answer: "The optimum lies between the two, and it may be at either end.",
                Reason: "A solution shows what is possible and a bound what is not. The gap is only what is unknown.",
                [
                    new("There is a better solution, or else the bound would have caught up.", OptimalAlready),
                    new("The solution is optimal, if it has stood for most of the run.", StoodForLong),
                ]
            ),
            new(
                "high-enough",
                "A hard constraint becomes a soft one. Which weight is sure to keep the optimum, and why?",
                Answer: "Any above the sum of the tables' ranges, since breaking it cannot save more.",
                Reason: "A table's range is its greatest cost less its least. No change of values saves more there.",
                [
                    new("Any above the greatest cost in any table, since it then outweighs each.", CostsAddUp),
                    new("Any above the sum of the tables' greatest costs, since no total is higher.", NegativeCosts),
                ]
            ),
        ];

    private static BranchAndBound Simplest => new() { Bound = SoftConsistency.None };

    private static Problem Costly => Problems.RandomCosts(variables: 8, values: 3, pairs: 14, seed: 1);

    private static Counterexample BoundIsNotExact()
    {
        Problem problem = Problem.Parse(Disagreeing);
        double bound = problem.Costs.Sum(cost => cost.ToTable().Rows.Min(row => row.Cost));
        double optimum = Simplest.Best(problem).Objective!.Value;
        string reply =
            $"At the root these two tables give the bound {Prose.Real(bound)}, but the best solution costs "
            + $"{Prose.Real(optimum)}. Their cheapest rows need different values of Y.";
        return new(reply, Show.SideBySide([.. problem.Costs]), Refutes: bound < optimum);
    }

    private static Counterexample CutsSolutions()
    {
        Problem problem = Problem.Parse(Disagreeing);
        SearchTrace trace = Simplest.TraceBest(problem);
        int met = trace.Events.OfType<SolutionFound>().Count();
        Result all = new GenerateAndTest().Count(problem);
        string reply =
            $"This problem has costs and no hard constraint, so all its {all.Count} assignments are solutions. "
            + $"The search meets {met}, and cuts the others away because they are no better.";
        return new(reply, Show.Tree(trace), Refutes: all.Count == problem.WorldCount && met < all.Count);
    }

    private static Counterexample OptimalAlready()
    {
        Result whole = Simplest.Best(Costly);
        long foundAt = Improvements(whole)[^1].Work.Nodes;
        Result stopped = StoppedAfter(foundAt + 1);
        string reply =
            $"After {Prose.Number(foundAt + 1)} nodes this search has a wide gap. Run to its end, it finds nothing "
            + "better: it had the optimum, and lacked only the proof.";
        bool hasGap = stopped.Bound < stopped.Objective;
        return new(reply, Outcomes(stopped, whole), Refutes: hasGap && stopped.Objective == whole.Objective);
    }

    private static Counterexample StoodForLong()
    {
        Result whole = Simplest.Best(Costly);
        long[] moments = [.. Improvements(whole).Select(moment => moment.Work.Nodes)];
        var (found, beaten) = moments.Zip(moments.Skip(1)).MaxBy(wait => (double)wait.Second / wait.First);
        Result stopped = StoppedAfter(beaten - 1);
        string reply =
            $"This search finds a solution at node {Prose.Number(found)}, and has nothing better when it is stopped at "
            + $"node {Prose.Number(beaten - 1)}. The very next node would have beaten it.";
        bool stoodForMost = beaten - 1 > 2 * found;
        return new(reply, Outcomes(stopped, whole), Refutes: stoodForMost && stopped.Objective > whole.Objective);
    }

    private static Counterexample CostsAddUp()
    {
        Problem problem = Problem.Parse(
            "X, Y :: 0..1, X + Y = 2, cost([X], [[0, 0], [1, 3]]), cost([Y], [[0, 0], [1, 3]])"
        );
        const string reply =
            "X and Y each cost 3 to switch on, and the rule is X + Y = 2. A weight of 4 is above each cost, "
            + "but breaking the rule saves both, which is 6.";
        return BreaksTheRule(problem, weight: 4, reply);
    }

    private static Counterexample NegativeCosts()
    {
        Problem problem = Problem.Parse("X :: 0..1, X = 1, cost([X], [[0, -5], [1, 1]])");
        const string reply =
            "X = 0 costs −5, X = 1 costs 1, and the rule is X = 1. A weight of 2 is above the greatest cost, "
            + "but breaking the rule saves 6.";
        return BreaksTheRule(problem, weight: 2, reply);
    }

    private static Counterexample BreaksTheRule(Problem problem, double weight, string reply)
    {
        Result relaxed = Simplest.Best(problem.Relax(_ => weight));
        return new(reply, relaxed, Refutes: !problem.Constraints[0].Holds(relaxed.Solution!.World));
    }

    /// <summary>The moments at which a better solution was found.</summary>
    private static Milestone[] Improvements(Result result) =>
        [.. result.History.Where(moment => moment.Objective is not null).DistinctBy(moment => moment.Objective)];

    private static Result StoppedAfter(long nodes) => (Simplest with { Budget = new() { Nodes = nodes } }).Best(Costly);

    private static string Outcomes(Result stopped, Result whole) => $"Stopped:    {stopped}\nTo the end: {whole}";
}
