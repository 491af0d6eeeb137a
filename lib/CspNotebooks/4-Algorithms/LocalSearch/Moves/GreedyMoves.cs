namespace CspNotebooks;

/// <summary>Moves that compare the values of many variables, and take the best.</summary>
internal static class GreedyMoves
{
    /// <summary>Scores every move afresh: O(n·d·r) for a step. <see cref="MoveQueue"/> is the fast way.</summary>
    public static Move? Naive(Walk walk) => Best(walk, walk.Problem.Variables).Move;

    public static Move? Breakout(Walk walk)
    {
        var best = Best(walk, walk.Conflicted);
        if (best.Delta >= 0)
        {
            walk.Scores.RaiseWeights();
        }

        return best.Delta <= 0 ? best.Move : null;
    }

    private static BestMove Best(Walk walk, IReadOnlyList<Variable> variables)
    {
        var best = new BestMove(walk);
        foreach (var variable in variables)
        {
            best.OfferValues(variable);
        }

        return best;
    }
}
