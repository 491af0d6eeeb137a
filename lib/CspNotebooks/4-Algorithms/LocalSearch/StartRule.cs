namespace CspNotebooks;

/// <summary>The assignment that a local search starts from.</summary>
public sealed class StartRule
{
    private readonly bool greedy;
    private readonly Func<Problem, IEnumerable<(Variable Variable, int Value)>> given;

    private StartRule(string name, bool greedy, Func<Problem, IEnumerable<(Variable, int)>>? given = null) => (Name, this.greedy, this.given) = (name, greedy, given ?? (_ => []));

    /// <summary>A random value for each variable.</summary>
    public static StartRule Random { get; } = new("", greedy: false);

    /// <summary>Each variable in turn takes a value with few conflicts with those before it.</summary>
    public static StartRule Greedy { get; } = new("greedy start", greedy: true);

    internal string Name { get; }

    /// <summary>These values, in the order of the variables' declaration.</summary>
    public static StartRule Values(params IReadOnlyList<Value> values) => new("", greedy: false, problem => values.Count == problem.Variables.Count
        ? problem.Variables.Zip(values, (variable, value) => (variable, variable.CodeOf(value)))
        : throw new ModelException($"The start has {Prose.Count(values.Count, "value")}, for {Prose.Count(problem.Variables.Count, "variable")}."));

    /// <summary>A solution of an earlier version of the problem, by the variables' names. Where it has no value that still exists, the start is greedy.</summary>
    public static StartRule Repair(Solution old) => new("repair", greedy: true, problem => problem.Variables
        .Where(variable => old.Problem.Find(variable.Name) is not null && variable.Domain.Contains(old[variable.Name]))
        .Select(variable => (variable, variable.CodeOf(old[variable.Name]))));

    public override string ToString() => Name != "" ? Name : this == Random ? "random start" : "given values";

    internal void Begin(Walk walk) => Fill(walk, [.. given(walk.Problem)]);

    /// <summary>Gives new values to a share of the variables. Given values are for the first start only.</summary>
    internal void Restart(Walk walk, double share)
    {
        if (share >= 1)
        {
            Fill(walk, []);
            return;
        }

        Variable[] shuffled = walk.Shared(static walk => walk.Problem.Variables.ToArray());
        walk.Random.Shuffle<Variable>(shuffled);
        foreach (Variable variable in shuffled.AsSpan(0, (int)Math.Ceiling(share * shuffled.Length)))
        {
            walk.Set(variable.Index, variable.Domain.At(walk.Random.Next(variable.Domain.Size)));
        }

        Announce(walk);
    }

    private static void Announce(Walk walk)
    {
        walk.Touched.Clear();
        (walk.Step, walk.Starts) = (0, walk.Starts + 1);
        walk.Run.Observer?.Invoke(new Began([.. walk.Problem.Variables.Select(variable => variable.ValueOf(walk.World[variable.Index]))], walk.Conflicts) { Evaluation = walk.Evaluation });
    }

    private void Fill(Walk walk, (Variable Variable, int Value)[] known)
    {
        walk.Clear();
        foreach (var (variable, value) in known)
        {
            walk.Set(variable.Index, value);
        }

        foreach (Variable variable in known is [] ? walk.Problem.Variables : walk.Problem.Variables.Except(known.Select(one => one.Variable)))
        {
            walk.Set(variable.Index, greedy ? walk.GoodValue(variable) : variable.Domain.At(walk.Random.Next(variable.Domain.Size)));
        }

        Announce(walk);
    }
}
