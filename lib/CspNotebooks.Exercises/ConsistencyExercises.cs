using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 05.</summary>
public static class ConsistencyExercises
{
    private const string ProductDomains = "A :: -2..3, B :: -1..4, P :: 2..7";
    private const string ProductRule = "A * B = P";

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress =>
        Scoreboard.Of(
            NextArcs.Id,
            FewestRevisions.Id,
            Supported.Id,
            ProductModel.Id,
            ProductGac.Id,
            ProductBounds.Id,
            Gac.Id,
            Bounds.Id,
            FoolsPath.Id,
            Cutset.Id
        );

    /// <summary>Exercise 1 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> NextArcs { get; } =
        new(
            "next-arcs",
            CheckNextArcs,
            hints:
            [
                "List the constraints on B, and leave out the one that was just used.",
                "Each of those gives an arc for each of its other variables.",
            ]
        );

    /// <summary>Whose arcs return to the to-do set when B loses a value to B &lt; C?</summary>
    private static string CheckNextArcs(string answer)
    {
        Problem problem = Problem.Parse("A, B, C, D, E, F :: 1..4, A <= B, B < C, B + D >= E, C != F");
        var network = new ConstraintNetwork(problem);
        Variable[] given = VariableReader.VariablesOrArcs(answer, problem, network.ToDo);
        while (network.ToDo.FirstOrDefault(arc => $"{arc}" != "⟨B, B < C⟩") is { } other)
        {
            network.Revise(other);
        }

        network.Revise("B", "B < C");
        if (given.Except(network.ToDo.Select(arc => arc.Variable)).FirstOrDefault() is { } extra)
        {
            throw new WrongAnswerException(WhyNotAgain(extra, problem));
        }

        if (network.ToDo.FirstOrDefault(arc => !given.Contains(arc.Variable)) is { } missing)
        {
            throw new WrongAnswerException(
                $"A variable is missing. In {missing.Constraint}, whose values may have relied on the one that B lost?"
            );
        }

        return $"The to-do set is now {Prose.List(network.ToDo)}.";
    }

    private static string WhyNotAgain(Variable extra, Problem problem)
    {
        if (extra.Name == "B")
        {
            return "B's own arcs stay consistent: losing a value cannot leave its other values without support.";
        }

        return new ConstraintGraph(problem).AreNeighbours(extra, problem["B"])
            ? $"{extra} shares only B < C with B, and the value that went supported nothing in that constraint."
            : $"{extra} shares no constraint with B, so it cannot have relied on B's value.";
    }

    /// <summary>Exercise 2 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string[]> FewestRevisions { get; } =
        new(
            "fewest-revisions",
            CheckFewestRevisions,
            hints:
            [
                "An arc is done for good if the variable at its other end "
                    + "will lose nothing more to its other constraints.",
                "Start with ⟨B, A < B⟩, and pass the news along the chain. Then come back.",
            ]
        )
        {
            Reader = text => [text],
        };

    /// <summary>Order the arcs of a chain so that none is revised twice.</summary>
    private static string CheckFewestRevisions(string[] answer)
    {
        var network = new ConstraintNetwork(Problem.Parse("A, B, C, D :: 1..5, A < B, B < C, C < D"));
        IReadOnlyList<ConstraintArc> all = network.ToDo;
        ConstraintArc[] order = [.. answer.SelectMany(text => VariableReader.Arcs(text ?? "", network.Problem, all))];
        foreach (ConstraintArc arc in order)
        {
            Unless(network.ToDo.Contains(arc), $"You revise {arc} twice.");
            network.Revise(arc);
            bool noneReturned = network.Revisions + network.ToDo.Count == all.Count;
            Unless(noneReturned, $"Revising {arc} put an arc that was done back into the to-do set.", network);
        }

        Unless(network.ToDo is [], $"So far nothing was done twice. Still to do: {Prose.List(network.ToDo)}.");
        return "Inwards from one end and back out again: on a tree, such an order gives no arc a second look.";
    }

