using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 08.</summary>
public static class EliminationExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(NewTable.Id, Join.Id, Width.Id, NarrowOrder.Id, Fill.Id, NarrowModel.Id);

    /// <summary>Exercise 1 of notebook 08. Pass your answer to its Check.</summary>
    public static Exercise<int[][]> NewTable { get; } = new(
        "new-table",
        answer =>
        {
            Problem problem = Problem.Parse("A, B, C :: 1..3, A + B = 4, B > C");
            Relation right = problem.Constraints[0].ToRelation().Join(problem.Constraints[1].ToRelation()).Project("A", "C");
            int[][] rows = [.. right.Rows.Select(row => row.Select(value => (int)value).ToArray())];
            foreach (int[] extra in answer.Where(row => !rows.Any(other => other.SequenceEqual(row))))
            {
                throw new WrongAnswerException(extra is [var a, var c] ? $"With A = {a} and C = {c}, no value of B satisfies both constraints." : "Each row has two values: A, then C.");
            }

            foreach (int[] missing in rows.Where(row => !answer.Any(other => other.SequenceEqual(row))))
            {
                throw new WrongAnswerException($"Your rows are right, but with A = {missing[0]} there is one more.");
            }

            return "That table says all that B meant for A and C.";
        },
        "Each value of A fixes B. Which values of C lie below that B?");

    /// <summary>Exercise 2 of notebook 08. Pass your answer to its Check.</summary>
    public static Exercise<Func<int[][], int[][], IEnumerable<int[]>>> Join { get; } = new(
        "join",
        answer =>
        {
            foreach (Problem problem in Trials.BinaryProblems(mostVariables: 3).Where(problem => problem.Constraints is [{ Scope: [_, { Name: "B" }] }, .., { Scope: [{ Name: "B" }, _] }]))
            {
                Relation left = problem.Constraints[0].ToRelation(), right = problem.Constraints[^1].ToRelation();
                string input = $"{Text(Rows(left))} and {Text(Rows(right))}";
                string got = Text(Trials.Call(input, () => answer(Rows(left), Rows(right)).Take(1000).ToArray())), wanted = Text(Rows(left.Join(right)));
                Unless(got == wanted, $"For {input} you returned {got}; the join is {wanted}.");
            }

            return "Right on every trial. The library does the same, but first groups one table's rows by B, so that it never meets a pair that disagrees.";

            static int[][] Rows(Relation table) => [.. Enumerable.Range(0, table.Count).Select(row => table.Row(row).ToArray())];

            static string Text(int[][] rows) => $"[{string.Join(", ", rows.Select(row => $"[{string.Join(", ", row)}]").Order(StringComparer.Ordinal))}]";
        },
        "Take each row r of the first table with each row s of the second.",
        "They agree when r[1] == s[0]. The joined row is then [r[0], r[1], s[1]].");

    /// <summary>Exercise 3 of notebook 08. Pass your answer to its Check.</summary>
    public static Exercise<long?> Width { get; } = new(
        "induced-width",
        answer =>
        {
            Problem map = Problems.Australia();
            EliminationPlan plan = EliminationOrder.Fixed("NT", "NSW", "SA", "WA", "Q", "V", "T").Plan(map);
            Predictions.Number(
                answer ?? 0,
                plan.Width,
                "Cross the variables out in turn, joining the neighbours of each, and note how many neighbours each has when it goes.",
                (map.Variables.Max(x => new ConstraintGraph(map).Neighbours(x).Count), "That is SA's degree at the start. By its turn, some of its neighbours are gone."));
            return $"In turn they have {string.Join(", ", plan.Steps.Select(step => step.Neighbours.Count))} neighbours. The best order has width {EliminationOrder.MinFill.Plan(map).Width}.";
        },
        "NT touches WA, SA and Q. Eliminating it makes WA and Q neighbours.");

    /// <summary>Exercise 4 of notebook 08. Pass your answer to its Check.</summary>
    public static Exercise<string> NarrowOrder { get; } = new(
        "narrow-order",
        answer =>
        {
            Problem grid = Problems.GridColouring(3, 4, 3);
            Variable[] order = Predictions.Variables(answer, grid);
            Unless(order.Length == grid.Variables.Count, $"Name each of the {grid.Variables.Count} variables once.");
            EliminationPlan plan = EliminationOrder.Fixed(order.Select(x => x.Name)).Plan(grid);
            EliminationStep worst = plan.Steps.MaxBy(step => step.Neighbours.Count)!;
            int best = Treewidth(grid);
            Unless(plan.Width == best, $"When {worst.Variable} goes, it has {plan.Width} neighbours: {Prose.List(worst.Neighbours)}. Width {best} is possible.");
            return $"Width {best} is the treewidth: no order does better.";
        },
        "Row by row, the variables that are gone border on a whole row. Which border would be shorter?");

    /// <summary>Exercise 5 of notebook 08. Pass your answer to its Check.</summary>
    public static Exercise<Func<ConstraintGraph, Variable, double>> Fill { get; } = new(
        "min-fill",
        answer =>
        {
            EliminationOrder watched = EliminationOrder.From((graph, x) =>
            {
                Variable[] around = [.. graph.Neighbours(x).OrderBy(other => other.Index)];
                string[] missing = [.. around.SelectMany((a, i) => around.Skip(i + 1).Where(b => !graph.AreNeighbours(a, b)).Select(b => $"{a}–{b}"))];
                string input = $"{x}, whose neighbours are {(around is [] ? "none" : Prose.List<Variable>(around))}";
                double said = Trials.Call(input, () => answer(graph, x));
                Unless(said == missing.Length, $"For {input}, you returned {Prose.Real(said)}. The pairs that are not yet joined are: {(missing is [] ? "none" : Prose.List(missing))}.");
                return said;
            });
            Trials.BinaryProblems().ToList().ForEach(problem => watched.Plan(problem));
            Problem graph = Problems.RandomColouring(30, 45, 3, seed: 1);
            return $"Right at every step. On a graph of 30 vertices it finds width {watched.Plan(graph).Width}, against {EliminationOrder.Input.Plan(graph).Width} for the declared order, and the solver counts {new VariableElimination { Order = watched }.Count(graph)}.";
        },
        "Go through all pairs a, b of graph.Neighbours(x), and count those for which graph.AreNeighbours(a, b) is false.",
        "Count each pair once: keep only those with a.Index < b.Index.");

    /// <summary>Exercise 6 of notebook 08. Pass your answer to its Check.</summary>
    public static Exercise<Problem> NarrowModel { get; } = new(
        "narrow-model",
        answer =>
        {
            int count = Models.Same(answer, "A, B, C, D, E, F, G, H :: 0..1", ("exactly four of the eight are 1", "A + B + C + D + E + F + G + H = 4"));
            int width = EliminationOrder.MinFill.Plan(answer).Width;
            Unless(width <= 2, $"The solutions are right, but min-fill finds width {width}. A constraint on k variables makes them all neighbours, so it forces width k − 1.");
            return $"The same {count} choices, at width {width}.";
        },
        "Add helper variables for the running total, as the carries did for a cryptarithm.",
        "S2 = A + B, then S3 = S2 + C, and so on.");

    /// <summary>Exact, over all subsets: a variable's neighbours at its turn depend on which variables went before it, and not on their order.</summary>
    private static int Treewidth(Problem problem)
    {
        var graph = new ConstraintGraph(problem);
        int[] around = [.. problem.Variables.Select(x => graph.Neighbours(x).Sum(y => 1 << y.Index))], best = new int[1 << problem.Variables.Count];
        for (int gone = 1; gone < best.Length; gone++)
        {
            best[gone] = Enumerable.Range(0, around.Length).Where(last => (gone >> last & 1) != 0).Min(last => Math.Max(best[gone ^ (1 << last)], Border(gone, 1 << last)));
        }

        return best[^1];

        int Border(int gone, int reached)
        {
            int touched = Enumerable.Range(0, around.Length).Where(x => (reached >> x & 1) != 0).Aggregate(reached, (all, x) => all | around[x]);
            return (touched & gone) == reached ? int.PopCount(touched & ~gone) : Border(gone, touched & gone);
        }
    }
}
