namespace CspNotebooks;

/// <summary>The constraint that the sum of the costs is below a limit. When maximizing, both are negated.</summary>
internal static class CostLimit
{
    public static Constraint Below(Problem problem, double limit)
    {
        // An objective that is an expression gets a plain comparison, which the engine can propagate.
        var name = Name(problem, limit);
        if (problem.Costs is [TermCost only] && Math.Abs(limit) <= 1L << 53)
        {
            long whole = (long)Math.Ceiling(limit);
            return new Formula(problem.Sign < 0 ? only.Term > -whole : only.Term < whole, name);
        }

        var addends = problem.Addends.ToArray();
        var scope = problem.Costs.SelectMany(cost => cost.Scope);
        bool userCode = addends.Any(cost => cost.RunsUserCode);
        return new Predicate(scope, name, world => problem.Sign * problem.Objective(world) < limit, userCode)
        {
            // Infinite bounds of both signs add up to NaN, which rules nothing out.
            BoxTest = box => !(addends.Sum(cost => cost.Least(box)) >= limit),
        };
    }

    public static string Name(Problem problem, double limit) =>
        problem.Sign < 0 ? $"objective > {Prose.Real(-limit)}" : $"cost < {Prose.Real(limit)}";
}
