using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 02.</summary>
public static class DecisionTreeExercises
{
    private static readonly Backtracking Plain = new() { Budget = Budget.Unlimited };

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Nodes.Id, Walk.Id, SmallConstraints.Id, BestOrder.Id, MostConnected.Id, MiddleFirst.Id);

    /// <summary>Exercise 1 of notebook 02. Pass your answer to its Check.</summary>
    public static Exercise<long?> Nodes { get; } = new(
        "tree-nodes",
        answer =>
        {
            Problem problem = Problem.Parse("P :: 1..2, Q :: 1..3, R :: 1..4");
            long nodes = new GenerateAndTest().Count(problem).Statistics.Nodes;
            Predictions.Number(
                answer ?? 0,
                nodes,
                "Count the nodes of each level, and add the levels up.",
                (problem.WorldCount, "That is the number of leaves. The levels above them have nodes too."),
                (nodes + 1, "You counted the root. A node here is a value tried, and the root tries none."));
            return $"With the largest domain first, the same leaves would take {new GenerateAndTest { VariableOrder = VariableOrder.Fixed("R", "Q") }.Count(problem).Statistics.Nodes} nodes.";
        },
        "The first level has one node for each value of P.",
        "Each node of one level has a child for each value of the next variable.");

    /// <summary>Exercise 2 of notebook 02. Pass your answer to its Check.</summary>
    public static Exercise<string> Walk { get; } = new(
        "backtracking-walk",
        answer =>
        {
            Problem problem = Problem.Parse("A, B, C :: 1..3, A > B, B != C, A + C = 4");
            var written = Predictions.Assignments(answer, problem);
            List<TreeNode> nodes = new SearchTree(Steps.Of(Plain.Trace(problem).Events)).Nodes;
            foreach (TreeNode node in nodes.Skip(1).Where(node => node.Index > written.Length || new Assigned(written[node.Index - 1].Variable, written[node.Index - 1].Value) != node.Assignment))
            {
                TreeNode last = nodes[node.Index - 1];
                throw new WrongAnswerException(last.Assignment is not var (variable, value)
                    ? "The search starts with the first value of the first variable."
                    : $"You are right up to node {last.Index}, {variable} = {value}. That one "
                        + (last.Outcome is null ? "breaks no constraint, so the search goes down a level."
                        : $"{last.Verdict}{(node.Depth == last.Depth ? $", and {variable} has more values to try." : $", and {variable} has no more values, so the search backs up.")}"));
            }

            Unless(written.Length == nodes.Count - 1, $"Node {nodes.Count - 1} completes a solution, and the search stops there.");
            return $"Those are the {written.Length} nodes, in order.";
        },
        "A node that fails is still a node: list it.",
        "A constraint is tested as soon as all its variables have values, and no sooner.");

    /// <summary>Exercise 4 of notebook 02. Pass your answer to its Check.</summary>
    public static Exercise<string> BestOrder { get; } = new(
        "best-order",
        answer =>
        {
            Problem robot = Problems.DeliveryRobot();
            long Cost(IEnumerable<Variable> order) => (Plain with { VariableOrder = VariableOrder.Fixed(order.Select(x => x.Name)) }).Count(robot).Statistics.Nodes;
            Variable[] given = Predictions.Variables(answer, robot);
            Unless(given.Length == robot.Variables.Count, "Name each of the five variables once.");
            long[] all = [.. Orders([.. robot.Variables]).Select(Cost)];
            long yours = Cost(given);
            Unless(yours == all.Min(), $"Your order takes {yours} nodes, and {all.Count(cost => cost < yours)} of the {all.Length} orders take fewer. The best takes {all.Min()}.");
            return $"No order beats {yours} nodes. The worst takes {all.Max()}.";
        },
        "Failing early is cheap. Which pair of variables has the tightest constraint?",
        "Start with that pair, then add the variable that is most constrained by those before it.");

    /// <summary>Exercise 3 of notebook 02. Pass your answer to its Check.</summary>
    public static Exercise<Problem> SmallConstraints { get; } = new(
        "small-constraints",
        answer =>
        {
            const string declarations = "A, B, C, D, E :: 1..6";
            Models.Same(answer, declarations, ("the maximum of A − B, B − C, C − D and D − E is negative", "max(max(A - B, B - C), max(C - D, D - E)) < 0"));
            long yours = Plain.Count(answer).Statistics.Nodes, enough = Plain.Count(Problem.Parse($"{declarations}, A < B, B < C, C < D, D < E")).Statistics.Nodes;
            Unless(yours <= enough, $"The solutions are right, but backtracking takes {Prose.Number(yours)} nodes, and {enough} are enough. A constraint is tested only once all its variables have values.");
            return $"The same solutions, in {yours} nodes.";
        },
        "When is the largest of four numbers negative?",
        "Write four constraints, each on two variables.");

    /// <summary>Exercise 5 of notebook 02. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Variable>> MostConnected { get; } = new(
        "most-connected",
        answer =>
        {
            Trials.VariableOrder(
                answer,
                Inference.None,
                (state, variable) => -state.Problem.Constraints.Count(constraint => constraint.Scope.Contains(variable) && constraint.Scope.Any(state.IsAssigned)),
                key => $"{Prose.Count(-key, "constraint")} with assigned variables");
            Problem robot = Problems.DeliveryRobot();
            return $"Right at every node. On the delivery robot it takes {(Plain with { VariableOrder = VariableOrder.From(answer) }).Count(robot).Statistics.Nodes} nodes, against {Plain.Count(robot).Statistics.Nodes} for the declared order.";
        },
        "state.Unassigned.MaxBy(x => …) picks the variable with the highest score.",
        "The score of x counts the c in state.Problem.Constraints with c.Scope.Contains(x) && c.Scope.Any(state.IsAssigned).");

    /// <summary>Exercise 6 of notebook 02. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Variable, IEnumerable<int>>> MiddleFirst { get; } = new(
        "middle-first",
        answer =>
        {
            Trials.ValueOrder(
                answer, Inference.None, (state, x, value) => Math.Abs(value - ((state.Values(x).Min() + state.Values(x).Max()) / 2.0)), key => $"is {Prose.Real(key)} from the middle");
            Backtracking yours = Plain with { ValueOrder = ValueOrder.From(answer) };
            string Nodes(Func<Problem, CancellationToken, Result> task) => Prose.Number(task(Problems.Queens(8), default).Statistics.Nodes);
            return $"On 8 queens, the first solution takes {Nodes(yours.Find)} nodes with it and {Nodes(Plain.Find)} without. All solutions take {Nodes(yours.Count)} and {Nodes(Plain.Count)}: the same tree, in another order.";
        },
        "state.Values(x) has Min(), Max() and OrderBy(…).",
        "Divide by 2.0, not by 2: the middle of 1..4 is 2.5.");

    internal static IEnumerable<Variable[]> Orders(Variable[] variables) =>
        variables is [] ? [[]] : variables.SelectMany(first => Orders([.. variables.Except([first])]).Select(rest => (Variable[])[first, .. rest]));
}
