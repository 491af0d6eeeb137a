using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 05.</summary>
internal static class ConsistencyQuestions
{
    public static Question[] All => [OrderOfArcs, WhatArcsPromise, WhatPathsAdd];

    private static Question OrderOfArcs =>
        new(
            "order-of-arcs",
            "Two students run GAC to the end on a problem that has solutions, and pick the arcs in different orders. "
                + "How can their runs differ?",
            Answer: "Only in the work. A value without support never gets it back, so it goes sooner or later.",
            Reason: "Domains only shrink, and both stop at the largest domains that are arc consistent.",
            [
                new(
                    "In the domains, since a value that goes early may take others that would have stayed.",
                    SameDomains
                ),
                new("Not at all, since each arc is revised exactly once, whenever its turn comes.", MoreRevisions),
            ]
        );

    private static Question WhatArcsPromise =>
        new(
            "what-arcs-promise",
            "Arc consistency ends, and every domain still has several values. What do you know?",
            Answer: "No solution was lost. But each constraint was tested alone, so there may be none at all.",
            Reason: "A value's supports in different constraints need not agree with each other.",
            [
                new("There is a solution, since a problem without one would have emptied a domain.", NoSolution),
                new(
                    "If there are solutions, each value that is left is in one, since it has its supports.",
                    UselessValue
                ),
                new("Any choice from these domains is a solution, since the clashing values are gone.", BadChoice),
            ]
        );

    private static Question WhatPathsAdd =>
        new(
            "what-paths-add",
            "Why can path consistency deduce more than arc consistency?",
            Answer: "It records which pairs of values are impossible, even for variables that share no constraint.",
            Reason: "A domain can say only that one value is impossible. A matrix can say it of two together.",
            [
                new("It tests the triangles of the graph. On a graph without any, it is no stronger.", NoTriangle),
                new(
                    "It follows paths of every length, and so refutes any binary problem that has no solution.",
                    FourRegions
                ),
                new(
                    "It is a stricter test of single values: if it removes no value, it has deduced nothing.",
                    PairsOnly
                ),
            ]
        );

    /// <summary>Runs of GAC that always take the oldest arc, and always the newest.</summary>
    private static (ConstraintNetwork Oldest, ConstraintNetwork Newest) TwoOrders()
    {
        Problem chain = Problem.Parse("A, B, C, D :: 1..5, A < B, B < C, C <= D");
        return (new ConstraintNetwork(chain).Finish(), new ConstraintNetwork(chain).Finish(toDo => toDo[^1]));
    }

    private static Counterexample SameDomains()
    {
        var (oldest, newest) = TwoOrders();
        string reply =
            "Those others would have gone later. Here is A < B < C ≤ D over 1..5, with the oldest arc first, "
            + "and with the newest first.";
        return new(reply, $"{oldest}\n{newest}", Refutes: $"{oldest}" == $"{newest}");
    }

    private static Counterexample MoreRevisions()
    {
        var (oldest, newest) = TwoOrders();
        int arcs = new ConstraintNetwork(oldest.Problem).ToDo.Count;
        string reply =
            $"An arc comes back when its support may have gone. A < B < C ≤ D over 1..5 has only {arcs} arcs.";
        string counts = $"oldest first: {oldest.Revisions} revisions\nnewest first: {newest.Revisions} revisions";
        return new(reply, counts, Refutes: oldest.Revisions > arcs && oldest.Revisions != newest.Revisions);
    }

    private static Counterexample NoSolution()
    {
        Problem problem = Problem.Parse("A, B, C :: 1..2, A = B, B = C, A != C");
        Propagation left = Inference.ArcConsistency.Propagate(problem);
        string reply = "A = B, B = C and A ≠ C contradict each other. Yet every value has a support in each of them.";
        return new(reply, left, Refutes: !left.Failed && Models.Judge.Count(problem).Count == 0);
    }

    private static Counterexample UselessValue()
    {
        Problem problem = Problem.Parse("A, B :: 1..2, C :: 1..3, A != B, A != C, B != C");
        Propagation left = Inference.ArcConsistency.Propagate(problem);
        Solution[] solutions = [.. Models.Judge.Enumerate(problem)];
        string reply =
            "Let A, B and C all differ. C = 1 has a support in A, and one in B, but both are 2, and they clash. "
            + "It stays, although every solution has C = 3.";
        bool isUseless = solutions is not [] && solutions.All(solution => solution["C"] == 3);
        return new(reply, left, Refutes: isUseless && left["C"].Contains(1));
    }

    private static Counterexample BadChoice()
    {
        Propagation left = Inference.ArcConsistency.Propagate(Problems.Abc());
        string reply =
            "A value needs one support, and may clash with the rest. "
            + "A < B < C keeps both A = 2 and B = 2, which together break A < B.";
        return new(reply, left, Refutes: left["A"].Contains(2) && left["B"].Contains(2));
    }

    private static Counterexample NoTriangle()
    {
        Problem ring = Problem.Parse("A, B, C, D :: 1..2, A = B, B = C, C = D, D != A");
        Propagation arcs = Inference.ArcConsistency.Propagate(ring);
        Propagation paths = Inference.PathConsistency.Propagate(ring);
        string reply =
            "The ring A = B, B = C, C = D, D ≠ A has no triangle, and is arc consistent. "
            + "Path consistency deduces A = C through B, and A ≠ C through D, and so refutes it.";
        return new(reply, Show.Stepper(paths), Refutes: !arcs.Failed && paths.Failed);
    }

    private static Counterexample FourRegions()
    {
        Problem four = Problem.Parse("A, B, C, D :: 1..3, alldifferent([A, B, C, D])");
        Propagation left = Inference.PathConsistency.Propagate(four);
        string reply =
            "Four variables cannot all differ with three values. But any two different values leave one for a third "
            + "variable, so nothing goes. A path asks only that each stop agrees with the next.";
        return new(reply, left, Refutes: !left.Failed && Models.Judge.Count(four).Count == 0);
    }

    private static Counterexample PairsOnly()
    {
        Problem row = Problem.Parse("A, B, C :: [red, blue], A != B, B != C");
        Propagation left = Inference.PathConsistency.Propagate(row);
        int pairs = left.Events.OfType<PairRemoved>().Count();
        string reply =
            $"With two colours, A ≠ B and B ≠ C, no value goes. But {pairs} pairs do, which says that A = C.";
        return new(reply, Show.Stepper(left), Refutes: pairs > 0 && !left.Events.OfType<Pruned>().Any());
    }
}
