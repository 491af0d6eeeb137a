namespace CspNotebooks;

/// <summary>A hard or a soft constraint, as elimination sees it: what is forbidden has an infinite cost.</summary>
internal sealed record Factor(Variable[] Scope, object Source, Func<int[], double> Cost)
{
    public static Factor[] AllOf(Problem problem, bool optimizing)
    {
        var hard =
            from constraint in optimizing ? problem.Constraints : problem.Requirements
            from part in constraint.Parts
            select new Factor(part.Variables, part, world => part.Holds(world) ? 0 : double.PositiveInfinity);
        var soft = problem.Addends.Select(cost => new Factor(cost.Variables, cost, cost.Evaluate));
        return [.. hard, .. optimizing ? soft : []];
    }
}
