namespace CspNotebooks;

/// <summary>
/// For every variable and value, the conflicts that the variable would be in with that value. After a move, only the
/// entries of variables that share a constraint with the moved one change: O(r·k·d) of them.
/// </summary>
internal sealed class MoveTable
{
    private const int MostPairs = 20_000_000;

    private readonly Walk walk;
    private readonly Incidence<(Constraint Part, double Weight)> partsOn;
    private readonly Move[] pairs;
    private readonly double[] costs;

    /// <summary>For each variable, where its pairs begin.</summary>
    private readonly int[] firstPair;

    /// <summary>For each variable, its pair and its value at the latest update.</summary>
    private readonly int[] current;
    private readonly int[] world;
    private long seen;

    public MoveTable(Walk walk)
    {
        var variables = walk.Problem.Variables;
        long count = variables.Sum(variable => variable.Domain.Size);
        if (count > MostPairs)
        {
            throw new ModelException(
                $"This rule keeps a score for each of {Prose.Number(count)} moves, "
                    + $"and the limit is {Prose.Number(MostPairs)}. Min-conflicts and annealing need no such table."
            );
        }

        this.walk = walk;
        var incidences =
            from rule in walk.Scores.Rules
            from part in rule.Constraint.Parts
            from x in part.Variables
            select (x.Index, (part, rule.Weight));
        partsOn = new(variables.Count, incidences.ToArray());
        pairs = [.. variables.SelectMany(x => x.Domain.Codes, (x, value) => new Move(x, value))];
        costs = new double[count];
        current = new int[variables.Count];
        world = new int[variables.Count];
        firstPair = new int[variables.Count + 1];
        foreach (var x in variables)
        {
            firstPair[x.Index + 1] = firstPair[x.Index] + (int)x.Domain.Size;
        }
    }

    public int Count => pairs.Length;

    /// <summary>The variables whose entries the latest update changed. Some may be there twice.</summary>
    public List<int> Changed { get; } = [];

    public Move this[int pair] => pairs[pair];

    public (int, int) PairsOf(int x) => (firstPair[x], firstPair[x + 1]);

    /// <summary>What a move would change. Staying put is no move.</summary>
    public double Delta(int pair)
    {
        int own = current[pairs[pair].Variable.Index];
        return own == pair ? double.PositiveInfinity : Math.Round(costs[pair] - costs[own], 9);
    }

    public void OfferMovesOf(Variable variable, ref BestMove best)
    {
        var (first, end) = PairsOf(variable.Index);
        for (int pair = first; pair < end; pair++)
        {
            best.Offer(pairs[pair], Delta(pair));
        }

        walk.Run.CountComparisons(end - first);
    }

    /// <summary>Catches up with the walk.</summary>
    public void Update()
    {
        Changed.Clear();
        if (walk.Version == seen + 1)
        {
            Contribute(walk.Moved, -1);
            Changed.Clear();
            Follow(walk.Moved);
            Contribute(walk.Moved, +1);
        }
        else if (walk.Version > seen)
        {
            Rebuild();
        }

        seen = walk.Version;
    }

    private void Rebuild()
    {
        Array.Clear(costs);
        walk.World.CopyTo(world);
        for (int x = 0; x < world.Length; x++)
        {
            Follow(x);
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
            foreach (var other in part.Variables)
            {
                if (other.Index != moved)
                {
                    Score(other.Index, part, sign * weight);
                    Changed.Add(other.Index);
                }
            }
        }
    }

    private void Score(int x, Constraint part, double weight)
    {
        int own = world[x];
        var (first, end) = PairsOf(x);
        for (int pair = first; pair < end; pair++)
        {
            world[x] = pairs[pair].Value;
            costs[pair] += weight * part.Penalty(world);
        }

        world[x] = own;
        walk.Run.CountChecks(end - first);
    }
}
