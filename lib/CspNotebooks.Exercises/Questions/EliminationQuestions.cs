using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 08.</summary>
internal static class EliminationQuestions
{
    public static Question[] All =>
        [
            new(
                "join-before-projecting",
                "Why are a variable's tables joined before it is projected away?",
                Answer: "So that one and the same value of it has to fit all of its tables.",
                Reason: "The join matches rows on that variable. Once its column is gone, nothing can match them.",
                [
                    new("To save work: projecting each table first would give the same rows.", ProjectsFirst),
                    new("To make the table smaller: a join never has more rows than its parts.", JoinGrows),
                ]
            ),
            new(
                "no-dead-end",
                "Why does the way back never meet a dead end?",
                Answer: "Each new table has only rows for which the eliminated variable has a value.",
                Reason: "The values so far satisfy the projection, so the join has a row that extends them.",
                [
                    new("Only values that are in a solution are left, and any of those go together.", ValuesClash),
                    new(
                        "Eliminating makes the problem arc consistent, and that rules out dead ends.",
                        ArcsAreNotEnough
                    ),
                ]
            ),
            new(
                "what-sets-the-width",
                "Two problems have the same domains, and elimination is quick on one and hopeless on the other. Why?",
                Answer: "In the second, every order comes to a variable with many neighbours at its turn.",
                Reason: "That number is the width, and the tables grow exponentially with it.",
                [
                    new("The second's graph has a variable with many neighbours, and that sets the width.", Star),
                    new("The second needs more fill edges, and an order with none has only small tables.", NoFill),
                    new("The second has far more solutions, and each takes a row of the last table.", ManySolutions),
                ]
            ),
        ];

    private static Counterexample ProjectsFirst()
    {
        Problem abc = Problems.Abc();
        Relation first = abc.Constraints[0].ToRelation();
        Relation second = abc.Constraints[1].ToRelation();
        Relation right = first.Join(second).Project("A", "C").Named("joined first");
        Relation wrong = first.Project("A").Join(second.Project("C")).Named("projected first");
        string reply =
            $"On A < B and B < C, projecting first gives {wrong.Count} rows in place of {right.Count}. "
            + "It allows A = 3 with C = 2, because one table takes B = 4 and the other B = 1.";
        return new(reply, Show.SideBySide(right, wrong), Refutes: wrong.Count > right.Count);
    }

    private static Counterexample JoinGrows()
    {
        Problem path = Problem.Parse("A, B, C :: 1..3, A != B, B != C");
        Relation first = path.Constraints[0].ToRelation();
        Relation second = path.Constraints[1].ToRelation();
        Relation joined = first.Join(second);
        string reply =
            $"A ≠ B and B ≠ C have {first.Count} rows each, and their join has {joined.Count}. "
            + "A row appears once for each of its partners.";
        return new(reply, Show.SideBySide(first, second, joined), Refutes: joined.Count > first.Count);
    }

    private static Counterexample ValuesClash()
    {
        Problem abc = Problems.Abc();
        Relation solutions = abc.Constraints[0].ToRelation().Join(abc.Constraints[1].ToRelation());
        var rows = solutions.Rows.ToArray();
        bool eachIsUsed = rows.Any(row => row[0] == 2) && rows.Any(row => row[2] == 3);
        bool goTogether = rows.Any(row => row[0] == 2 && row[2] == 3);
        const string reply =
            "These are the solutions of A < B < C. One has A = 2 and another has C = 3, but none has both. "
            + "The way back must read the tables, and not only the domains.";
        return new(reply, solutions, Refutes: eachIsUsed && !goTogether);
    }

    private static Counterexample ArcsAreNotEnough()
    {
        Problem triangle = Problem.Parse("A, B, C :: 1..2, A != B, B != C, A != C");
        Relation[] tables = [.. triangle.Constraints.Select(rule => rule.ToRelation())];
        bool isArcConsistent = tables.All(table => table.Scope.All(x => table.Project(x.Name).Count == 2));
        bool hasSolution = new VariableElimination().Find(triangle).Solution is not null;
        Relation withoutB = tables[0].Join(tables[1]).Project("A", "C").Named("without B");
        const string reply =
            "Three variables that must all differ, with two values each, are arc consistent, and every branch is a "
            + "dead end. Elimination sees more: removing B leaves A = C, which shares no row with A ≠ C.";
        return new(reply, Show.SideBySide(withoutB, tables[2]), Refutes: isArcConsistent && !hasSolution);
    }

    private static Counterexample Star()
    {
        var spokes = Enumerable.Range(1, 6).Select(leaf => (leaf, 7));
        EliminationPlan plan = EliminationOrder.Input.Plan(Problems.GraphColouring(7, spokes, colours: 3));
        string reply =
            $"The centre of this star has six neighbours, yet the width is {plan.Width}. "
            + "They go first, and only those that are left at a variable's turn count.";
        return new(reply, plan, Refutes: plan.Width == 1);
    }

    private static Counterexample NoFill()
    {
        EliminationPlan plan = EliminationOrder.MinFill.Plan(Problems.Queens(6));
        string reply =
            "Every queen is a neighbour of every other already, so no order adds an edge. "
            + $"Yet six queens have width {plan.Width}, the worst that six variables can have.";
        bool addsNoEdge = plan.Steps.All(step => step.FillEdges.Count == 0);
        return new(reply, plan, Refutes: addsNoEdge && plan.Width == 5);
    }

    private static Counterexample ManySolutions()
    {
        Result path = new VariableElimination().Count(Problems.GridColouring(rows: 1, columns: 30, colours: 3));
        Result queens = new VariableElimination().Count(Problems.Queens(5));
        string reply =
            $"Counting the colourings of a path of 30 vertices takes {Prose.Number(path.Statistics.Checks)} checks. "
            + $"Five queens have only {queens.Count} solutions, and take {Prose.Number(queens.Statistics.Checks)}.";
        bool isCheaper = path.Statistics.Checks < queens.Statistics.Checks;
        return new(reply, path, Refutes: isCheaper && path.Count > queens.Count);
    }
}
