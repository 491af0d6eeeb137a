namespace CspNotebooks;

/// <summary>
/// For every variable and value, the conflicts that the variable would be in with that value. After a move, only the entries of
/// variables that share a constraint with the moved one change: O(r·k·d) of them.
/// </summary>
internal sealed class MoveTable
{
    private const int MostPairs = 20_000_000;

    private readonly Walk walk;
    private readonly Incidence<(Constraint Part, double Weight)> partsOn;
    private readonly int[] firstPair, current, world;
    private readonly Move[] pairs;
    private readonly double[] costs;
    private (long Starts, long Moves) seen = (-1, 0);

    public MoveTable(Walk walk)
    {
        IReadOnlyList<Variable> variables = walk.Problem.Variables;
        if (variables.Sum(variable => variable.Domain.Size) is > MostPairs and var count)
        {
            throw new ModelException($"This rule keeps a score for each of {Prose.Number(count)} moves, and the limit is {Prose.Number(MostPairs)}. Min-conflicts and annealing need no such table.");
        }

        var parts = walk.Rules.SelectMany(constraint => constraint.Parts.Select(part => (Part: part, Weight: walk.WeightOf(constraint)))).ToArray();
        (this.walk, current, world, firstPair) = (walk, new int[variables.Count], new int[variables.Count], new int[variables.Count + 1]);
        partsOn = new(variables.Count, parts.SelectMany(one => one.Part.Variables.Select(x => (x.Index, one))));
        pairs = [.. variables.SelectMany(variable => variable.Domain.Codes.Select(value => new Move(variable, value)))];
        costs = new double[pairs.Length];
        foreach (Variable variable in variables)
        {
            firstPair[variable.Index + 1] = firstPair[variable.Index] + (int)variable.Domain.Size;
        }
    }

    public int Count => pairs.Length;

    /// <summary>The variables whose entries the latest update changed. Some may be there twice.</summary>
    public List<int> Changed { get; } = [];

    public Move this[int pair] => pairs[pair];

    public (int From, int To) PairsOf(int x) => (firstPair[x], firstPair[x + 1]);

    /// <summary>What a move would change. Staying put is no move.</summary>
    public double Delta(int pair) => current[pairs[pair].Variable.Index] is var own && own == pair ? double.PositiveInfinity : Math.Round(costs[pair] - costs[own], 9);

    /// <summary>Catches up with the walk.</summary>
    public void Update()
    {
        Changed.Clear();
        if (seen.Starts != walk.Starts || walk.Moves > seen.Moves + 1)
        {
            Rebuild();
        }
        else if (walk.Moves > seen.Moves)
        {
            int moved = walk.Undo.Variable.Index;
            Contribute(moved, -1);
            Follow(moved);
            Contribute(moved, +1);
        }

        seen = (walk.Starts, walk.Moves);
    }

    private void Rebuild()
    {
        Array.Clear(costs);
        for (int x = 0; x < world.Length; x++)
        {
            Follow(x);
        }

        for (int x = 0; x < world.Length; x++)
        {
            foreach (var (part, weight) in partsOn[x])
            {
                Score(x, part, weight);
            }
        }
    }

    private void Follow(int x)
    {
        world[x] = walk.World[x];
        current[x] = firstPair[x];
        while (pairs[current[x]].Value != world[x])
        {
            current[x]++;
        }

        Changed.Add(x);
    }

    /// <summary>Adds or takes away what one variable's value means for the entries of its neighbours.</summary>
    private void Contribute(int moved, int sign)
    {
        foreach (var (part, weight) in partsOn[moved])
        {
            foreach (Variable other in part.Variables)
            {
                if (other.Index != moved)
                {
                    Score(other.Index, part, sign * weight);
                    Changed.AddRange(sign > 0 ? [other.Index] : ReadOnlySpan<int>.Empty);
                }
            }
        }
    }

    private void Score(int x, Constraint part, double weight)
    {
        int own = world[x];
        for (int pair = firstPair[x]; pair < firstPair[x + 1]; pair++)
        {
            world[x] = pairs[pair].Value;
            costs[pair] += weight * part.Penalty(world);
        }

        world[x] = own;
        walk.Run.CountChecks(firstPair[x + 1] - firstPair[x]);
    }
}
