using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 03.</summary>
internal static class PropagationQuestions
{
    private static readonly Backtracking Forward = new() { Inference = Inference.ForwardChecking };
    private static readonly Backtracking Mac = new() { Inference = Inference.ArcConsistency };

    public static Question[] All =>
        [
            new(
                "after-forward-checking",
                "Forward checking has run on a binary problem, and no domain is empty. What do you know, and why?",
                Answer: "Each value left agrees with every assignment so far, since the others are gone.",
                Reason: "So the next variable can take any value that it has left. Nothing is promised after that.",
                [
                    new("A solution lies below this node, since every variable still has a value to take.", Doomed),
                    new(
                        "A variable's last value is gone from its neighbours, since it is as good as assigned.",
                        SingleValue
                    ),
                ]
            ),
            new(
                "one-sweep",
                "Why can arc consistency remove a value that full look-ahead keeps?",
                Answer: "Full look-ahead tests each value once, and its support may be removed after that test.",
                Reason: "The test is the same in both. AC-3 repeats it wherever a support may have gone.",
                [
                    new(
                        "Full look-ahead seeks supports only in later variables, and never in earlier ones.",
                        LooksBack
                    ),
                    new(
                        "Arc consistency removes every value that is in no solution, and look-ahead only some.",
                        Triangle
                    ),
                ]
            ),
            new(
                "mac-for-forward-checking",
                "You replace forward checking with MAC, and keep the same static orders. What is certain, and why?",
                Answer: "No more nodes are visited, since MAC removes all that forward checking does.",
                Reason: "Its tree is part of forward checking's. Whether that saves checks has to be measured.",
                [
                    new(
                        "Fewer checks are made, since each node that is saved would have needed checks too.",
                        MoreChecks
                    ),
                    new(
                        "More checks are made, since MAC does all of forward checking's work and then more.",
                        FewerChecks
                    ),
                    new("No node ever fails, since each value that MAC leaves has a support on every arc.", StillFails),
                ]
            ),
        ];

    private static Counterexample Doomed()
    {
        Problem queens = Problems.Queens(4);
        Propagation after = Inference.ForwardChecking.Propagate(queens, ("X1", 1));
        bool extends = Models.Judge.Enumerate(queens).Any(solution => solution["X1"] == 1);
        const string reply =
            "With the first of four queens in the corner, each other column keeps two squares. "
            + "Yet no solution has a queen there: no three of the free squares fit together.";
        return new(reply, after, Refutes: !after.Failed && !extends);
    }

    private static Counterexample SingleValue()
    {
        Propagation after = Inference.ForwardChecking.Propagate(Problems.Australia(), ("WA", "red"), ("Q", "green"));
        const string reply =
            "SA has only blue left, and its neighbour NSW keeps blue. "
            + "Forward checking starts from assignments alone, and SA has not been assigned.";
        bool onlyBlue = after["SA"].Size == 1 && after["SA"].Contains("blue");
        return new(reply, after, Refutes: onlyBlue && after["NSW"].Contains("blue"));
    }

    private static Counterexample LooksBack()
    {
        Inference[] levels = [Inference.PartialLookAhead, Inference.FullLookAhead];
        LevelComparison both = Compare.Levels(Problems.Chain(), levels, ("X0", 0));
        const string reply =
            "That is partial look-ahead. In the chain, X3 has no later variable, "
            + "and full look-ahead prunes it all the same, by looking back at X2.";
        return new(reply, both, Refutes: both.Levels[1]["X3"].Size < both.Levels[0]["X3"].Size);
    }

    private static Counterexample Triangle()
    {
        Problem triangle = Problem.Parse("A, B, C :: [red, blue]\nA != B\nB != C\nA != C");
        Propagation after = Inference.ArcConsistency.Propagate(triangle);
        const string reply =
            "Three regions that all touch cannot be coloured with two colours, so no value is in a solution. "
            + "But each has a support on each arc, and arc consistency removes nothing.";
        bool keepsAll = !after.Events.OfType<Pruned>().Any();
        bool isUnsolvable = Models.Judge.Exists(triangle).Holds == false;
        return new(reply, Show.SideBySide(Show.Graph(triangle), after), Refutes: keepsAll && isUnsolvable);
    }

    private static Counterexample MoreChecks()
    {
        Result forward = Forward.Count(Problems.Queens(6));
        Result mac = Mac.Count(Problems.Queens(6));
        const string reply = "On six queens MAC saves most of the nodes, and still makes over twice the checks.";
        bool savesMost = 2 * mac.Statistics.Nodes < forward.Statistics.Nodes;
        bool costsTwice = mac.Statistics.Checks > 2 * forward.Statistics.Checks;
        return new(reply, Show.SideBySide(forward, mac), Refutes: savesMost && costsTwice);
    }

    private static Counterexample FewerChecks()
    {
        Problem chain = Problem.Parse("A, B, C, D, E, F, G, H :: 1..8\nA < B < C < D < E < F < G < H");
        Result forward = Forward.Count(chain);
        Result mac = Mac.Count(chain);
        const string reply =
            "That holds at one node, but there may be far fewer nodes. Take eight rising variables over 1..8: "
            + "MAC settles them all before the first choice.";
        bool neverFails = mac.Statistics.Failures == 0;
        bool isCheaper = mac.Statistics.Checks < forward.Statistics.Checks;
        return new(reply, Show.SideBySide(forward, mac), Refutes: neverFails && isCheaper);
    }

    private static Counterexample StillFails()
    {
        SearchTrace trace = Mac.Trace(Problems.Queens(4));
        const string reply =
            "On the empty board of four queens, the corner has a support in each other column. "
            + "But no three of them fit together, so X1 = 1 is tried, and fails.";
        return new(reply, Show.Tree(trace), Refutes: trace.Result.Statistics.Failures > 0);
    }
}
