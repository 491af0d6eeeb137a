using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 03.</summary>
public static class PropagationExercises
{
    private static readonly Inference[] Levels =
    [
        Inference.ForwardChecking,
        Inference.PartialLookAhead,
        Inference.FullLookAhead,
        Inference.ArcConsistency,
    ];

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress =>
        Scoreboard.Of(ForwardCheck.Id, Revise.Id, PartialLookAhead.Id, WeakestLevel.Id, Cascade.Id, MacWins.Id);

    /// <summary>Exercise 1 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<string> ForwardCheck { get; } =
        new(
            "forward-check-map",
            CheckForwardCheck,
            hints:
            [
                "The unary constraint acts first, before any assignment.",
                "A domain with one value left is not an assignment, so forward checking draws nothing from it.",
            ]
        );

    /// <summary>Which colours does forward checking leave after two assignments?</summary>
    private static string CheckForwardCheck(string answer)
    {
        Problem map = Problems.FiveRegions("red", "yellow", "green", "blue");
        map.Require(map["X4"] != "blue");
        return Predictions.Domains(answer, Inference.ForwardChecking.Propagate(map, ("X1", "red"), ("X2", "yellow")));
    }

    /// <summary>Exercise 2 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Arc, bool>> Revise { get; } =
        new(
            "revise",
            CheckRevise,
            hints:
            [
                "Loop over state.Values(arc.From). "
                    + "For each, look through state.Values(arc.To) for one that state.Allows.",
                "Remove a value only when no partner was found, and remember that you did.",
            ]
        );

    /// <summary>Write the function that revises one arc.</summary>
    private static string CheckRevise(Func<SearchState, Arc, bool> answer)
    {
        foreach (Problem problem in Trials.BinaryProblems(mostVariables: 3))
        {
            foreach (Constraint constraint in problem.Constraints)
            {
                TryArc(problem, constraint.Scope[0], constraint.Scope[1]);
                TryArc(problem, constraint.Scope[1], constraint.Scope[0]);
            }
        }

        return $"Right on every trial. {OnQueens(Inference.From(ForwardCheckWithAnswer))}";

        void TryArc(Problem problem, Variable from, Variable to)
        {
            TryRevision(answer, Trials.Start(problem), from, to);

            // Again with a value gone, which catches a Revise that reads the declared domain.
            SearchState narrowed = Trials.Start(problem);
            narrowed.Remove(to, 2);
            TryRevision(answer, narrowed, from, to);
        }

        bool ForwardCheckWithAnswer(SearchState state, Variable assigned)
        {
            foreach (Arc arc in state.ArcsInto(assigned))
            {
                if (answer(state, arc) && state.Size(arc.From) == 0)
                {
                    return false;
                }
            }

            return true;
        }
    }

    private static void TryRevision(Func<SearchState, Arc, bool> answer, SearchState state, Variable from, Variable to)
    {
        Arc arc = state.ArcsFrom(from).First(arc => arc.To.Equals(to));
        string domains = $"{Trials.Domain(state, from)}, {Trials.Domain(state, to)}";
        string input = $"the arc {arc}, where {domains} and {Prose.List(arc.Constraints)}";
        var supported = state.Values(from).ToDictionary(value => value, value => state.HasSupport(arc, value));
        long sizeOfTo = state.Size(to);

        bool said = Trials.Call(input, () => answer(state, arc));
        Unless(state.Size(to) == sizeOfTo, $"On {input}, you pruned {to}. Revising an arc prunes arc.From alone.");
        foreach (var (value, hasSupport) in supported)
        {
            bool kept = state.Domains.Contains(from.Index, value);
            if (hasSupport)
            {
                Unless(kept, $"On {input}, you removed {value} from {from}, but it has a support.");
            }
            else
            {
                Unless(!kept, $"On {input}, you kept {value} for {from}, but no value of {to} supports it.");
            }
        }

        bool anyWent = supported.ContainsValue(false);
        string returned = said ? "true" : "false";
        Unless(
            said == anyWent,
            $"On {input}, you pruned rightly but returned {returned}. Return whether any value went."
        );
    }

    private static string OnQueens(Inference level)
    {
        Problem queens = Problems.Queens(8);
        Result yours = Trials.Solver(level).Count(queens);
        Result forward = Trials.Solver(Inference.ForwardChecking).Count(queens);
        return $"In the real solver it finds the {yours} of 8 queens in "
            + $"{Prose.Count(yours.Statistics.Nodes, "node")}; "
            + $"forward checking takes {Prose.Number(forward.Statistics.Nodes)}.";
    }

    /// <summary>Exercise 3 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<string> PartialLookAhead { get; } =
        new(
            "partial-look-ahead",
            CheckPartialLookAhead,
            hints:
            [
                "Forward checking comes first, and touches B alone.",
                "Then B is tested against C and D, and C against D. Nothing is tested against an earlier variable.",
            ]
        );

