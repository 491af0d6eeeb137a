namespace CspNotebooks;

/// <summary>The constraints on just two variables, by pair. An alldifferent counts as its pairs.</summary>
internal sealed class PairConstraints
{
    private readonly Dictionary<int, Constraint[]>[] byNeighbour;
    private readonly Variable[][] neighbours;

    public PairConstraints(Problem problem)
    {
        var binary = problem.Requirements.SelectMany(rule => rule.Parts).Where(part => part.Scope.Count == 2);
        byNeighbour = [.. problem.Variables.Select(_ => new Dictionary<int, Constraint[]>())];
        foreach (Constraint constraint in binary)
        {
            Variable x = constraint.Scope[0];
            Variable y = constraint.Scope[1];
            Constraint[] all = [.. Between(x, y), constraint];
            byNeighbour[x.Index][y.Index] = all;
            byNeighbour[y.Index][x.Index] = all;
        }

        neighbours = Array.ConvertAll(byNeighbour, row => row.Keys.Order().Select(i => problem.Variables[i]).ToArray());
    }

    public IReadOnlyList<Variable> Neighbours(Variable x) => neighbours[x.Index];

    public Constraint[] Between(Variable x, Variable y) =>
        byNeighbour[x.Index].TryGetValue(y.Index, out Constraint[]? constraints) ? constraints : [];
}
