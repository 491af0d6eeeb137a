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
        Scoreboard.Of(
            ForwardCheck.Id,
            Revise.Id,
            PartialLookAheadMap.Id,
            FullLookAheadMap.Id,
            PartialLookAhead.Id,
            WeakestLevel.Id,
            Cascade.Id,
            MacWins.Id
        );

    /// <summary>Exercise 1 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<string> ForwardCheck { get; } =
        new(
            "forward-check-map",
            answer => CheckMap(answer, Inference.ForwardChecking),
            hints:
            [
                "The unary constraint acts first, before any assignment.",
                "A domain with one value left is not an assignment, so forward checking draws nothing from it.",
            ]
        );

    /// <summary>Which colours does a level leave on lecture A's map, after two assignments?</summary>
    private static string CheckMap(string answer, Inference level)
    {
        Problem map = Problems.FiveRegions("red", "yellow", "green", "blue");
        map.Require(map["X4"] != "blue");
        return Predictions.Domains(answer, level.Propagate(map, ("X1", "red"), ("X2", "yellow")));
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
        )
        {
            LibraryVersion = LibraryVersion.OfRevise,
        };

    /// <summary>Write the function that revises one arc.</summary>
    private static string CheckRevise(Func<SearchState, Arc, bool> answer)
    {
        foreach (Problem problem in Trials.AllProblems(mostVariables: 3))
        {
            foreach (Constraint constraint in problem.Constraints)
            {
                TryArc(problem, constraint.Scope[0], constraint.Scope[1]);
                TryArc(problem, constraint.Scope[1], constraint.Scope[0]);
            }
        }

        return $"Right on every trial. {OnQueens(Inference.From(ForwardCheckWithAnswer))} "
            + "They are equal, because revising each arc into the assigned variable is forward checking.";

        void TryArc(Problem problem, Variable from, Variable to)
        {
            TryRevision(answer, Trials.Start(problem), from, to);

            // Again with a value gone, which catches a Revise that reads the declared domain.
            SearchState narrowed = Trials.Start(problem);
            if (narrowed.Size(to) > 1)
            {
                narrowed.Remove(to, to.Domain.At(1));
                TryRevision(answer, narrowed, from, to);
            }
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
    public static Exercise<string> PartialLookAheadMap { get; } =
        new(
            "partial-look-ahead-map",
            answer => CheckMap(answer, Inference.PartialLookAhead),
            hints:
            [
                "Start from what forward checking leaves. Which region is down to one colour?",
                "X3 is tested against X4, and X4 against X5. X5 comes last, so it is tested against nothing.",
            ]
        );

    /// <summary>Exercise 4 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<string> FullLookAheadMap { get; } =
        new(
            "full-look-ahead-map",
            answer => CheckMap(answer, Inference.FullLookAhead),
            hints:
            [
                "Start from what forward checking leaves, and take X3, X4 and X5 in turn.",
                "Each is tested against all its unassigned neighbours, so now X5 is tested against X4 too.",
            ]
        );

    /// <summary>Exercise 5 of notebook 03. Pass your answer to its Check.</summary>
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

    /// <summary>Exercise 6 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Inference> WeakestLevel { get; } =
        new(
            "weakest-level",
            CheckWeakestLevel,
            hints:
            [
                "Work out what forward checking leaves for NT and for SA.",
                "NT and SA are neighbours, and both are unassigned.",
            ]
        )
        {
            Reader = ReadLevel,
        };

    /// <summary>Which is the weakest level that refutes two colours on the map of Australia?</summary>
    private static string CheckWeakestLevel(Inference answer)
    {
        static Propagation After(Inference level) =>
            level.Propagate(Problems.Australia(), ("WA", "red"), ("Q", "green"));

        if (!Levels.Contains(answer))
        {
            throw NoSuchLevel();
        }

        Propagation yours = After(answer);
        Unless(yours.Failed, "That level leaves every region a colour:", yours);

        Inference weakest = Levels.First(level => After(level).Failed);
        Unless(answer == weakest, "That level does fail, but a weaker one fails too.");
        return "NT and SA are each left with blue alone, and one look from either to the other shows it.";
    }

    /// <summary>A level by its name in prose or in code, or by its initials.</summary>
    private static Inference ReadLevel(string text) =>
        string.Concat(text.Replace("Inference.", "").Where(char.IsLetter)).ToLowerInvariant() switch
        {
            "forwardchecking" or "fc" => Inference.ForwardChecking,
            "partiallookahead" or "partial" or "pla" => Inference.PartialLookAhead,
            "fulllookahead" or "full" or "fla" => Inference.FullLookAhead,
            "arcconsistency" or "mac" or "ac" => Inference.ArcConsistency,
            _ => throw NoSuchLevel(),
        };

    private static UnreadableAnswerException NoSuchLevel() =>
        new("Choose among Inference.ForwardChecking, PartialLookAhead, FullLookAhead and ArcConsistency.");

    /// <summary>Exercise 7 of notebook 03. Pass your answer to its Check.</summary>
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
        foreach (Problem problem in Trials.AllProblems())
        {
            foreach (Variable first in new[] { problem.Variables[0], problem.Variables[^1] })
            {
                foreach (int value in first.Domain.Codes)
                {
                    TryCascade(answer, problem, first, value);
                }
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

        string got = Trials.Domains(yours);
        string wanted = Trials.Domains(right);
        if (!said || got != wanted)
        {
            string did = said ? $"left {got}" : "returned false";
            string excess = IsSoundButStronger(yours, right, said)
                ? " That loses no solution, but it is more than this level does: "
                    + "it goes on only from a variable that a revision has just shrunk to one value."
                : "";
            throw new WrongAnswerException($"With {input}, you {did}; the rule leaves {wanted}.{excess}");
        }
    }

    private static bool IsSoundButStronger(SearchState yours, SearchState right, bool said)
    {
        var variables = right.Problem.Variables;
        bool Holds(SearchState state, Solution solution) =>
            variables.All(x => state.Domains.Contains(x.Index, solution.World[x.Index]));

        bool keepsNoMore = !said || variables.All(x => !yours.Values(x).Except(right.Values(x)).Any());
        var solutions = Models.Judge.Enumerate(right.Problem).Where(solution => Holds(right, solution));
        return keepsNoMore && solutions.All(solution => said && Holds(yours, solution));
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

    /// <summary>Exercise 8 of notebook 03. Pass your answer to its Check.</summary>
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
        long mac = Trials.Solver(Inference.ArcConsistency).Count(answer).Statistics.Checks;

        // A good trap may hold forward checking for years. It need not finish, once it has made enough checks.
        Backtracking forwardChecking = Trials.Solver(Inference.ForwardChecking);
        Result run = (forwardChecking with { Budget = new Budget { Nodes = 1_000_000 } }).Count(answer);
        if (run.StoppedBy is not null && run.Statistics.Checks < 10 * mac)
        {
            run = forwardChecking.Count(answer);
        }

        long forward = run.Statistics.Checks;
        Unless(forward > 0, "Forward checking makes no check at all: no constraint on two variables comes into play.");
        string atLeast = run.StoppedBy is null ? "" : "at least ";
        string score = $"Forward checking makes {atLeast}{Prose.Count(forward, "check")} and MAC {Prose.Number(mac)}.";
        Unless(forward >= 10 * mac, $"{score} Forward checking must make at least ten times as many.");
        return $"{score} Looking further pays when it finds a failure that search would meet again and again.";
    }
}