    /// <summary>Which domains does partial look-ahead leave after one assignment?</summary>
    private static string CheckPartialLookAhead(string answer)
    {
        Problem problem = Problem.Parse("A, B, C, D :: 1..5, A < B, B < C, C < D, B + D = 8");
        return Predictions.Domains(answer, Inference.PartialLookAhead.Propagate(problem, ("A", 1)));
    }

    /// <summary>Exercise 4 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Inference> WeakestLevel { get; } =
        new(
            "weakest-level",
            CheckWeakestLevel,
            hints:
            [
                "Work out what forward checking leaves for NT and for SA.",
                "NT and SA are neighbours, and both are unassigned.",
            ]
        );

    /// <summary>Which is the weakest level that refutes two colours on the map of Australia?</summary>
    private static string CheckWeakestLevel(Inference answer)
    {
        static Propagation After(Inference level) =>
            level.Propagate(Problems.Australia(), ("WA", "red"), ("Q", "green"));

        Unless(
            Levels.Contains(answer),
            "Choose among Inference.ForwardChecking, PartialLookAhead, FullLookAhead and ArcConsistency."
        );
        Propagation yours = After(answer);
        Unless(yours.Failed, "That level leaves every region a colour:", yours);

        Inference weakest = Levels.First(level => After(level).Failed);
        Unless(answer == weakest, "That level does fail, but a weaker one fails too.");
        return "NT and SA are each left with blue alone, and one look from either to the other shows it.";
    }

    /// <summary>Exercise 5 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Variable, bool>> Cascade { get; } =
        new(
            "cascade",
            CheckCascade,
            hints:
            [
                "Keep a queue of variables whose neighbours must be revised. It starts with the assigned one.",
                "A variable joins the queue when a revision shrinks it to one value. "
                    + "One that had a single value all along does not.",
                "state.ArcsInto(x) works for an unassigned x too. Return false as soon as state.Size(arc.From) is 0.",
            ]
        );

    /// <summary>Write forward checking that goes on from each variable that it shrinks to one value.</summary>
    private static string CheckCascade(Func<SearchState, Variable, bool> answer)
    {
        foreach (Problem problem in Trials.BinaryProblems())
        {
            foreach (int value in problem.Variables[0].Domain.Codes)
            {
                TryCascade(answer, problem, problem.Variables[0], value);
            }
        }

        return $"Right on every trial. {OnQueens(Inference.From(answer))}";
    }

    private static void TryCascade(Func<SearchState, Variable, bool> answer, Problem problem, Variable first, int value)
    {
        SearchState yours = Trials.Start(problem);
        yours.Assign(first, value);
        string input = Trials.Describe(yours);
        bool said = Trials.Call(input, () => answer(yours, first));

        SearchState right = Trials.Start(problem);
        right.Assign(first, value);
        FollowSingletons(right, first);
        if (right.Unassigned.Any(variable => right.Size(variable) == 0))
        {
            Unless(!said, $"With {input}, you returned true, but a domain becomes empty.");
            return;
        }

        Unless(said, $"With {input}, you returned false, but no domain becomes empty.");
        string got = Trials.Domains(yours);
        string wanted = Trials.Domains(right);
        Unless(got == wanted, $"With {input}, you left {got}; the rule leaves {wanted}.");
    }

    private static void FollowSingletons(SearchState state, Variable assigned)
    {
        var decided = new Queue<Variable>([assigned]);
        while (decided.TryDequeue(out Variable? next))
        {
            foreach (Arc arc in state.ArcsInto(next))
            {
                if (ForwardChecking.Revise(state, arc) && state.Size(arc.From) <= 1)
                {
                    decided.Enqueue(arc.From);
                }
            }
        }
    }

    /// <summary>Exercise 6 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Problem> MacWins { get; } =
        new(
            "mac-wins",
            CheckMacWins,
            hints:
            [
                "Forward checking sees nothing of a constraint until one of its variables is assigned.",
                "Put a contradiction between the last two variables, and give the earlier ones many combinations.",
            ]
        );

    /// <summary>Build a problem on which MAC makes a tenth of forward checking's checks.</summary>
    private static string CheckMacWins(Problem answer)
    {
        Models.CheckAttempted(answer);
        long forward = Trials.Solver(Inference.ForwardChecking).Count(answer).Statistics.Checks;
        long mac = Trials.Solver(Inference.ArcConsistency).Count(answer).Statistics.Checks;
        string score = $"Forward checking makes {Prose.Count(forward, "check")} and MAC {Prose.Number(mac)}.";
        Unless(forward > 0 && forward >= 10 * mac, $"{score} Forward checking must make at least ten times as many.");
        return $"{score} Looking further pays when it finds a failure that search would meet again and again.";
    }
}
