using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 05.</summary>
public static class ConsistencyExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(NextArcs.Id, FewestRevisions.Id, Supported.Id, Gac.Id, Bounds.Id, FoolsPath.Id, Cutset.Id);

    /// <summary>Exercise 1 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> NextArcs { get; } = new(
        "next-arcs",
        answer =>
        {
            Problem problem = Problem.Parse("A, B, C, D, E, F :: 1..4, A <= B, B < C, B + D >= E, C != F");
            var network = new ConstraintNetwork(problem);
            while (network.ToDo.FirstOrDefault(arc => $"{arc}" != "⟨B, B < C⟩") is { } other)
            {
                network.Revise(other);
            }

            Variable[] right = [.. network.Revise("B", "B < C").ToDo.Select(arc => arc.Variable)], given = Predictions.Variables(answer, problem);
            foreach (Variable extra in given.Except(right))
            {
                throw new WrongAnswerException(extra.Name == "B" ? "B's own arcs stay consistent: losing a value cannot leave its other values without support."
                    : new ConstraintGraph(problem).AreNeighbours(extra, problem["B"]) ? $"{extra} shares only B < C with B, and the value that went supported nothing in that constraint."
                    : $"{extra} shares no constraint with B, so it cannot have relied on B's value.");
            }

            foreach (ConstraintArc missing in network.ToDo.Where(arc => !given.Contains(arc.Variable)))
            {
                throw new WrongAnswerException($"A value of {missing.Variable} may have relied on the value that B lost, in {missing.Constraint}.");
            }

            return $"The to-do set is now {Prose.List(network.ToDo)}.";
        },
        "List the constraints on B, and leave out the one that was just used.",
        "Each of those gives an arc for each of its other variables.");

    /// <summary>Exercise 2 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string[]> FewestRevisions { get; } = new(
        "fewest-revisions",
        answer =>
        {
            var network = new ConstraintNetwork(Problem.Parse("A, B, C, D :: 1..5, A < B, B < C, C < D"));
            int arcs = network.ToDo.Count;
            foreach (string arc in answer)
            {
                Unless(arc.Split(':') is [_, _], $"Write an arc as \"A: A < B\", not \"{arc}\".");
                network.Revise(arc.Split(':')[0].Trim(), arc.Split(':')[1]);
                Unless(network.Revisions + network.ToDo.Count == arcs, $"Revising {arc} put an arc that was done back into the to-do set.", network);
            }

            Unless(network.ToDo is [], $"So far nothing was done twice. Still to do: {Prose.List(network.ToDo)}.");
            return "Inwards from one end and back out again: on a tree, no arc ever needs a second look.";
        },
        "An arc is done for good if the variable at its other end will lose nothing more to its other constraints.",
        "Start with ⟨B, A < B⟩, and pass the news along the chain. Then come back.");

    /// <summary>Exercise 4 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> Gac { get; } = new(
        "gac-domains",
        answer => Predictions.Domains(answer, Inference.GeneralizedArcConsistency.Propagate(Sum())),
        "Write down every allowed triple of X + Y = Z first.",
        "X ≠ Y is a separate constraint. It removes a value only when the other variable has just that value left.");

    /// <summary>Exercise 5 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> Bounds { get; } = new(
        "bounds-domains",
        answer => Predictions.Domains(answer, Inference.BoundsConsistency.Propagate(Sum())),
        "Only the least and the greatest value of a domain are tested.",
        "For a support, X may be any integer from 1 to 5, and Y any from 1 to 3.");

    /// <summary>Exercise 3 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Constraint, Variable, int, bool>> Supported { get; } = new(
        "supported",
        answer =>
        {
            foreach (var (size, text) in Enumerable.Range(2, 3).SelectMany(size => "A + B = C; A * B < C; A - B = 2 * C; alldifferent([A, B, C])".Split(';').Select(text => (size, text))))
            {
                Problem problem = Problem.Parse($"A, B, C :: 1..{size}, {text}");
                SearchState state = Trials.Start(problem);
                state.Remove(problem["B"], size > 2 ? 2 : 0);
                foreach (var (arc, value) in state.ToDo.All.SelectMany(arc => state.Values(arc.Variable).Select(value => (arc, value))))
                {
                    string input = $"{Trials.Describe(state)}, for {arc.Variable} = {value}";
                    bool said = Trials.Call(input, () => answer(state, arc.Constraint, arc.Variable, value));
                    Unless(said == state.ToDo.Supports.Has(arc, value), $"With {input}, you returned {(said ? "true, but no tuple of the remaining values fits" : "false, but a tuple fits")}.");
                }
            }

            Problem sums = Problem.Parse("A, B, C, D, E, F :: 1..7, A + B = D, B + C = E, D + E = F");
            Result Count(Inference level) => new Backtracking { Inference = level, Budget = Budget.Unlimited }.Count(sums);
            Result yours = Count(Inference.From(Prune));
            return $"Right on every trial. Pruning with it, the real solver finds the {yours} of a pyramid of sums in {yours.Statistics.Nodes} nodes; forward checking takes {Count(Inference.ForwardChecking).Statistics.Nodes}.";

            bool Prune(SearchState state, Variable assigned)
            {
                foreach (var (arc, value) in state.ToDo.All.Where(arc => !state.IsAssigned(arc.Variable)).SelectMany(arc => state.Values(arc.Variable).Select(value => (arc, value))))
                {
                    if (!answer(state, arc.Constraint, arc.Variable, value))
                    {
                        state.Remove(arc.Variable, value, arc.Constraint);
                    }
                }

                return state.Unassigned.All(variable => state.Size(variable) > 0);
            }
        },
        "For each of c.Scope[0], [1] and [2], the candidates are just the given value if that variable is x, and otherwise its remaining values.",
        "Compare variables with Equals: == would build a constraint. Then use three nested loops, and c.Allows(a, b, d).");

    /// <summary>Exercise 6 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<Problem> FoolsPath { get; } = new(
        "fools-path-consistency",
        answer =>
        {
            Models.CheckAttempted(answer);
            Unless(answer.Constraints.SelectMany(constraint => constraint.Parts).All(part => part.Scope.Count <= 2), "Use constraints on one or two variables only.");
            var graph = new ConstraintGraph(answer);
            IEnumerable<Variable[]> Grow(IEnumerable<Variable[]> cliques) => cliques.SelectMany(clique =>
                graph.Neighbours(clique[^1]).Where(next => next.Index > clique[^1].Index && clique.All(x => graph.AreNeighbours(x, next))).Select(next => (Variable[])[.. clique, next]));
            Variable[] four = Grow(Grow(Grow(answer.Variables.Select(x => new[] { x })))).FirstOrDefault([]);
            Unless(four is [], $"{Prose.List<Variable>(four)} are all neighbours of each other.");
            Solution? solution = Models.Judge.Find(answer).Solution;
            Unless(solution is null, "Your problem has a solution:", solution);
            Unless(!Inference.PathConsistency.Propagate(answer).Failed, "Path consistency does refute this one. It looks at three variables at a time, so the contradiction must need four.");
            return "It has no solution, and path consistency cannot tell.";
        },
        "A ring of five regions needs three colours.",
        "Add a region that touches the whole ring.");

    /// <summary>Exercise 7 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> Cutset { get; } = new(
        "smallest-cutset",
        answer =>
        {
            Problem grid = Problems.GridColouring(3, 3, 3);
            var graph = new ConstraintGraph(grid);
            Variable[] given = [.. Predictions.Variables(answer, grid).Distinct()];
            Result result = new CutsetConditioning { Cutset = [.. given.Select(variable => variable.Name)] }.Count(grid);
            int least = Enumerable.Range(0, 1 << 9).Select(set => grid.Variables.Where(x => (set >> x.Index & 1) != 0).ToArray()).Where(LeavesForest).Min(set => set.Length);
            Unless(given.Length == least, $"That breaks every cycle, but {least} variables are enough.");
            return $"No smaller set will do. With it, the {result} are found with {Prose.Count(result.Statistics.Failures, "failure")}.";

            // A forest has no edges but those from a node to its parent.
            bool LeavesForest(Variable[] cutset) => graph.Walk(cutset).Count(step => step.Parent is not null) == grid.Constraints.Count(edge => !edge.Scope.Intersect(cutset).Any());
        },
        "The centre is on four small cycles. Which cycle is left without it?");

    private static Problem Sum() => Problem.Parse("X :: [1, 3, 5], Y :: [1, 3], Z :: 3..9, X + Y = Z, X != Y");
}
