namespace CspNotebooks;

/// <summary>
/// A problem is k-consistent when any k − 1 assignments that break no constraint extend to any further variable, and
/// strongly so when that holds for every size up to k. For k = 1, every value must satisfy the unary constraints.
/// </summary>
public static class KConsistency
{
    /// <summary>Whether a problem is k-consistent and, if it is not, where it gets stuck.</summary>
    public static ConsistencyTest Test(Problem problem, int k, bool strong = false, Budget? budget = null, CancellationToken cancellation = default)
    {
        var search = new DeadEnds(new Run(problem, budget, null, 0, cancellation));
        DeadEnd? found = null;
        int[] sizes = Sizes(k, strong);
        search.Run.Attempt(sizes, sizes => (found = sizes.SelectMany(search.Of).FirstOrDefault()) is null);
        return new ConsistencyTest($"{(strong ? "strongly " : "")}{k}-consistent", found, search.Run.StoppedBy);
    }

    /// <summary>A problem with the same solutions that is k-consistent: each dead end of k − 1 assignments is forbidden (Freuder, 1978).</summary>
    /// <exception cref="SearchStoppedException">The budget ran out, or the run was cancelled.</exception>
    public static Problem Enforce(Problem problem, int k, bool strong = false, Budget? budget = null, CancellationToken cancellation = default)
    {
        var search = new DeadEnds(new Run(problem, budget, null, 0, cancellation));
        int[] sizes = Sizes(k, strong);
        return search.Run.Finish(() =>
        {
            // Forbidding one tuple can leave another with no extension, so go round until nothing is new.
            while (sizes.Where(size => size > 1).SelectMany(search.Of).Select(search.Forbid).ToList() is not [])
            {
            }

            return search.Tightened(narrowDomains: sizes[0] == 1);
        });
    }

    private static int[] Sizes(int k, bool strong) =>
        k is < 1 or > 100 ? throw new ModelException($"k must be from 1 to 100, not {Prose.Plain(k)}.") : strong ? [.. Enumerable.Range(1, k)] : [k];
}

/// <summary>The answer to "is this problem k-consistent?".</summary>
public sealed class ConsistencyTest
{
    private readonly string property;
    private readonly DeadEnd? deadEnd;

    internal ConsistencyTest(string property, DeadEnd? deadEnd, StopReason? stoppedBy) => (this.property, this.deadEnd, StoppedBy) = (property, deadEnd, stoppedBy);

    /// <summary>True or false, or null when the test was stopped first.</summary>
    public bool? Holds => StoppedBy is null ? deadEnd is null : null;

    /// <summary>Why the test ended before it had its answer, or null.</summary>
    public StopReason? StoppedBy { get; }

    /// <summary>Assignments that break no constraint and yet leave <see cref="Stuck"/> no value. For k = 1, the value that is not node consistent.</summary>
    public IReadOnlyList<(Variable Variable, Value Value)> Witness => [.. deadEnd?.Scope.Select((variable, i) => (variable, variable.ValueOf(deadEnd.Values[i]))) ?? []];

    /// <summary>The variable to which some consistent assignment cannot be extended, if there is one.</summary>
    public Variable? Stuck => deadEnd?.Stuck;

    public override string ToString()
    {
        string witness = Prose.List(Witness.Select(step => $"{step.Variable} = {step.Value}"));
        return StoppedBy is { } reason ? $"Unknown. {SearchStoppedException.Explain(reason)}"
            : deadEnd is null ? $"The problem is {property}."
            : $"The problem is not {property}: {(Stuck is null ? $"{witness} breaks a unary constraint" : $"{witness} is allowed, but leaves {Stuck} no value")}.";
    }
}
