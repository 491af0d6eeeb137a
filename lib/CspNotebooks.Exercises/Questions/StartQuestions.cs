using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 00.</summary>
internal static class StartQuestions
{
    private const string Rising = "A, B, C :: 1..4\nA < B\nB < C";

    public static Question[] All =>
        [
            new(
                "one-more-constraint",
                "You add a constraint to a problem. What happens to its solutions, and why?",
                Answer: "Some may go and none can come, since a solution must satisfy every constraint.",
                Reason: "A constraint only rules assignments out. If the others ruled them out already, nothing changes.",
                [
                    new("At least one always goes, since every constraint forbids some assignment.", AddsNothing),
                    new(
                        "New ones may come, since a later constraint replaces an earlier one that it contradicts.",
                        Clashes
                    ),
                ]
            ),
            new(
                "same-solutions",
                "Two complete searches are asked for all the solutions of one problem. How can their runs differ?",
                Answer: "In their work, and in the order in which they meet the same solutions.",
                Reason: "The model says what a solution is, and the algorithm only how to look for it.",
                [
                    new("The one that tries fewer values pays for it, by missing some of the solutions.", MissesNone),
                    new("They cannot differ at all, since each must try every assignment to be sure.", TriesFewer),
                ]
            ),
        ];

    private static Counterexample AddsNothing()
    {
        Result before = new Backtracking().All(Problem.Parse(Rising));
        Result after = new Backtracking().All(Problem.Parse($"{Rising}\nA < C"));
        string reply = $"Add A < C to A < B and B < C. It follows from those two, so all {after.Count} solutions stay.";
        return new(reply, after, Refutes: after.Count == before.Count);
    }

    private static Counterexample Clashes()
    {
        Result after = new Backtracking().All(Problem.Parse($"{Rising}\nA > B"));
        string reply = "Add A > B to A < B and B < C. All three must hold at once, so no solution is left.";
        return new(reply, after, Refutes: after.Count == 0);
    }

    private static Counterexample MissesNone()
    {
        Problem queens = Problems.Queens(4);
        Result plain = new Backtracking().All(queens);
        Result smarter = new Backtracking { Inference = Inference.ForwardChecking }.All(queens);
        string reply =
            $"On four queens, forward checking tries {smarter.Statistics.Nodes} values where plain backtracking tries "
            + $"{plain.Statistics.Nodes}. It skips only those that must fail, and finds the same solutions.";
        bool isCheaper = smarter.Statistics.Nodes < plain.Statistics.Nodes;
        return new(reply, smarter, Refutes: isCheaper && smarter.Count == plain.Count);
    }

    private static Counterexample TriesFewer()
    {
        const int assignments = 4 * 4 * 4 * 4;
        SearchTrace trace = new Backtracking { Inference = Inference.ForwardChecking }.TraceAll(Problems.Queens(4));
        long nodes = trace.Result.Statistics.Nodes;
        string reply =
            $"Four queens have {assignments} assignments, and this whole search has {nodes} nodes. "
            + "One failure near the root rules out all the assignments below it.";
        return new(reply, Show.Tree(trace), Refutes: trace.Result.Count == 2 && nodes < assignments);
    }
}
