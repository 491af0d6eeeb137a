using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 14.</summary>
internal static class OwnSolverQuestions
{
    private const string Chain = "A, B, C :: 1..3\nA < B\nB < C";

    public static Question[] All =>
        [
            new(
                "what-undo-restores",
                "A value has failed, and the search is about to try the next one. Which values must come back first?",
                Answer: "Just those that went since the mark: they may have gone only because of the failed value.",
                Reason: "Older removals follow from assignments that still hold. The mark parts them from the rest.",
                [
                    new("Just the variable's own: what propagation removed is in no solution anyway.", LosesSolution),
                    new("All that were ever removed: after a failure, no pruning can be trusted.", ForgetsPruning),
                ]
            ),
            new(
                "which-arcs-return",
                "Revising the arc (X, Y) has removed a value of X. Which arcs must be in the queue now, and why?",
                Answer: "The arcs (Z, X): the value that went may have been the only support of a value of Z.",
                Reason: "A removal can hurt only the values that leaned on it, and those belong to the neighbours.",
                [
                    new("The arcs (X, Z): X has changed, so its other values must be tested again.", WrongDirection),
                    new("No new ones: every arc was queued at the start, so each gets its turn.", OnePass),
                ]
            ),
            new(
                "fixpoint-is-no-solution",
                "Each filter removes all that it safely can, and the fixpoint has no empty domain. What is known?",
                Answer: "Only that no solution was lost. Each filter has looked at its own constraint alone.",
                Reason: "Constraints meet only in the domains, so they can clash unnoticed. Hence the search.",
                [
                    new("That there is a solution, since each constraint can still be satisfied.", NoSolution),
                    new("That if there is any solution, then every value that is left is part of one.", UselessValue),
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
            $"On four queens, X1 = 1 fails. On the way it removes {solution[loser]} from {loser}, as shown. "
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

    private static Counterexample NoSolution()
    {
        Problem triangle = Problem.Parse("A, B, C :: 1..2\nA != B\nB != C\nA != C");
        Propagation left = Inference.ArcConsistency.Propagate(triangle);
        const string reply =
            "Take A ≠ B, B ≠ C and A ≠ C over 1..2. Each filter finds a support for every value, so nothing goes. "
            + "Yet two values cannot do for three variables.";
        return new(reply, left, Refutes: !left.Failed && new Backtracking().Count(triangle).Count == 0);
    }

    private static Counterexample UselessValue()
    {
        Problem triangle = Problem.Parse("A, B :: 1..2\nC :: 1..3\nA != B\nB != C\nA != C");
        Propagation left = Inference.ArcConsistency.Propagate(triangle);
        Result all = new Backtracking().All(triangle);
        const string reply =
            "Take A ≠ B, B ≠ C and A ≠ C, with A and B in 1..2 and C in 1..3. No filter removes anything, "
            + "but both solutions have C = 3.";
        bool onlyThree = all.Count == 2 && all.Solutions.All(solution => solution["C"] == 3);
        return new(reply, Show.SideBySide(left, all), Refutes: onlyThree && left[triangle["C"]].Size == 3);
    }
}