    /// <summary>Exercise 3 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Constraint, Variable, int, bool>> Supported { get; } =
        new(
            "supported",
            CheckSupported,
            hints:
            [
                "For each of c.Scope[0], [1] and [2], the candidates are just the given value if that variable is x, "
                    + "and otherwise its remaining values.",
                "Compare variables with Equals: == would build a constraint. "
                    + "Then use three nested loops, and c.Allows(a, b, d).",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfSupported,
        };

    /// <summary>Write the test that a value has a support in a constraint on three variables.</summary>
    private static string CheckSupported(Func<SearchState, Constraint, Variable, int, bool> answer)
    {
        string[] constraints = ["A + B = C", "A * B < C", "A - B = 2 * C", "alldifferent([A, B, C])"];
        for (int size = 2; size <= 4; size++)
        {
            foreach (string constraint in constraints)
            {
                Problem problem = Problem.Parse($"A, B, C :: 1..{size}, {constraint}");
                SearchState state = Trials.Start(problem);
                if (size > 2)
                {
                    // A hole catches an answer that reads the declared domain.
                    state.Remove(problem["B"], 2);
                }

                TrySupports(answer, state);
            }
        }

        // Here a variable's place in the scope is not its place in the problem, and every domain has lost a value.
        foreach (string constraint in new[] { "D + B = C", "C - D = 2 * A" })
        {
            Problem problem = Problem.Parse($"A, B, C, D :: 0..4, {constraint}");
            SearchState state = Trials.Start(problem);
            foreach (Variable variable in problem.Variables)
            {
                state.Remove(variable, variable.Index);
            }

            TrySupports(answer, state);
        }

        Problem sums = Problem.Parse("A, B, C, D, E, F :: 1..7, A + B = D, B + C = E, D + E = F");
        Inference pruning = Inference.From((state, _) => PruneWith(answer, state));
        Result yours = Trials.Solver(pruning).Count(sums);
        Result forward = Trials.Solver(Inference.ForwardChecking).Count(sums);
        return $"Right on every trial. Pruning with it, the real solver finds the {yours} of a pyramid of "
            + $"sums in {yours.Statistics.Nodes} nodes; forward checking takes {forward.Statistics.Nodes}.";
    }

    private static void TrySupports(Func<SearchState, Constraint, Variable, int, bool> answer, SearchState state)
    {
        foreach (ConstraintArc arc in ToDoSet.Of(state).All)
        {
            foreach (int value in state.Values(arc.Variable))
            {
                string input = $"{Trials.Describe(state)}, for {arc.Variable} = {value}";
                bool said = Trials.Look(state, input, () => answer(state, arc.Constraint, arc.Variable, value));
                string mistake = said ? "true, but no tuple of the remaining values fits" : "false, but a tuple fits";
                Unless(said == SupportSearch.Of(state).Has(arc, value), $"With {input}, you returned {mistake}.");
            }
        }
    }

    /// <summary>One pass over all the arcs. False if it empties a domain.</summary>
    private static bool PruneWith(Func<SearchState, Constraint, Variable, int, bool> supported, SearchState state)
    {
        foreach (ConstraintArc arc in ToDoSet.Of(state).All.Where(arc => !state.IsAssigned(arc.Variable)))
        {
            foreach (int value in state.Values(arc.Variable))
            {
                if (!supported(state, arc.Constraint, arc.Variable, value))
                {
                    state.Remove(arc.Variable, value, arc.Constraint);
                }
            }
        }

        return state.Unassigned.All(variable => state.Size(variable) > 0);
    }

    /// <summary>Exercise 4 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<Problem> ProductModel { get; } =
        new(
            "product-model",
            CheckProductModel,
            hints: ["Declare B and P as A is declared.", "One constraint on all three is enough. Times is written *."]
        );

    /// <summary>Model lecture C's product.</summary>
    private static string CheckProductModel(Problem answer)
    {
        ModelMatch match = Models.Same(answer, ProductDomains, ("P is the product of A and B", ProductRule));
        return $"That is lecture C's problem. It has {Prose.Count(match.Count, "solution")}.";
    }

    /// <summary>Exercise 5 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> ProductGac { get; } =
        new(
            "product-gac",
            CheckProductGac,
            hints:
            [
                "Write the multiplication table of A and B, and ring the products that P can take.",
                "A value stays if its row or column has a ring. Two negative numbers have a positive product.",
            ]
        );

    /// <summary>Which domains does GAC leave of the product?</summary>
    private static string CheckProductGac(string answer) =>
        Predictions.Domains(answer, Inference.GeneralizedArcConsistency.Propagate(Product()));

    /// <summary>Exercise 6 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> ProductBounds { get; } =
        new(
            "product-bounds",
            CheckProductBounds,
            hints:
            [
                "There are six ends. Look for a support for each, and test nothing between them.",
                "An end that has no support goes, and the next value becomes the end.",
            ]
        );

    /// <summary>Which domains does bounds consistency leave of the product?</summary>
    private static string CheckProductBounds(string answer) =>
        Predictions.Domains(answer, Inference.BoundsConsistency.Propagate(Product()));

    private static Problem Product() => Problem.Parse($"{ProductDomains}, {ProductRule}");

    /// <summary>Exercise 7 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> Gac { get; } =
        new(
            "gac-domains",
            CheckGac,
            hints:
            [
                "Write down every allowed triple of X + Y = Z first.",
                "X ≠ Y is a separate constraint. "
                    + "It removes a value only when the other variable has just that value left.",
            ]
        );

    /// <summary>Which domains does GAC leave of a sum?</summary>
    private static string CheckGac(string answer) =>
        Predictions.Domains(answer, Inference.GeneralizedArcConsistency.Propagate(Sum()));

    private static Problem Sum() => Problem.Parse("X :: [1, 3, 5], Y :: [1, 3], Z :: 3..9, X + Y = Z, X != Y");

    /// <summary>Exercise 8 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> Bounds { get; } =
        new(
            "bounds-domains",
            CheckBounds,
            hints:
            [
                "Only the least and the greatest value of a domain are tested.",
                "For a support, X may be any integer from 1 to 5, and Y any from 1 to 3.",
            ]
        );

    /// <summary>Which domains does bounds consistency leave of the same sum?</summary>
    private static string CheckBounds(string answer) =>
        Predictions.Domains(answer, Inference.BoundsConsistency.Propagate(Sum()));

    /// <summary>Exercise 9 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<Problem> FoolsPath { get; } =
        new(
            "fools-path-consistency",
            CheckFoolsPath,
            hints: ["A ring of five regions needs three colours.", "Add a region that touches the whole ring."]
        );

    /// <summary>Build a binary problem with no solution that path consistency does not refute.</summary>
    private static string CheckFoolsPath(Problem answer)
    {
        Models.CheckAttempted(answer);
        var parts = answer.Constraints.SelectMany(constraint => constraint.Parts);
        Unless(parts.All(part => part.Scope.Count <= 2), "Use constraints on one or two variables only.");

        Variable[] four = Cliques(answer, size: 4).FirstOrDefault([]);
        Unless(four is [], $"{Prose.List(four)} are all neighbours of each other, which no four variables may be.");

        Solution? solution = Models.Judge.Find(answer).Solution;
        Unless(solution is null, "Your problem has a solution:", solution);

        bool refuted = Inference.PathConsistency.Propagate(answer, [], Budget.Unlimited).Failed;
        Unless(
            !refuted,
            "Path consistency does refute this one. "
                + "It looks at three variables at a time, so the contradiction must need four."
        );
        return "It has no solution, and path consistency cannot tell.";
    }

    /// <summary>The sets of so many variables that are all neighbours of each other.</summary>
    private static IEnumerable<Variable[]> Cliques(Problem problem, int size)
    {
        var graph = new ConstraintGraph(problem);
        IEnumerable<Variable[]> cliques = problem.Variables.Select(x => new[] { x });
        for (int members = 1; members < size; members++)
        {
            cliques = cliques.SelectMany(WithOneMore);
        }

        return cliques;

        IEnumerable<Variable[]> WithOneMore(Variable[] clique)
        {
            Variable last = clique[^1];
            foreach (Variable next in graph.Neighbours(last))
            {
                if (next.Index > last.Index && clique.All(x => graph.AreNeighbours(x, next)))
                {
                    yield return [.. clique, next];
                }
            }
        }
    }

    /// <summary>Exercise 10 of notebook 05. Pass your answer to its Check.</summary>
    public static Exercise<string> Cutset { get; } =
        new(
            "smallest-cutset",
            CheckCutset,
            hints: ["The centre is on four small cycles. Which cycle is left without it?"]
        );

    /// <summary>Find a smallest cycle cutset of a grid.</summary>
    private static string CheckCutset(string answer)
    {
        Problem grid = Problems.GridColouring(3, 3, 3);
        var graph = new ConstraintGraph(grid);
        Variable[] given = [.. VariableReader.Variables(answer, grid).Distinct()];

        // The solver itself refuses a set that leaves a cycle.
        var conditioning = new CutsetConditioning { Cutset = [.. given.Select(variable => variable.Name)] };
        Result result = conditioning.Count(grid);
        int least = Combinations.Subsets(grid.Variables).First(LeavesForest).Length;
        Unless(given.Length == least, $"That breaks every cycle, but {least} variables are enough.");

        string failures = Prose.Count(result.Statistics.Failures, "failure");
        return $"No smaller set will do. With it, the {result} are found with {failures}.";

        // A forest has no edges but those from a node to its parent.
        bool LeavesForest(Variable[] cutset)
        {
            int edges = grid.Constraints.Count(edge => !edge.Scope.Intersect(cutset).Any());
            return edges == graph.Walk(cutset).Count(step => step.Parent is not null);
        }
    }
}
