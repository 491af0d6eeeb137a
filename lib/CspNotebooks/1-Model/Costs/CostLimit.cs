namespace CspNotebooks;

/// <summary>The sum of the costs is below a limit. When maximizing, both are negated.</summary>
internal sealed class CostLimit(Problem problem, double limit) : Constraint([.. problem.Costs.SelectMany(cost => cost.Scope).Distinct()])
{
    private readonly Cost[] addends = [.. problem.Addends];

    internal override bool RunsUserCode => addends.Any(cost => cost.RunsUserCode);

    /// <summary>An objective that is an expression gets a plain comparison, which the engine can propagate.</summary>
    public static Constraint Below(Problem problem, double limit) => problem.Costs is [TermCost { Term: var term }] && Math.Abs(limit) <= 1L << 53
        ? new Formula(problem.Goal == Goal.Maximize ? term > -(long)Math.Ceiling(limit) : term < (long)Math.Ceiling(limit), Name(problem, limit))
        : new CostLimit(problem, limit);

    public static string Name(Problem problem, double limit) => problem.Goal == Goal.Maximize ? $"objective > {Prose.Real(-limit)}" : $"cost < {Prose.Real(limit)}";

    public override string ToString() => Name(problem, limit);

    internal override bool Holds(int[] world) => problem.Sign * problem.Objective(world) < limit;

    internal override bool MayHold(Box box) => !(addends.Sum(cost => cost.Least(box)) >= limit);
}
