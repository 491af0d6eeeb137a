namespace CspNotebooks;

/// <summary>
/// A priority queue of all moves. Only those near the last one are updated: O(r·k·d·log(n·d)) for a step.
/// </summary>
internal sealed class MoveQueue(Walk walk)
{
    private readonly MoveTable moves = new(walk);
    private Tournament? queue;

    public Move? Best()
    {
        queue ??= new(moves.Count, walk.Run);
        moves.Update();
        foreach (int x in moves.Changed)
        {
            var (first, end) = moves.PairsOf(x);
            for (int pair = first; pair < end; pair++)
            {
                queue.Set(pair, moves.Delta(pair));
            }
        }

        return double.IsFinite(moves.Delta(queue.Least)) ? moves[queue.Least] : null;
    }
}
