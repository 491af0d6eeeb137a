using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 04.</summary>
internal static class SmarterSearchQuestions
{
    private static readonly Backtracking Forward = new() { Inference = Inference.ForwardChecking };
    private static readonly Backtracking Lcv = Forward with { ValueOrder = ValueOrder.LeastConstraining };

    public static Question[] All => [FailLast, MostRecentCulprit, Discrepancies];

    private static Question FailLast =>
        new(
            "fail-last",
            "You add LCV to forward checking. When does the search get shorter, and why?",
            Answer: "Often when one solution is wanted, since the worse values may never be tried.",
            Reason: "A value order only rearranges the branches of a node. That pays only if some are never entered.",
            [
                new("When all solutions are wanted, since gentle values lead to fewer dead ends.", CountsNoFaster),
                new(
                    "When there is no solution, since the others can be skipped once the best value fails.",
                    RefutesNoFaster
                ),
                new("Always when one solution is wanted, since the gentlest value is nearest to one.", LcvCanLose),
            ]
        );

    private static Question MostRecentCulprit =>
        new(
            "most-recent-culprit",
            "Why does backjumping go to the most recent variable of the conflict set?",
            Answer: "It is the longest jump that is sure to be safe: no later variable can lift the dead end.",
            Reason: "The conflict set's values fail together. Which of them is the mistake is not yet known.",
            [
                new("Only to save work: a jump to the oldest would also be safe, but would undo more.", OldestLoses),
                new(
                    "That variable has the wrong value: the older ones are right, and can stay for good.",
                    OlderIsWrong
                ),
                new(
                    "It is the last variable that shares a constraint with the dead end, so none later matters.",
                    SkipsANeighbour
                ),
            ]
        );

    private static Question Discrepancies =>
        new(
            "what-discrepancies-buy",
            "What does limited discrepancy search gain over depth-first search, and at what price?",
            Answer: "It reaches the leaves near the heuristic's path sooner, and pays by repeating inner nodes.",
            Reason: "It visits the same leaves in another order. That is a bet on the heuristic being nearly right.",
            [
                new(
                    "It is faster because it gives up completeness: solutions far from the heuristic are lost.",
                    LosesNothing
                ),
                new(
                    "It proves sooner that there is no solution, since each round prunes most of the tree.",
                    ProvesSlower
                ),
                new("It finds a first solution sooner on any problem, and pays only with more memory.", LateMistakes),
            ]
        );

    private static long Nodes(Comparison comparison, int row) => comparison.Results[row].Statistics.Nodes;

    /// <summary>A line for each run. The comparison's own view has a chart, which is slow to draw.</summary>
    private static string Tally(Comparison comparison) =>
        string.Join('\n', comparison.Results.Select(run => $"{run.Algorithm}: {ResultView.Summary(run)}"));

    private static Counterexample CountsNoFaster()
    {
        Comparison both = Compare.Counting(Problems.Queens(6), Forward, Lcv);
        string reply =
            $"Count the solutions of six queens. Every value is tried sooner or later, so both take {Nodes(both, 0)} "
            + "nodes. LCV only adds the checks that it needs to sort the values.";
        return new(reply, Tally(both), Refutes: Nodes(both, 0) == Nodes(both, 1));
    }

    private static Counterexample RefutesNoFaster()
    {
        Comparison both = Compare.Counting(Problems.Queens(3), Forward, Lcv);
        string reply =
            "LCV is a guess, so its failure says nothing of the other values. "
            + $"Three queens have no solution, and both searches take {Nodes(both, 0)} nodes to prove it.";
        return new(reply, Tally(both), Refutes: both.Results[1].Count == 0 && Nodes(both, 0) == Nodes(both, 1));
    }

    private static Counterexample LcvCanLose()
    {
        Comparison both = Compare.Finding(Problems.Queens(6), Forward, Lcv);
        string reply =
            "LCV counts the values that are left, and not whether they fit together. "
            + $"On six queens it takes {Nodes(both, 1)} nodes, and the plain order {Nodes(both, 0)}.";
        return new(reply, Tally(both), Refutes: Nodes(both, 1) > Nodes(both, 0));
    }

