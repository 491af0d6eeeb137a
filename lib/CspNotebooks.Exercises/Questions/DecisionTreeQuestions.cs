using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 02.</summary>
internal static class DecisionTreeQuestions
{
    public static Question[] All =>
        [
            new(
                "backtracking-saves",
                "Why does backtracking visit fewer nodes than generate and test?",
                Answer: "It never extends an assignment that breaks a constraint, so whole subtrees go.",
                Reason: "That is all it adds. It still tries each value of a variable, and forgets each failure.",
                [
                    new("It takes the values that clash out of the later domains, so they are never tried.", TriesAll),
                    new("It remembers which values failed together, so it never makes one mistake twice.", Repeats),
                    new("It stops at the first solution, where generate and test must go through them all.", FindsAll),
                ]
            ),
            new(
                "what-shrinks-the-tree",
                "Plain backtracking counts all the solutions of a problem. Which change can save nodes, and why?",
                Answer: "Another order of the variables, since constraints can then be tested nearer to the root.",
                Reason: "It decides which partial assignments are built. The other orders keep the same nodes.",
                [
                    new("Another order of the values, since the promising ones then come before the others.", SameTree),
                    new(
                        "Another order of the constraints, since the tightest can then reject a value sooner.",
                        SameFailures
                    ),
                ]
            ),
            new(
                "why-thrashing",
                "Why does backtracking meet the same failure over and over?",
                Answer: "It always changes the latest variable, even when an earlier one is the cause.",
                Reason: "Every combination of the variables in between is tried before the culprit gets another value.",
                [
                    new(
                        "The problem has very few solutions, so almost any branch is bound to end badly.",
                        ManySolutions
                    ),
                    new(
                        "The problem has too many constraints, so almost any value clashes with something.",
                        OneConstraint
                    ),
                ]
            ),
        ];

    private static Counterexample TriesAll()
    {
        SearchTrace trace = new Backtracking().TraceAll(Problem.Parse("A, B :: 1..3\nA < B"));
        int tried = trace.Events.OfType<Assigned>().Count(node => node.Variable.Name == "B");
        const string reply =
            "Here is A < B. Under A = 3 no value of B can do, and each is tried all the same. "
            + "Removing values beforehand is forward checking, in notebook 03.";
        return new(reply, Show.Tree(trace), Refutes: tried == 3 * 3);
    }

    private static Counterexample Repeats()
    {
        SearchTrace trace = new Backtracking().TraceAll(Problems.Abc());
        var nodes = new SearchTree(Steps.Of(trace.Events)).Nodes;
        int times = nodes.Count(node => Tries(node, "C", 1) && Tries(node.Parent, "B", 4));
        string reply = $"In A < B < C, the pair B = 4, C = 1 breaks B < C. The search finds that out {times} times.";
        return new(reply, Show.Tree(trace), Refutes: times > 1);
    }

    private static bool Tries(TreeNode? node, string name, int value) =>
        node?.Assignment is { } tried && tried.Variable.Name == name && tried.Value == value;

    private static Counterexample FindsAll()
    {
        Result exhaustive = new GenerateAndTest().Count(Problems.Abc());
        Result pruning = new Backtracking().Count(Problems.Abc());
        const string reply =
            "Either can stop at the first solution, or go on. Here both count all the solutions of A < B < C, "
            + "and backtracking still needs fewer nodes.";
        bool isCheaper = pruning.Statistics.Nodes < exhaustive.Statistics.Nodes;
        return new(reply, Show.SideBySide(exhaustive, pruning), isCheaper && pruning.Count == exhaustive.Count);
    }

    private static Counterexample SameTree()
    {
        var downwards = ValueOrder.From((state, x) => state.Values(x).OrderDescending(), "largest first");
        SearchTrace rising = new Backtracking().TraceAll(Problem.Parse("A, B, C :: 1..3\nA < B\nB < C"));
        SearchTrace falling = new Backtracking { ValueOrder = downwards }.TraceAll(rising.Problem);
        const string reply =
            "To count, every branch must be searched sooner or later. With the largest value first, "
            + "the tree of A < B < C is only mirrored.";
        bool sameSize = rising.Result.Statistics.Nodes == falling.Result.Statistics.Nodes;
        return new(reply, Show.SideBySide(Show.Tree(rising), Show.Tree(falling)), Refutes: sameSize);
    }

    private static Counterexample SameFailures()
    {
        Result looseFirst = new Backtracking().Count(Problem.Parse("A, B, C :: 1..4\nA + B != 5\nA = B\nB < C"));
        Result tightFirst = new Backtracking().Count(Problem.Parse("A, B, C :: 1..4\nA = B\nA + B != 5\nB < C"));
        const string reply =
            "A node fails if any constraint is broken, whichever is tested first. "
            + "Here A = B comes after the looser A + B ≠ 5, and then before it: the nodes are the same.";
        bool sameSize = looseFirst.Statistics.Nodes == tightFirst.Statistics.Nodes;
        return new(reply, Show.SideBySide(looseFirst, tightFirst), Refutes: sameSize);
    }

    private static Counterexample ManySolutions()
    {
        Problem loose = Problem.Parse("A :: 1..9\nB, C, D, Z :: 1..2\nZ < A");
        Result all = new Backtracking().Count(loose);
        SearchTrace trace = new Backtracking().Trace(loose);
        long failures = trace.Result.Statistics.Failures;
        string reply =
            $"Let A range over 1..9. Now {all.Count} of the {loose.WorldCount} worlds are solutions, "
            + $"and the search still fails {failures} times under A = 1.";
        return new(reply, Show.Tree(trace), Refutes: 2 * all.Count > loose.WorldCount && failures > 2);
    }

    private static Counterexample OneConstraint()
    {
        Problem problem = Problem.Parse("A, B, C, D, Z :: 1..2\nZ < A");
        Result late = new Backtracking().Find(problem);
        SearchTrace early = new Backtracking { VariableOrder = VariableOrder.Fixed("A", "Z") }.Trace(problem);
        long failures = early.Result.Statistics.Failures;
        string reply =
            $"That problem has a single constraint. Put Z just after A, and the {late.Statistics.Failures} failures "
            + $"become {failures}: the trouble was the distance between them.";
        return new(reply, Show.Tree(early), Refutes: failures < late.Statistics.Failures);
    }
}
