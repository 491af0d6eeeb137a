namespace CspNotebooks;

/// <summary>
/// The variables in a priority queue by their conflicts. A move changes only those that it touched: O(r·k·log n).
/// </summary>
internal sealed class ConflictRanking(Walk walk)
{
    private readonly Tournament queue = new(walk.World.Length, walk.Run);
    private long seen;

    private Variable First => walk.Problem.Variables[queue.Least];

    public Variable MostConflicted()
    {
        bool stale = walk.Version > seen + 1;
        seen = walk.Version;
        foreach (var variable in stale ? walk.Problem.Variables : walk.Scores.Culprits.Touched)
        {
            Rank(variable);
        }

        if (!stale)
        {
            // The last pick draws a new lot too, or it would keep winning a tie.
            Rank(First);
        }

        return First;
    }

    private void Rank(Variable variable) =>
        queue.Set(variable.Index, variable.Domain.Size > 1 ? -walk.ConflictsOf(variable) : 1);
}