    private static Counterexample OldestLoses()
    {
        SearchTrace trace = new Backjumping().TraceAll(Problem.Parse("A, B, Z :: 1..2, Z > A, Z <= B"));
        Jumped jump = trace.Events.OfType<Jumped>().First();
        Solution[] solutions = [.. trace.Events.OfType<SolutionFound>().Select(found => found.Solution)];
        string reply =
            $"Take Z > A and Z ≤ B. Under A = 1 and B = 1, Z blames {Prose.List(jump.ConflictSet)}. "
            + $"A jump to A would give up A = 1, and with it the only solution: {solutions[0]}.";
        bool needsOldest = solutions is [var only] && only["A"] == 1;
        return new(reply, Show.Tree(trace), Refutes: jump.ConflictSet.Count == 2 && needsOldest);
    }

    private static Counterexample OlderIsWrong()
    {
        Problem problem = Problem.Parse("A, B, Z :: 1..2, Z <= A, Z > B");
        SearchTrace trace = new Backjumping().Trace(problem);
        Jumped jump = trace.Events.OfType<Jumped>().First();
        Solution? solution = trace.Result.Solution;
        string reply =
            $"Take Z ≤ A and Z > B. Under A = 1 and B = 1, Z blames {Prose.List(jump.ConflictSet)}, so the search "
            + $"goes back to {jump.To}. Yet B = 1 was right and A = 1 was wrong: the solution is {solution}.";
        bool olderChanged = solution is not null && solution["A"] == 2 && solution["B"] == 1;
        return new(reply, Show.Tree(trace), Refutes: problem["B"].Equals(jump.To) && olderChanged);
    }

    private static Counterexample SkipsANeighbour()
    {
        Problem problem = Problem.Parse("A, B, Z :: 1..2, Z < A, Z <= B");
        SearchTrace trace = new Backjumping().Trace(problem);
        Jumped jump = trace.Events.OfType<Jumped>().First();
        string reply =
            "Take Z < A and Z ≤ B. B shares a constraint with Z, but A = 1 alone rules out both values of Z. "
            + $"So the search jumps over B, to {jump.To}.";
        return new(reply, Show.Tree(trace), Refutes: problem["A"].Equals(jump.To));
    }

    private static Counterexample LosesNothing()
    {
        Comparison both = Compare.Counting(Problems.Queens(6), Forward, new LimitedDiscrepancySearch());
        string reply =
            "The limit rises until no path is left out. "
            + $"On six queens, LDS finds all {both.Results[1].Count} solutions, as depth-first search does.";
        return new(reply, Tally(both), Refutes: both.Results[0].Count == both.Results[1].Count);
    }

    private static Counterexample ProvesSlower()
    {
        Problem pigeons = Problem.Parse("A, B, C, D, E :: 1..4, alldifferent([A, B, C, D, E])");
        Comparison both = Compare.Counting(pigeons, Forward, new LimitedDiscrepancySearch());
        string reply =
            "What one round leaves out, a later one must visit. Five variables cannot all differ with four values, "
            + $"and LDS takes {Nodes(both, 1)} nodes to prove it, against {Nodes(both, 0)}.";
        return new(reply, Tally(both), Refutes: both.Results[1].Count == 0 && Nodes(both, 1) > Nodes(both, 0));
    }

    private static Counterexample LateMistakes()
    {
        Problem late = Problem.Parse("A, B, C, D, E, F :: 0..1, E + F = 2 + A + B + C + D");
        Comparison both = Compare.Finding(late, Forward, new LimitedDiscrepancySearch());
        string reply =
            "Let the heuristic always say 0, and be wrong only for the last two of six variables. Depth-first search "
            + $"doubts those first, and takes {Nodes(both, 0)} nodes. LDS takes {Nodes(both, 1)}.";
        return new(reply, Tally(both), Refutes: Nodes(both, 1) > Nodes(both, 0));
    }
}
