namespace CspNotebooks;

/// <summary>One variable's turn.</summary>
/// <param name="Variable">The variable that goes.</param>
/// <param name="Neighbours">Its neighbours at that moment: the scope of the new table.</param>
/// <param name="FillEdges">The pairs of them that become neighbours only now.</param>
public sealed record EliminationStep(
    Variable Variable,
    IReadOnlyList<Variable> Neighbours,
    IReadOnlyList<(Variable, Variable)> FillEdges
);

/// <summary>An order of elimination, with what it does to the constraint graph.</summary>
public sealed class EliminationPlan
{
    internal EliminationPlan(Problem problem, string name, IReadOnlyList<EliminationStep> steps)
    {
        Problem = problem;
        Name = name;
        Steps = steps;
    }

    /// <summary>The problem that the plan is for.</summary>
    public Problem Problem { get; }

    /// <summary>One step for each variable, in the order of elimination.</summary>
    public IReadOnlyList<EliminationStep> Steps { get; }

    /// <summary>
    /// The induced width: the most neighbours that a variable has when it goes. The least over all orders is the
    /// treewidth.
    /// </summary>
    public int Width => Steps.Select(step => step.Neighbours.Count).DefaultIfEmpty().Max();

    internal string Name { get; }

    public override string ToString() =>
        $"{Name}: width {Width}, {Prose.Count(Steps.Sum(step => step.FillEdges.Count), "fill edge")}";
}
