using Loop = System.Func<
    CspNotebooks.Exercises.IDomains,
    System.Collections.Generic.Dictionary<
        CspNotebooks.Variable,
        System.Collections.Generic.List<CspNotebooks.Exercises.Filter>
    >,
    CspNotebooks.Variable[],
    bool
>;

namespace CspNotebooks.Exercises;

/// <summary>Watches a student's loop on one problem: a filter must run when it is due, and only then.</summary>
internal sealed class FixpointTrial
{
    private readonly Bench bench;
    private readonly Variable[] changed;
    private readonly string input;
    private readonly List<Constraint> ran = [];

    /// <summary>The constraints whose filters are due, each with the change that woke it.</summary>
    private readonly Dictionary<Constraint, string> due = [];

    private bool hasFailed;

    private FixpointTrial(Bench bench, Variable[] changed)
    {
        this.bench = bench;
        this.changed = changed;
        input = $"{bench}, filters for {bench.Rules}, and changed = [{Prose.Commas(changed)}]";
        foreach (Variable x in changed)
        {
            Wake(x, $"{x} is in changed");
        }
    }

    public static string Check(Loop answer)
    {
        foreach (Problem problem in Bench.Problems(ternary: true).Where(problem => problem.Variables.Count <= 4))
        {
            foreach (var (bench, changed) in Bench.Starts(problem, Settle))
            {
                new FixpointTrial(bench, changed).Try(answer);
            }
        }

        return $"It reaches the fixpoint on every trial, and runs no filter in vain. {Bench.Alone}";
    }

    private static bool Settle(Bench root)
    {
        var trial = new FixpointTrial(root, root.Variables);
        return Supplied.Fixpoint(root.Domains, trial.Watchers(), root.Variables);
    }

    private void Try(Loop answer)
    {
        bool said = Trials.Call(input, () => answer(bench.Domains, Watchers(), [.. changed]));
        if (!said && !hasFailed)
        {
            throw Wrong("Then you returned false, though no filter had failed.");
        }

        if (said && hasFailed)
        {
            throw Wrong("The last one returned false, but you returned true.");
        }

        foreach (var (constraint, reason) in said ? due : [])
        {
            if (Doomed(constraint) is var (x, value))
            {
                throw Wrong(
                    $"Then you stopped at {bench}, before the fixpoint: {constraint} would still remove {value} from "
                        + $"{x}. It was due, since {reason}. Were the sizes copied into an array before the run?"
                );
            }
        }
    }

    private Dictionary<Variable, List<Filter>> Watchers()
    {
        Filter[] filters = [.. bench.Run.Constraints.Select(rule => new Filter(bench.Run, rule, () => Run(rule)))];
        return bench.Variables.ToDictionary(x => x, x => filters.Where(filter => filter.Scope.Contains(x)).ToList());
    }

    /// <summary>These filters remove one value at a time, so they must be woken again.</summary>
    private bool Run(Constraint constraint)
    {
        if (hasFailed)
        {
            throw Wrong($"The last one returned false, but you went on to run {constraint}. Return false at once.");
        }

        if (!due.Remove(constraint))
        {
            throw Wrong(
                $"Then you ran {constraint}, though no change had woken it. "
                    + "Wake only the watchers of a variable that shrank, and queue no filter twice."
            );
        }

        ran.Add(constraint);
        if (Doomed(constraint) is var (x, value))
        {
            bench.Domains.Remove(x, value);
            hasFailed = bench.Domains.Size(x) == 0;
            due[constraint] = $"it had pruned {x} itself, and a filter need not finish its work in one run";
            Wake(x, $"{x} had lost {value}");
        }

        return !hasFailed;
    }

    /// <summary>The first value that a constraint rules out, if there is one.</summary>
    private (Variable, int)? Doomed(Constraint constraint)
    {
        foreach (Variable x in constraint.Scope)
        {
            foreach (int value in bench.Domains.Values(x))
            {
                if (!Supplied.HasSupport(bench.Run, bench.Domains, constraint, x, value))
                {
                    return (x, value);
                }
            }
        }

        return null;
    }

    private void Wake(Variable x, string reason)
    {
        foreach (Constraint constraint in bench.Run.Constraints.Where(rule => rule.Scope.Contains(x)))
        {
            due.TryAdd(constraint, reason);
        }
    }

    private WrongAnswerException Wrong(string complaint)
    {
        string history = ran is [] ? "no filter" : Prose.List(ran, "and then", most: 12);
        return new WrongAnswerException($"With {input}, you ran {history}. {complaint}");
    }
}
