using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 15.</summary>
internal static class BetterModelQuestions
{
    private static readonly Backtracking Propagating = new() { Inference = Inference.Engine };

    public static Question[] All =>
        [
            new(
                "what-symmetry-breaking-keeps",
                "You break the symmetry of the colours in a colouring problem. What does that promise?",
                Answer: "That each colouring, with its colours renamed if need be, is still a solution.",
                Reason: "One of each family stays, so a solvable problem stays solvable. Speed is not promised.",
                [
                    new("That the solutions are exactly the same, and only the dead ends are fewer.", LosesSolutions),
                    new(
                        "That with k colours, the count of solutions is divided by exactly k factorial.",
                        UnevenFamilies
                    ),
                    new("That local search needs fewer steps too, since there is less to search.", HurtsLocalSearch),
                ]
            ),
            new(
                "why-redundant-helps",
                "A redundant constraint removes no solution. How can it shorten the search?",
                Answer: "It states what only several constraints imply, and no propagator sees.",
                Reason: "It removes values that the search would have had to try, before they failed further down.",
                [
                    new("It cannot: the solver already deduces whatever follows from the constraints.", DeducesMore),
                    new(
                        "Every constraint that is added prunes something more, so the tree must shrink.",
                        PrunesNothing
                    ),
                ]
            ),
            new(
                "when-rounds-stop-helping",
                "Round after round, the engine proves that nothing better lies in the freed part. What follows?",
                Answer: "A better solution, if there is one, reaches outside each part tried.",
                Reason: "The proofs cover only those parts. Another, a larger one or a fresh start may help.",
                [
                    new("The solution is optimal, since a complete search has proved it each time.", StuckAbove),
                    new("The rounds were too short: with more nodes in each, they would improve it.", NodesAreNoCure),
                ]
            ),
        ];

    /// <summary>Each vertex takes a colour that is in use already, or the next new one.</summary>
    public static Problem InOrder(Problem colouring)
    {
        Problem ordered = colouring.Copy();
        Variable[] v = [.. ordered.Variables];
        for (int i = 0; i < v.Length; i++)
        {
            ordered.Require(v[i] <= Term.Max([0, .. v[..i]]) + 1);
        }

        return ordered;
    }

    private static Counterexample LosesSolutions()
    {
        Problem path = Problems.GridColouring(rows: 1, columns: 3, colours: 3);
        Result before = Propagating.Count(path);
        Result after = Propagating.All(InOrder(path));
        string reply =
            $"A path of three vertices has {before.Count} colourings with three colours, and only these {after.Count} "
            + "stay. It is a redundant constraint that keeps all the solutions.";
        return new(reply, after, Refutes: after.Count < before.Count);
    }

    private static Counterexample UnevenFamilies()
    {
        const int renamings = 4 * 3 * 2;
        Problem square = Problems.GridColouring(rows: 2, columns: 2, colours: 4);
        Result before = Propagating.Count(square);
        Result after = Propagating.All(InOrder(square));
        string reply =
            $"A square has {before.Count} colourings with four colours, which {renamings} does not divide, and "
            + $"{after.Count} stay. The one that uses two colours has a smaller family: exchanging the two unused "
            + "colours changes nothing.";
        return new(reply, after, Refutes: before.Count % renamings != 0);
    }

    private static Counterexample HurtsLocalSearch()
    {
        Problem graph = Problems.RandomColouring(vertices: 12, edges: 24, colours: 4, seed: 1);
        var tabu = new LocalSearch
        {
            Moves = MoveRule.Tabu(5),
            Budget = new Budget { Steps = 100 },
        };
        long plain = Steps(graph);
        long ordered = Steps(InOrder(graph));
        string reply =
            $"On this graph, with four colours, ten runs of tabu search take {plain} steps in all, and {ordered} once "
            + "the symmetry is broken. There are as many assignments as before, and fewer of them are solutions.";
        return new(reply, Show.Graph(graph), Refutes: ordered > plain);

        long Steps(Problem problem) =>
            Enumerable.Range(1, 10).Sum(seed => (tabu with { Seed = seed }).Find(problem).Statistics.Steps);
    }

    private static Counterexample DeducesMore()
    {
        const string pairs = "A, B, C :: 1..2\nA != B\nB != C\nA != C";
        Propagation plain = Inference.Engine.Propagate(Problem.Parse(pairs));
        Propagation told = Inference.Engine.Propagate(Problem.Parse($"{pairs}\nalldifferent([A, B, C])"));
        const string reply =
            "Three variables over two values differ in pairs. Each ≠ alone can be satisfied, so nothing is pruned. "
            + "The alldifferent that they imply fails at once.";
        return new(reply, Show.SideBySide(plain, told), Refutes: !plain.Failed && told.Failed);
    }

    private static Counterexample PrunesNothing()
    {
        const string rising = "A, B, C :: 1..6\nA < B\nB < C";
        Result plain = Propagating.Count(Problem.Parse(rising));
        Result told = Propagating.Count(Problem.Parse($"{rising}\nA < C"));
        const string reply =
            "Add A < C to A < B and B < C. Propagation already passes the bounds along through B, so the second search "
            + "has the same nodes, and more checks.";
        bool isWasted =
            told.Statistics.Nodes == plain.Statistics.Nodes && told.Statistics.Checks > plain.Statistics.Checks;
        return new(reply, Show.SideBySide(plain, told), isWasted);
    }

    private static Counterexample StuckAbove()
    {
        Result stuck = SmallRounds(nodesPerRound: 100);
        Result best = Models.Judge.Best(stuck.Problem);
        string reply =
            $"These rounds free three cities each, and come to rest on the first tour, of length {stuck.Objective}. "
            + $"The second is the optimum, of length {best.Objective}.";
        return new(reply, Show.SideBySide(stuck.Solution, best.Solution), Refutes: best.Objective < stuck.Objective);
    }

    private static Counterexample NodesAreNoCure()
    {
        Result few = SmallRounds(nodesPerRound: 100);
        Result many = SmallRounds(nodesPerRound: 1_000_000);
        const string reply =
            "A round that ends in a proof has not run out of nodes. With a hundred nodes a round, and with a million, "
            + "the search does exactly the same.";
        bool isSame = few.Objective == many.Objective && few.Statistics.Nodes == many.Statistics.Nodes;
        return new(reply, Show.SideBySide($"{few}: {few.Statistics}", $"{many}: {many.Statistics}"), isSame);
    }

    private static Result SmallRounds(long nodesPerRound)
    {
        var search = new LargeNeighbourhoodSearch
        {
            Neighbourhood = Neighbourhood.Region(3),
            NodesPerRound = nodesPerRound,
            Budget = new Budget { Steps = 60 },
        };
        return search.Solve(Problems.Tour(Cities.Random(12, seed: 1)));
    }
}
