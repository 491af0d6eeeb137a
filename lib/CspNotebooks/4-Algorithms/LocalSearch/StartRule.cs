namespace CspNotebooks;

/// <summary>The assignment that a local search starts from.</summary>
public sealed class StartRule
{
    private const int ManyValues = 1000;
    private const int Samples = 200;

    private StartRule(string name) => Name = name;

    /// <summary>A random value for each variable.</summary>
    public static StartRule Random { get; } = new("");

    /// <summary>Each variable in turn takes a value with few conflicts with those before it.</summary>
    public static StartRule Greedy { get; } = new("greedy start") { IsGreedy = true };

    internal string Name { get; }

    private bool IsGreedy { get; init; }

    /// <summary>Values for some of the variables, for the first try only.</summary>
    private Func<Problem, IEnumerable<(Variable, Value)>> Given { get; init; } = _ => [];

    /// <summary>These values, in the order of the variables' declaration.</summary>
    public static StartRule Values(params IReadOnlyList<Value> values) =>
        new("")
        {
            Given = problem =>
                values.Count == problem.Variables.Count
                    ? problem.Variables.Zip(values)
                    : throw new ModelException(
                        $"The start has {Prose.Count(values.Count, "value")}, "
                            + $"for {Prose.Count(problem.Variables.Count, "variable")}."
                    ),
        };

    /// <summary>
    /// A solution of an earlier version of the problem, by the variables' names. Where it has no value that still
    /// exists, the start is greedy.
    /// </summary>
    public static StartRule Repair(Solution old) =>
        new("repair")
        {
            IsGreedy = true,
            Given = problem =>
                from variable in problem.Variables
                where old.Problem.Find(variable.Name) is not null && variable.Domain.Contains(old[variable.Name])
                select (variable, old[variable.Name]),
        };

    public override string ToString() =>
        Name switch
        {
            "" when this == Random => "random start",
            "" => "given values",
            _ => Name,
        };

    /// <summary>Starts a try. After the first, only a share of the variables need get new values.</summary>
    internal void Begin(Walk walk, double share = 1)
    {
        if (walk.Tries == 0 || share == 1)
        {
            AssignAll(walk);
        }
        else
        {
            var shuffled = walk.Shared(walk => walk.Problem.Variables.ToArray());
            walk.Random.Shuffle(shuffled);
            foreach (var variable in shuffled[..(int)Math.Ceiling(share * shuffled.Length)])
            {
                walk.Scores.Set(variable, walk.AnyValue(variable));
            }
        }

        walk.Begin();
    }

    private void AssignAll(Walk walk)
    {
        walk.Scores.Clear();
        if (walk.Tries == 0)
        {
            foreach (var (variable, value) in Given(walk.Problem))
            {
                walk.Scores.Set(variable, variable.CodeOf(value));
            }
        }

        foreach (var variable in walk.Problem.Variables.Where(walk.Scores.HasNoValue))
        {
            walk.Scores.Set(variable, IsGreedy ? GoodValue(walk, variable) : walk.AnyValue(variable));
        }
    }

    /// <summary>
    /// A value with few conflicts. Trying a million values for each of a million variables would never end, so a large
    /// domain is sampled: from the values that its tightest alldifferent has not used yet, if it is in one.
    /// </summary>
    private static int GoodValue(Walk walk, Variable variable)
    {
        if (variable.Domain.Size <= ManyValues)
        {
            return walk.BestValue(variable);
        }

        var best = new BestMove(walk);
        for (int i = 0; i < Samples && best.Delta > 0; i++)
        {
            int value = walk.Scores.AnyUnusedValue(variable) ?? walk.AnyValue(variable);
            best.Offer(new(variable, value), walk.Scores.Delta(variable, value));
        }

        return best.Move?.Value ?? variable.Domain.Min;
    }
}
