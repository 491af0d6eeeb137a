using static CspNotebooks.Exercises.WrongAnswerException;
using Search = System.Action<
    CspNotebooks.SearchRun,
    CspNotebooks.Exercises.IDomains,
    System.Func<CspNotebooks.Variable?>,
    System.Func<CspNotebooks.Variable[], bool>
>;

namespace CspNotebooks.Exercises;

/// <summary>Watches a student's backtracking on one problem, and stops it at its first wrong move.</summary>
internal sealed class BacktrackTrial
{
    private readonly Bench bench;
    private readonly string input;
    private readonly List<string> found = [];
    private readonly Stack<Assigned> path = [];

    /// <summary>The domains of each node on the path, by depth, as they were when its variable was chosen.</summary>
    private readonly Dictionary<int, string> domainsAt = [];

    private Node node = Node.Open;
    private string? takenBack;
    private int failures;
    private int exhausted;
    private int firstValues;

    private BacktrackTrial(Problem problem)
    {
        bench = new Bench(problem, Observe, world => found.Add($"{new Solution(problem, world)}"));
        input = $"{bench}, under {bench.Rules}";
    }

    /// <summary>How far the latest node has come.</summary>
    private enum Node
    {
        Assigned,
        Open,
        Failed,
    }

    private string Here => Prose.List(path.Reverse().Select(step => $"{step.Variable} = {step.Value}"));

    public static string Check(Search answer)
    {
        foreach (Problem problem in Bench.Problems(ternary: true).Where(problem => problem.Variables.Count <= 4))
        {
            new BacktrackTrial(problem).Try(answer);
        }

        return $"It met every solution of every trial once, and undid all that it had done. {Bench.Alone}";
    }

    private void Try(Search answer)
    {
        // Propagating at the root would leave little to search, so only a root that has no choice is tested.
        if (!TestDecided())
        {
            return;
        }

        string before = $"{bench}";
        Trials.Call(input, Search);

        string[] all = [.. Models.Judge.Enumerate(bench.Run.Problem).Select(solution => $"{solution}")];
        string? missed = all.Except(found).FirstOrDefault();
        Demand(missed is null, $"you never reported the solution {missed}. Try every value, also after a solution.");
        Demand(found.Count == all.Length, "you reported a solution more than once.");
        Demand(path.Count == 0, $"you returned with {Here} in force. Call run.Unassigned after each value.");
        Demand($"{bench}" == before, $"you returned with {bench}. Undo after the last value too.");
        long told = bench.Counts.Statistics.Failures;
        Demand(
            told == failures,
            $"propagate failed {Prose.Count(failures, "time")}, but you called run.Failed {Prose.Count(told, "time")}."
        );
        Demand(exhausted == firstValues, "you did not call run.Exhausted once after the last value of each variable.");

        bool Search()
        {
            answer(bench.Run, bench.Domains, Choose, Propagate);
            return true;
        }
    }

    private Variable? Choose()
    {
        Demand(node != Node.Assigned, $"you went deeper after {Here} without calling propagate.");
        Demand(node != Node.Failed, $"propagate returned false after {Here}, but you went deeper.");
        domainsAt[path.Count] = $"{bench}";
        return Array.Find(bench.Variables, x => bench.Domains.Size(x) > 1);
    }

    private bool Propagate(Variable[] changed)
    {
        Demand(node == Node.Assigned, "you called propagate without a new run.Assigned before it.");
        var (x, value) = path.Peek();
        Demand(
            bench.Domains.Values(x).SequenceEqual([x.CodeOf(value)]),
            $"you called propagate after {Here}, with {Bench.Describe(bench.Domains, [x])}. "
                + "To assign a value is to remove all the others."
        );
        Demand(changed.Contains(x), $"you did not tell propagate that {x} has changed.");

        bool holds = Supplied.Ac3(bench.Run, bench.Domains, changed) && TestDecided();
        node = holds ? Node.Open : Node.Failed;
        failures += holds ? 0 : 1;
        return holds;
    }

    private bool TestDecided()
    {
        var decided = bench.Run.Constraints.Where(rule => rule.Scope.All(x => bench.Domains.Size(x) == 1));
        return decided.All(rule => bench.Run.Allows(rule, x => bench.Domains.Values(x)[0]));
    }

    private void Observe(SearchEvent happened)
    {
        if (happened is Assigned assigned)
        {
            CheckRestored($"{assigned.Variable} = {assigned.Value}");
            path.Push(assigned);
            firstValues += takenBack is null ? 1 : 0;
            node = Node.Assigned;
            takenBack = null;
        }
        else if (happened is Unassigned)
        {
            Assigned undone = path.Pop();
            string how = node == Node.Failed ? "failed" : "was searched";
            takenBack = $"{undone.Variable} = {undone.Value} {how}";
            node = Node.Open;
        }
        else if (happened is Exhausted)
        {
            exhausted++;
        }
    }

    private void CheckRestored(string next)
    {
        Demand(domainsAt.TryGetValue(path.Count, out string? due), $"you tried {next} without asking choose.");
        string cure = takenBack is null
            ? "Call run.Assigned before you remove anything."
            : $"After {takenBack}, undo to a mark that was taken before its first removal.";
        Demand($"{bench}" == due, $"you came to {next} with {bench}. It should be {due}. {cure}");
    }

    private void Demand(bool condition, string complaint) => Unless(condition, $"With {input}, {complaint}");
}
