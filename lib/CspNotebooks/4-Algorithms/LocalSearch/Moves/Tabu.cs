namespace CspNotebooks;

/// <summary>Tabu search: a variable that has changed may not change again for some steps, its tenure.</summary>
internal sealed class Tabu(Walk walk)
{
    private readonly MoveTable moves = new(walk);

    /// <summary>For each variable, the last step at which it is tabu.</summary>
    private readonly long[] tabuUntil = new long[walk.World.Length];

    public Move? Choose(int tenure)
    {
        // If every variable in a conflict is tabu, the others get their turn.
        moves.Update();
        var best = BestNotTabu(walk.Conflicted) ?? BestNotTabu(walk.Problem.Variables);
        if (best is { } move)
        {
            tabuUntil[move.Variable.Index] = walk.Run.Steps + tenure;
        }

        return best;
    }

    private Move? BestNotTabu(IReadOnlyList<Variable> variables)
    {
        var best = new BestMove(walk);
        foreach (var variable in variables)
        {
            bool isTabu = walk.Run.Steps <= tabuUntil[variable.Index];
            if (!isTabu)
            {
                moves.OfferMovesOf(variable, ref best);
            }
        }

        return best.Move;
    }
}
