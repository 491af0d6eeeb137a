namespace CspNotebooks;

/// <summary>Moves that compare the values of many variables, and take the best.</summary>
internal static class GreedyMoves
{
    /// <summary>Scores every move afresh: O(n·d·r) for a step.</summary>
    public static Move? Naive(Walk walk) => Best(walk, walk.Problem.Variables).Item;

    /// <summary>Takes the front of a priority queue of all moves, after updating those near the last one: O(r·k·d·log(n·d)) for a step.</summary>
    public static Move? FromQueue(Walk walk)
    {
        var (table, queue) = walk.Shared(static walk => Queued.Of(new MoveTable(walk), walk.Random));
        table.Update();
        foreach (int x in table.Changed)
        {
            for (var (pair, end) = table.PairsOf(x); pair < end; pair++)
            {
                queue.Set(pair, table.Delta(pair));
            }
        }

        return double.IsFinite(queue.PriorityOf(queue.Least)) ? table[queue.Least] : null;
    }

    public static Move? Tabu(Walk walk, int tenure)
    {
        var (table, freeFrom) = walk.Shared(static walk => new TabuList(new MoveTable(walk), new long[walk.Problem.Variables.Count]));
        table.Update();
        var best = new Least<Move?>(walk.Random, null);

        // If every variable in a conflict is tabu, the others get their turn.
        for (int round = 0; round < 2 && best.Item is null; round++)
        {
            IReadOnlyList<Variable> candidates = round == 0 ? walk.Conflicted : walk.Problem.Variables;
            for (int i = 0; i < candidates.Count; i++)
            {
                for (var (pair, end) = table.PairsOf(candidates[i].Index); pair < end && freeFrom[candidates[i].Index] <= walk.Run.Steps; pair++)
                {
                    best.Offer(double.IsFinite(table.Delta(pair)) ? table[pair] : best.Item, table.Delta(pair));
                }
            }
        }

        if (best.Item is { } move)
        {
            freeFrom[move.Variable.Index] = walk.Run.Steps + tenure + 1;
        }

        return best.Item;
    }

    public static Move? Breakout(Walk walk)
    {
        Least<Move?> best = Best(walk, walk.Conflicted);
        if (best.Score >= 0)
        {
            walk.RaiseWeights();
        }

        return best.Score <= 0 ? best.Item : null;
    }

    private static Least<Move?> Best(Walk walk, IReadOnlyList<Variable> variables)
    {
        var best = new Least<Move?>(walk.Random, null);
        for (int i = 0; i < variables.Count; i++)
        {
            foreach (Interval interval in variables[i].Domain.Ascending)
            {
                for (int value = interval.Low; value <= interval.High; value++)
                {
                    if (value != walk.World[variables[i].Index])
                    {
                        best.Offer(new Move(variables[i], value), walk.Delta(variables[i].Index, value));
                    }
                }
            }
        }

        return best;
    }

    private sealed record Queued(MoveTable Table, IndexedHeap Queue)
    {
        public static Queued Of(MoveTable table, SeededRandom random) => new(table, new IndexedHeap(table.Count, random));
    }

    private sealed record TabuList(MoveTable Table, long[] FreeFrom);
}
