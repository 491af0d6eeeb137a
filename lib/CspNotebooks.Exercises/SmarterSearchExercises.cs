using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 04.</summary>
public static class SmarterSearchExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress =>
        Scoreboard.Of(
            VariablePicks.Id,
            LeastConstraining.Id,
            ConflictSet.Id,
            CbjWins.Id,
            NoGood.Id,
            DiscrepancyRank.Id
        );

    /// <summary>Exercise 1 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<string> VariablePicks { get; } =
        new(
            "mrv-degree-picks",
            CheckVariablePicks,
            hints:
            [
                "After NSW = red, three regions have two colours left. The degree counts unassigned neighbours only.",
                "Where both numbers tie, either region will do.",
            ]
        );

    /// <summary>In which order does MRV, with ties broken by degree, colour the regions after NSW?</summary>
    private static string CheckVariablePicks(string answer)
    {
        Problem map = Problems.Australia();
        SearchState state = Trials.Start(map);
        string Standing(Variable x) => $"{Prose.Count(state.Size(x), "value")} and degree {state.Degree(x)}";

        state.Filtered = Inference.ForwardChecking.Try(state, map["NSW"], map["NSW"].CodeOf("red"));
        foreach (Variable chosen in VariableReader.Order(answer, map).SkipWhile(state.IsAssigned))
        {
            Unless(!state.IsAssigned(chosen), $"{chosen} has its colour from the start.");
            Variable best = VariableOrder.MrvThenDegree.Select(state);
            Unless(
                Standing(chosen) == Standing(best),
                $"With {Trials.Domains(state)}: {chosen} has {Standing(chosen)}, but another has {Standing(best)}."
            );
            Inference.ForwardChecking.Try(state, chosen, state.Values(chosen).First());
        }

        Unless(state.IsComplete, $"Right so far. Go on, with {Prose.List(state.Unassigned)} still to place.");
        return "Every choice follows the rule, and none fails.";
    }

    /// <summary>Exercise 2 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Variable, IEnumerable<int>>> LeastConstraining { get; } =
        new(
            "least-constraining",
            CheckLeastConstraining,
            hints:
            [
                "For one value a, go through state.ArcsFrom(x), "
                    + "and count the b in state.Values(arc.To) for which state.Allows(arc, a, b) is false.",
                "state.Values(x).OrderBy(a => …) sorts by that count.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfLeastConstraining,
        };

    /// <summary>Write the order that tries the least constraining value first.</summary>
    private static string CheckLeastConstraining(Func<SearchState, Variable, IEnumerable<int>> answer)
    {
        OrderTrials.Values(
            answer,
            key: (state, x, value) => state.ArcsFrom(x).Sum(arc => state.Checks.CountClashes(arc, value)),
            words: clashes => $"rules out {Prose.Count((long)clashes, "value")}"
        );

        static long Nodes(ValueOrder order)
        {
            Backtracking solver = Trials.Solver(Inference.ForwardChecking) with { ValueOrder = order };
            return Enumerable.Range(4, 11).Sum(n => solver.Find(Problems.Queens(n)).Statistics.Nodes);
        }

        return "Right at every node. To solve each board from 4 to 14 queens, forward checking takes "
            + $"{Prose.Number(Nodes(ValueOrder.From(answer)))} nodes in all with it, "
            + $"and {Prose.Number(Nodes(ValueOrder.Input))} without. It is a heuristic: on a single board it can lose.";
    }

    /// <summary>Exercise 3 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<string> ConflictSet { get; } =
        new(
            "conflict-set",
            CheckConflictSet,
            hints:
            [
                "Take the values of Z one at a time, and test each against A, then B, then C, and so on.",
                "A value blames only the first assignment that it clashes with.",
            ]
        );

    /// <summary>What is the conflict set of the dead end at Z?</summary>
    private static string CheckConflictSet(string answer)
    {
        const string declarations = "A :: [1], B :: [3], C :: [2], D :: [1], E :: [2], Z :: 1..4";
        Problem problem = Problem.Parse($"{declarations}, Z > A, Z < B, Z != C, Z != D, Z != E");
        IReadOnlyList<SearchEvent> events = new Backjumping().Trace(problem).Events;
        Jumped jump = events.OfType<Jumped>().First();

        // "Z: A, B" names the dead end first.
        Variable[] given = [.. VariableReader.Variables(answer, problem).SkipWhile(jump.From.Equals)];
        return Predictions.ConflictSet(given, jump, events.TakeWhile(one => one is not Jumped));
    }

    /// <summary>Exercise 4 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<Problem> CbjWins { get; } =
        new(
            "cbj-wins",
            CheckCbjWins,
            hints:
            [
                "Backjumping jumps only from a variable whose values all fail at once.",
                "Let the last two variables fail together, because of the first. "
                    + "The last but one then has values that fit, so backjumping steps back from it.",
            ]
        );

    /// <summary>Build a problem on which CBJ takes a tenth of backjumping's nodes.</summary>
    private static string CheckCbjWins(Problem answer)
    {
        static bool IsDifferent(Constraint part) =>
            part is Formula { Condition: Relational { Comparator: Comparator.Different } };

        Models.CheckAttempted(answer);
        var parts = Models.Conjuncts(answer).SelectMany(constraint => constraint.Parts);
        Constraint? other = parts.FirstOrDefault(part => !IsDifferent(part));
        Unless(other is null, $"Use != constraints only, and {other} is not one.");

        var cbj = new ConflictDirectedBackjumping { Budget = Budget.Unlimited };
        long directed = cbj.Find(answer).Statistics.Nodes;

        // A good trap may hold backjumping for years. It need not finish, once it has taken enough nodes.
        var enough = new Budget { Nodes = Math.Max(10 * directed, 1_000_000) };
        Result run = new Backjumping { Budget = enough }.Find(answer);
        long plain = run.Statistics.Nodes;
        Unless(plain > 0, "Neither search takes a single node: the problem fails before any assignment.");
        string atLeast = run.StoppedBy is null ? "" : "at least ";
        string score = $"Backjumping takes {atLeast}{Prose.Count(plain, "node")} and CBJ {Prose.Number(directed)}.";
        Unless(plain >= 10 * directed, $"{score} Backjumping must take at least ten times as many.");
        return score;
    }

    /// <summary>Exercise 5 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<string> NoGood { get; } =
        new("no-good", CheckNoGood, hints: ["Two regions that both touch NT and SA have only one colour to share."]);

    /// <summary>Find a no-good of two regions that do not touch.</summary>
    private static string CheckNoGood(string answer)
    {
        Problem map = Problems.Australia();
        if (
            ValueReader.Assignments(answer, map) is not [var first, var second]
            || first.Variable.Equals(second.Variable)
        )
        {
            throw new UnreadableAnswerException("Give a colour to each of two regions.");
        }

        bool touch = new ConstraintGraph(map).AreNeighbours(first.Variable, second.Variable);
        Unless(!touch, "Those regions touch. Find a no-good that no single constraint states.");

        map.Require(first.Variable == Term.Of(first.Value));
        map.Require(second.Variable == Term.Of(second.Value));
        Solution? witness = Models.Judge.Find(map).Solution;
        Unless(witness is null, "That is no no-good: this solution has both assignments.", witness);
        return "No solution has both, although no constraint mentions the two together.";
    }

    /// <summary>Exercise 6 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<long?> DiscrepancyRank { get; } =
        new(
            "discrepancy-rank",
            CheckDiscrepancyRank,
            hints:
            [
                "The rounds with no discrepancy and with one come first. How many leaves have they?",
                "Within a round, every leaf that strays at A comes before any that does not.",
            ]
        );

    /// <summary>As which leaf does limited discrepancy search, with exact rounds, reach 0110?</summary>
    private static string CheckDiscrepancyRank(long? answer)
    {
        const string sought = "0110";
        Problem bits = Problem.Parse("A, B, C, D :: 0..1");
        var solutions = new LimitedDiscrepancySearch().Enumerate(bits);
        string[] leaves = [.. solutions.Select(Digits)];
        Unless(answer >= 1 && answer <= leaves.Length, $"There are {leaves.Length} leaves, counted from 1.");

        int rank = (int)(answer ?? 1);
        string leaf = leaves[rank - 1];
        int discrepancies = leaf.Count(digit => digit == '1');
        string hasRepeats =
            rank == RankWithRepeats(bits, sought)
                ? " Your count fits Harvey and Ginsberg's rounds, which repeat leaves. Ours visit each leaf once."
                : "";
        Unless(leaf == sought, $"Leaf number {rank} is {leaf}, from round {discrepancies}.{hasRepeats}");
        return $"The order starts {string.Join(", ", leaves.Take(rank))}.";
    }

    /// <summary>Where a leaf comes in the rounds of "at most k", if every visit to a leaf counts.</summary>
    private static int RankWithRepeats(Problem bits, string leaf)
    {
        SearchTrace trace = new LimitedDiscrepancySearch { AtMost = true }.TraceAll(bits);
        var before = trace.Events.TakeWhile(one => one is not SolutionFound(var found) || Digits(found) != leaf);
        return before.OfType<Assigned>().Count(one => one.Variable.Equals(bits.Variables[^1]));
    }

    private static string Digits(Solution solution) => string.Concat(solution.World);
}
