namespace CspNotebooks;

/// <summary>Simulated annealing: a random walk while it is hot, and greedy descent once it is cold.</summary>
internal static class SimulatedAnnealing
{
    public static Move? Choose(Walk walk, Cooling cooling)
    {
        var move = RandomMoves.AnyVariable(walk);
        double delta = walk.Delta(move.Variable, move.Value);
        double temperature = cooling.At(walk.Step);
        walk.Proposal = (move, temperature);

        // The chance is 1 for a move that is no worse, and e^(−delta / temperature) for one that is.
        double chance = Cooling.Acceptance(delta, temperature);
        return walk.Random.NextDouble() < chance ? move : null;
    }
}
