namespace CspNotebooks;

/// <summary>Moves that pick a variable by its conflicts first, and only then a value.</summary>
internal static class ConflictMoves
{
    public static Move? MinConflicts(Walk walk)
    {
        var variable = walk.Scores.Culprits.Draw();
        return walk.BestMoveOf(variable, mayStay: true);
    }

    public static Move TwoStage(Walk walk, bool bestValue)
    {
        var ranking = walk.Shared(walk => new ConflictRanking(walk));
        var variable = ranking.MostConflicted();
        return Change(walk, variable, bestValue);
    }

    public static Move AnyConflict(Walk walk, bool byConflict, bool bestValue)
    {
        var variable = byConflict ? walk.Scores.VariableOfAnyConflict() : walk.Scores.Culprits.Draw();
        return Change(walk, variable, bestValue);
    }

    public static Move? Nearby(Walk walk, int distance, bool bestValue)
    {
        var variable = walk.Scores.Culprits.Draw();
        long length = 1 + walk.Random.Next(distance);
        int direction = 2 * walk.Random.Next(2) - 1;
        if (bestValue)
        {
            return walk.BestMoveOf(variable, distance: distance);
        }

        long value = walk.ValueOf(variable) + direction * length;
        return value == (int)value && variable.Domain.Has((int)value) ? new(variable, (int)value) : null;
    }

    private static Move Change(Walk walk, Variable variable, bool bestValue) =>
        bestValue ? walk.BestMoveOf(variable) : new(variable, walk.RandomValue(variable));
}
