namespace CspNotebooks;

/// <summary>
/// A problem as propagators. Each of the engine's own variables is a function of the problem's, so they add no
/// solutions.
/// </summary>
internal sealed class CompiledModel(Problem problem)
{
    /// <summary>The problem's variables, then the engine's own.</summary>
    public List<Variable> Variables { get; } = [.. problem.Variables];

    public List<Propagator> Propagators { get; } = [];

    public List<Clause> Clauses { get; } = [];

    /// <summary>Scratch space for evaluating the problem's constraints and costs.</summary>
    public Box Box { get; } = new(problem.Variables.Count);

    /// <summary>The starts of tasks.</summary>
    public HashSet<int> Times { get; } = [];

    /// <summary>A variable to minimize, if the objective is a whole number that fits one.</summary>
    public int? Objective { get; set; }

    /// <summary>The bound on any other objective.</summary>
    public CostBound? CostBound { get; set; }
}
