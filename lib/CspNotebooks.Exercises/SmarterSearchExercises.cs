using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 04.</summary>
public static class SmarterSearchExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(VariablePicks.Id, LeastConstraining.Id, ConflictSet.Id, CbjWins.Id, NoGood.Id, DiscrepancyRank.Id);

    /// <summary>Exercise 1 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<string> VariablePicks { get; } = new(
        "mrv-degree-picks",
        answer =>
        {
            Problem map = Problems.Australia();
            SearchState state = Trials.Start(map);
            state.Filtered = Inference.ForwardChecking.Try(state, map["NSW"], map["NSW"].CodeOf("red"));
            foreach (Variable chosen in Predictions.Variables(answer, map))
            {
                Unless(!state.IsAssigned(chosen), $"{chosen} already has a colour at that point.");
                Variable best = VariableOrder.MrvThenDegree.Select(state);
                Unless(Standing(chosen) == Standing(best), $"With {Trials.Domains(state)}: {chosen} has {Standing(chosen)}, but {best} has {Standing(best)}.");
                Inference.ForwardChecking.Try(state, chosen, state.Values(chosen).First());
            }

            Unless(state.IsComplete, $"Right so far. Go on, with {Prose.List(state.Unassigned)} still to place.");
            return "Every choice follows the rule, and none fails.";

            string Standing(Variable x) => $"{Prose.Count(state.Size(x), "value")} and degree {state.Degree(x)}";
        },
        "After NSW = red, three regions have two colours left. The degree counts unassigned neighbours only.",
        "Where both numbers tie, either region will do.");

    /// <summary>Exercise 2 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Variable, IEnumerable<int>>> LeastConstraining { get; } = new(
        "least-constraining",
        answer =>
        {
            Trials.ValueOrder(
                answer, Inference.ForwardChecking, (state, x, value) => state.ArcsFrom(x).Sum(arc => state.CountClashes(arc, value)), key => $"rules out {Prose.Count((long)key, "value")}");
            var forward = new Backtracking { Inference = Inference.ForwardChecking, Budget = Budget.Unlimited };
            long Nodes(ValueOrder order) => (forward with { ValueOrder = order }).Find(Problems.Queens(12)).Statistics.Nodes;
            return $"Right at every node. For 12 queens, forward checking takes {Nodes(ValueOrder.From(answer))} nodes with it and {Nodes(ValueOrder.Input)} without.";
        },
        "For one value a, go through state.ArcsFrom(x), and count the b in state.Values(arc.To) for which state.Allows(arc, a, b) is false.",
        "state.Values(x).OrderBy(a => …) sorts by that count.");

    /// <summary>Exercise 3 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<string> ConflictSet { get; } = new(
        "conflict-set",
        answer =>
        {
            Problem problem = Problem.Parse("A :: [1], B :: [3], C :: [2], D :: [1], E :: [2], Z :: 1..4, Z > A, Z < B, Z != C, Z != D, Z != E");
            Jumped jump = new Backjumping().Trace(problem).Events.OfType<Jumped>().First();
            Variable[] given = Predictions.Variables(answer, problem);
            foreach (Variable extra in given.Except(jump.ConflictSet))
            {
                throw new WrongAnswerException($"{extra} is not in the set: each value of Z that it rules out was ruled out by an older assignment first.");
            }

            foreach (Variable missing in jump.ConflictSet.Except(given))
            {
                throw new WrongAnswerException($"One value of Z first clashes with {missing}.");
            }

            return $"So the search jumps to {jump.To}, the most recent of them.";
        },
        "Take the values of Z one at a time, and test each against A, then B, then C, and so on.",
        "A value blames only the first assignment that it clashes with.");

    /// <summary>Exercise 4 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<Problem> CbjWins { get; } = new(
        "cbj-wins",
        answer =>
        {
            Models.CheckAttempted(answer);
            Unless(
                answer.Constraints.SelectMany(constraint => constraint.Parts).All(part => part is Formula { Condition: Relational { Comparator: Comparator.Different } }), "Use != constraints only.");
            long plain = new Backjumping { Budget = Budget.Unlimited }.Find(answer).Statistics.Nodes, directed = new ConflictDirectedBackjumping { Budget = Budget.Unlimited }.Find(answer).Statistics.Nodes;
            string score = $"Backjumping takes {Prose.Count(plain, "node")} and CBJ {Prose.Number(directed)}.";
            Unless(plain > 0 && plain >= 10 * directed, $"{score} Backjumping must take at least ten times as many.");
            return score;
        },
        "Backjumping jumps only from a variable whose values all fail at once.",
        "Let the last two variables fail together, because of the first. The last but one then has values that fit, so backjumping steps back from it.");

    /// <summary>Exercise 5 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<string> NoGood { get; } = new(
        "no-good",
        answer =>
        {
            Problem map = Problems.Australia();
            var pair = Predictions.Assignments(answer, map);
            Unless(pair is [var first, var second] && !first.Variable.Equals(second.Variable), "Give a colour to each of two regions.");
            Unless(!new ConstraintGraph(map).AreNeighbours(pair[0].Variable, pair[1].Variable), "Those regions touch. Find a no-good that no single constraint states.");
            Array.ForEach(pair, step => map.Require(step.Variable == Term.Of(step.Value)));
            Solution? witness = Models.Judge.Find(map).Solution;
            Unless(witness is null, "That is no no-good: this solution has both assignments.", witness);
            return "No solution has both, although no constraint mentions the two together.";
        },
        "Two regions that both touch NT and SA have only one colour to share.");

    /// <summary>Exercise 6 of notebook 04. Pass your answer to its Check.</summary>
    public static Exercise<long?> DiscrepancyRank { get; } = new(
        "discrepancy-rank",
        answer =>
        {
            string[] leaves = [.. new LimitedDiscrepancySearch().Enumerate(Problem.Parse("A, B, C, D :: 0..1")).Select(solution => string.Concat(solution.World))];
            Unless(answer >= 1 && answer <= leaves.Length, $"There are {leaves.Length} leaves, counted from 1.");
            string found = leaves[(answer ?? 1) - 1];
            Unless(found == "0110", $"Leaf number {answer} is {found}, from round {found.Count(digit => digit == '1')}.");
            return $"The order starts {string.Join(", ", leaves.Take((int)(answer ?? 1)))}.";
        },
        "The rounds with no discrepancy and with one come first. How many leaves have they?",
        "Within a round, every leaf that strays at A comes before any that does not.");
}
