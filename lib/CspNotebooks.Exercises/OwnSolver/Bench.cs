using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>A run and supplied domains, on which one of a student's parts is tried alone.</summary>
internal sealed class Bench
{
    /// <summary>How a verdict says whose parts ran.</summary>
    public const string Alone = "It ran alone, on the supplied domains.";

    public Bench(Problem problem, Action<SearchEvent>? observer = null, Action<int[]>? found = null)
    {
        Counts = new Run(problem, Budget.Unlimited, observer, seed: 0, default);
        Run = new SearchRun(Counts, found ?? (_ => { }));
        Domains = new SuppliedDomains(Run);
        Variables = [.. problem.Variables];
    }

    public Run Counts { get; }

    public SearchRun Run { get; }

    public IDomains Domains { get; }

    public Variable[] Variables { get; }

    public string Rules => Run.Constraints is [] ? "no constraint" : Prose.List(Run.Constraints, most: 15);

    /// <summary>The usual trials, with the fewest variables, values and constraints first.</summary>
    public static IEnumerable<Problem> Problems(bool ternary) =>
        Trials
            .AllProblems(ternary: ternary)
            .OrderBy(one => (one.Variables.Count, one.WorldCount, one.Constraints.Count));

    public static string Describe(IDomains domains, IEnumerable<Variable> variables) =>
        Prose.Commas(variables.Select(x => $"{x} ∈ {{{Prose.Commas(domains.Values(x))}}}"));

    /// <summary>
    /// Where a propagation may start: at the root, and after each assignment to the domains that it leaves there.
    /// </summary>
    public static IEnumerable<(Bench Bench, Variable[] Changed)> Starts(Problem problem, Func<Bench, bool> settle)
    {
        yield return (new Bench(problem), [.. problem.Variables]);

        var root = new Bench(problem);
        if (!settle(root))
        {
            yield break;
        }

        foreach (Variable x in root.Variables.Where(x => root.Domains.Size(x) > 1))
        {
            foreach (int value in root.Domains.Values(x))
            {
                Bench below = root.Copy();
                Supplied.RemoveWhere(below.Domains, x, other => other != value);
                yield return (below, [x]);
            }
        }
    }

    public Bench Copy()
    {
        var copy = new Bench(Run.Problem);
        foreach (Variable x in Variables)
        {
            Supplied.RemoveWhere(copy.Domains, x, value => !Domains.Contains(x, value));
        }

        return copy;
    }

    /// <summary>A value that is left here and not there, if there is one.</summary>
    public (Variable Variable, int Value)? ValueMissingFrom(Bench other)
    {
        foreach (Variable x in Variables)
        {
            foreach (int value in Domains.Values(x).Where(value => !other.Domains.Contains(x, value)))
            {
                return (x, value);
            }
        }

        return null;
    }

    /// <summary>Ends the check if a part has said that all is well, and left a domain empty.</summary>
    public void CheckNoneEmpty(string input)
    {
        Variable? empty = Array.Find(Variables, x => Domains.Size(x) == 0);
        Unless(empty is null, $"With {input}, you emptied the domain of {empty} and returned true. That is a failure.");
    }

    public override string ToString() => Describe(Domains, Variables);
}
