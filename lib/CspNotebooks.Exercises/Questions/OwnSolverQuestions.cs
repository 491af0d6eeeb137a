using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 14.</summary>
internal static class OwnSolverQuestions
{
    private const string Chain = "A, B, C :: 1..3\nA < B\nB < C";
    private const string Story = "Let A, B and C in 1..3 and D in 1..4 all differ, and assign D first.";

    public static Question[] All =>
        [
            new(
                "what-undo-restores",
                "A value has failed, and the search is about to try the next one. Which values must come back first?",
                Answer: "Just those that went since the mark: the failed value may be why.",
                Reason: "Older removals follow from assignments that still hold. The mark parts them from the rest.",
                [
                    new("Just the variable's own: what propagation removed is in no solution anyway.", LosesSolution),
                    new("All that were ever removed: after a failure, no pruning can be trusted.", ForgetsPruning),
                ]
            ),
            new(
                "which-arcs-return",
                "Revising the arc (X, Y) has removed a value of X. Which arcs must be in the queue now, and why?",
                Answer: "The arcs (Z, X): a value of Z may have lost its only support in X.",
                Reason: "A removal can hurt only the values that leaned on it, and those belong to the neighbours.",
                [
                    new("The arcs (X, Z): X has changed, so its other values must be tested again.", WrongDirection),
                    new("No new ones: every arc was queued at the start, so each gets its turn.", OnePass),
                ]
            ),
            new(
                "weak-filter",
                "A filter prunes less than it could, but it still fails when its variables all have values that break "
                    + "its constraint. What does that cost the solver?",
                Answer: "Perhaps some nodes. The values left in are tried, and fail further down.",
                Reason: "Pruning too little costs only work. It is pruning too much that costs solutions.",
                [
                    new("Its correctness. Values that should have gone can turn up in wrong solutions.", SameSolutions),
                    new("Nothing. The fixpoint runs the filter again and again, until all is pruned.", MoreNodes),
                ]
            ),
        ];

    private static Counterexample LosesSolution()
    {
        Problem queens = Problems.Queens(4);
        Propagation failed = Inference.ArcConsistency.Propagate(queens, ("X1", 1));
        Propagation first = Inference.ForwardChecking.Propagate(queens, ("X1", 1));
        Solution solution = new Backtracking().Find(queens).Solution!;
        Variable loser = queens.Variables.Skip(1).First(x => !first[x].Contains(solution[x]));
        string reply =
            $"On four queens, X1 = 1 leads to no solution. It removes {solution[loser]} from {loser}, as shown. "
            + $"But the solution {solution} needs that value.";
        return new(reply, first, Refutes: failed.Failed);
    }

    private static Counterexample ForgetsPruning()
    {
        Problem queens = Problems.Queens(4);
        Propagation above = Inference.ForwardChecking.Propagate(queens, ("X1", 1));
        Propagation below = Inference.ForwardChecking.Propagate(queens, ("X1", 1), ("X2", 3));
        const string reply =
            "On four queens, X2 = 3 fails below X1 = 1. But X1 = 1 still holds, and so do its removals, shown here. "
            + "Put those back, and X4 could take row 1 beside X1.";
        return new(reply, above, Refutes: below.Failed && !above[queens["X4"]].Contains(1));
    }

    private static Counterexample WrongDirection() =>
        LeavesTooMuch("Then (B, A) is revised again, which finds nothing.", ("B", "A"));

    private static Counterexample OnePass() => LeavesTooMuch("Each arc has had its turn.");

    /// <summary>Revises each arc of the chain once, and then some more.</summary>
    private static Counterexample LeavesTooMuch(string what, params (string From, string To)[] more)
    {
        Problem chain = Problem.Parse(Chain);
        var bench = new Bench(chain);
        (string From, string To)[] arcs = [("A", "B"), ("B", "A"), ("B", "C"), ("C", "B"), .. more];
        foreach (var (x, y) in arcs.Select(arc => (chain[arc.From], chain[arc.To])))
        {
            Supplied.RemoveWhere(bench.Domains, x, a =>
                !bench.Domains.Values(y).Any(b => bench.Run.Allows(x, a, y, b))
            );
        }

        Propagation right = Inference.ArcConsistency.Propagate(chain);
        string reply =
            "Take A < B and B < C over 1..3, and revise (A, B), (B, A), (B, C) and (C, B). The third takes 3 from B. "
            + $"{what} That leaves {bench}, where A = 2 has lost its support. Only (A, B) would see it, and give this.";
        return new(reply, right, Refutes: bench.Domains.Contains(chain["A"], 2) && !right[chain["A"]].Contains(2));
    }

    private static Counterexample SameSolutions()
    {
        Result weak = Search(AllDifferentStrength.Pairs).Result;
        Result strong = Search(AllDifferentStrength.Matching).Result;
        string reply =
            $"{Story} A filter that knows only the pairs leaves D all four values. "
            + $"Yet the search gives just the {strong.Count} right solutions, and D = 4 in each.";
        return new(reply, weak, Refutes: weak.Count == strong.Count && weak.Solutions.All(one => one["D"] == 4));
    }

    private static Counterexample MoreNodes()
    {
        SearchTrace weak = Search(AllDifferentStrength.Pairs);
        SearchTrace strong = Search(AllDifferentStrength.Matching);
        long failures = weak.Result.Statistics.Failures;
        string reply =
            $"{Story} A filter that knows only the pairs removes nothing at the root, however often it runs. "
            + $"So the search fails {failures} times, where a filter that sees the Hall set never fails.";
        View trees = Show.SideBySide(Show.Tree(weak), Show.Tree(strong));
        return new(reply, trees, Refutes: failures > 0 && strong.Result.Statistics.Failures == 0);
    }

    private static SearchTrace Search(AllDifferentStrength strength)
    {
        var solver = new Backtracking { Inference = new PropagationEngine { AllDifferent = strength } };
        return solver.TraceAll(Problem.Parse("D :: 1..4\nA, B, C :: 1..3\nalldifferent([A, B, C, D])"));
    }
}
