using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 03.</summary>
public static class PropagationExercises
{
    private static readonly Inference[] Levels = [Inference.ForwardChecking, Inference.PartialLookAhead, Inference.FullLookAhead, Inference.ArcConsistency];

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(ForwardCheck.Id, Revise.Id, PartialLookAhead.Id, WeakestLevel.Id, Cascade.Id, MacWins.Id);

    /// <summary>Exercise 1 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<string> ForwardCheck { get; } = new(
        "forward-check-map",
        answer =>
        {
            Problem map = Problems.FiveRegions("red", "yellow", "green", "blue");
            map.Require(map["X4"] != "blue");
            return Predictions.Domains(answer, Inference.ForwardChecking.Propagate(map, ("X1", "red"), ("X2", "yellow")));
        },
        "The unary constraint acts first, before any assignment.",
        "A domain with one value left is not an assignment, so forward checking draws nothing from it.");

    /// <summary>Exercise 3 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<string> PartialLookAhead { get; } = new(
        "partial-look-ahead",
        answer => Predictions.Domains(answer, Inference.PartialLookAhead.Propagate(Problem.Parse("A, B, C, D :: 1..5, A < B, B < C, C < D, B + D = 8"), ("A", 1))),
        "Forward checking comes first, and touches B alone.",
        "Then B is tested against C and D, and C against D. Nothing is tested against an earlier variable.");

    /// <summary>Exercise 4 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Inference> WeakestLevel { get; } = new(
        "weakest-level",
        answer =>
        {
            Propagation After(Inference level) => level.Propagate(Problems.Australia(), ("WA", "red"), ("Q", "green"));
            Unless(Levels.Contains(answer), "Choose among Inference.ForwardChecking, PartialLookAhead, FullLookAhead and ArcConsistency.");
            Unless(After(answer).Failed, "That level leaves every region a colour:", After(answer));
            Unless(answer == Levels.First(level => After(level).Failed), "That level does fail, but a weaker one fails too.");
            return "NT and SA are each left with blue alone, and one look from either to the other shows it.";
        },
        "Work out what forward checking leaves for NT and for SA.",
        "NT and SA are neighbours, and both are unassigned.");

    /// <summary>Exercise 2 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Arc, bool>> Revise { get; } = new(
        "revise",
        answer =>
        {
            foreach (Problem problem in Trials.BinaryProblems(mostVariables: 3))
            {
                foreach (var (from, to) in problem.Constraints.SelectMany(constraint => new[] { (constraint.Scope[0], constraint.Scope[1]), (constraint.Scope[1], constraint.Scope[0]) }))
                {
                    CheckRevise(answer, Trials.Start(problem), from, to);

                    // Again with a value gone, which catches a Revise that reads the declared domain.
                    SearchState narrowed = Trials.Start(problem);
                    narrowed.Remove(to, 2);
                    CheckRevise(answer, narrowed, from, to);
                }
            }

            var yours = Inference.From((state, assigned) => state.ArcsInto(assigned).All(arc => !answer(state, arc) || state.Size(arc.From) > 0));
            return $"Right on every trial. {OnQueens(yours)}";
        },
        "Loop over state.Values(arc.From). For each, look through state.Values(arc.To) for one that state.Allows.",
        "Remove a value only when no partner was found, and remember that you did.");

    /// <summary>Exercise 5 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchState, Variable, bool>> Cascade { get; } = new(
        "cascade",
        answer =>
        {
            foreach (Problem problem in Trials.BinaryProblems())
            {
                foreach (int value in problem.Variables[0].Domain.Codes)
                {
                    SearchState yours = Trials.Start(problem), right = Trials.Start(problem);
                    Array.ForEach([yours, right], state => state.Assign(problem.Variables[0], value));
                    string input = Trials.Describe(yours);
                    bool said = Trials.Call(input, () => answer(yours, problem.Variables[0])), viable = FollowSingletons(right, problem.Variables[0]);
                    Unless(said == viable, $"With {input}, you returned {(said ? "true, but a domain becomes empty" : "false, but no domain becomes empty")}.");
                    Unless(!viable || Trials.Domains(yours) == Trials.Domains(right), $"With {input}, you left {Trials.Domains(yours)}; the rule leaves {Trials.Domains(right)}.");
                }
            }

            return $"Right on every trial. {OnQueens(Inference.From(answer))}";
        },
        "Keep a queue of variables whose neighbours must be revised. It starts with the assigned one.",
        "A variable joins the queue when a revision shrinks it to one value. One that had a single value all along does not.",
        "state.ArcsInto(x) works for an unassigned x too. Return false as soon as state.Size(arc.From) is 0.");

    /// <summary>Exercise 6 of notebook 03. Pass your answer to its Check.</summary>
    public static Exercise<Problem> MacWins { get; } = new(
        "mac-wins",
        answer =>
        {
            Models.CheckAttempted(answer);
            long Checks(Inference level) => new Backtracking { Inference = level, Budget = Budget.Unlimited }.Count(answer).Statistics.Checks;
            long fc = Checks(Inference.ForwardChecking), mac = Checks(Inference.ArcConsistency);
            string score = $"Forward checking makes {Prose.Count(fc, "check")} and MAC {Prose.Number(mac)}.";
            Unless(fc > 0 && fc >= 10 * mac, $"{score} Forward checking must make at least ten times as many.");
            return $"{score} Looking further pays when it finds a failure that search would meet again and again.";
        },
        "Forward checking sees nothing of a constraint until one of its variables is assigned.",
        "Put a contradiction between the last two variables, and give the earlier ones many combinations.");

    private static void CheckRevise(Func<SearchState, Arc, bool> answer, SearchState state, Variable from, Variable to)
    {
        Arc arc = state.ArcsFrom(from).First(arc => arc.To.Equals(to));
        string input = $"the arc {arc}, where {from} ∈ {state.Domains.Snapshot(from)}, {to} ∈ {state.Domains.Snapshot(to)} and {Prose.List(arc.Constraints)}";
        var supported = state.Values(from).ToDictionary(value => value, value => state.HasSupport(arc, value));
        long others = state.Size(to);
        bool said = Trials.Call(input, () => answer(state, arc));
        Unless(state.Size(to) == others, $"On {input}, you pruned {to}. Revising an arc prunes arc.From alone.");
        foreach (var (value, stays) in supported)
        {
            Unless(
                state.Domains.Contains(from.Index, value) == stays,
                stays ? $"On {input}, you removed {value} from {from}, but it has a support." : $"On {input}, you kept {value} for {from}, but no value of {to} supports it.");
        }

        Unless(said == supported.ContainsValue(false), $"On {input}, you pruned rightly but returned {(said ? "true" : "false")}. Return whether any value went.");
    }

    private static bool FollowSingletons(SearchState state, Variable assigned)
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

        return state.Unassigned.All(variable => state.Size(variable) > 0);
    }

    private static string OnQueens(Inference yours)
    {
        Result Count(Inference level) => new Backtracking { Inference = level, Budget = Budget.Unlimited }.Count(Problems.Queens(8));
        Result result = Count(yours);
        return $"In the real solver it finds the {result} of 8 queens in {Prose.Count(result.Statistics.Nodes, "node")}; forward checking takes {Prose.Number(Count(Inference.ForwardChecking).Statistics.Nodes)}.";
    }
}
