namespace CspNotebooks;

/// <summary>Moves that pick a variable by its conflicts first, and only then a value.</summary>
internal static class ConflictMoves
{
    public static Move MinConflicts(Walk walk)
    {
        Variable variable = AnyConflicted(walk);
        return new Move(variable, walk.BestValue(variable));
    }

    public static Variable AnyConflicted(Walk walk) => walk.Conflicted[walk.Random.Next(walk.Conflicted.Count)];

    public static Move Change(Walk walk, Variable variable, bool bestValue) =>
        new(variable, bestValue ? walk.BestValue(variable, int.MinValue, int.MaxValue, mayStay: false).Value : walk.RandomValue(variable));

    public static Move? Nearby(Walk walk, int distance, bool bestValue)
    {
        Variable variable = AnyConflicted(walk);
        long value = walk.ValueOf(variable), other = value + ((1 + walk.Random.Next(distance)) * ((2L * walk.Random.Next(2)) - 1));
        return bestValue ? new Move(variable, walk.BestValue(variable, value - distance, value + distance, mayStay: false).Value)
            : other == (int)other && variable.Domain.Has((int)other) ? new Move(variable, (int)other) : null;
    }

    /// <summary>From a priority queue, in which a move changes only the variables whose conflicts it touched: O(r·k·log n).</summary>
    public static Variable MostConflicted(Walk walk)
    {
        Ranking ranking = walk.Shared(static walk => new Ranking(new IndexedHeap(walk.Problem.Variables.Count, walk.Random)));
        bool stale = ranking.Seen.Starts != walk.Starts || walk.Moves > ranking.Seen.Moves + 1;
        for (int i = 0; i < (stale ? walk.Problem.Variables.Count : walk.Touched.Count + 1); i++)
        {
            // The last pick draws a new lot too, or it would keep winning a tie.
            Variable variable = walk.Problem.Variables[stale ? i : i < walk.Touched.Count ? walk.Touched[i] : ranking.Heap.Least];
            ranking.Heap.Set(variable.Index, variable.Domain.Size > 1 ? -walk.ConflictsOf(variable) : 1);
        }

        ranking.Seen = (walk.Starts, walk.Moves);
        return walk.Problem.Variables[ranking.Heap.Least];
    }

    private sealed record Ranking(IndexedHeap Heap)
    {
        public (long Starts, long Moves) Seen { get; set; } = (-1, 0);
    }
}
