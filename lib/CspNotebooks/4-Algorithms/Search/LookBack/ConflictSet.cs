namespace CspNotebooks;

/// <summary>The levels of the search tree whose assignments are to blame for some failures, ascending.</summary>
internal sealed class ConflictSet
{
    public List<int> Levels { get; } = [];

    /// <summary>The most recent culprit, or -1 if no assignment is to blame.</summary>
    public int Deepest => Levels.Count > 0 ? Levels[^1] : -1;

    public void Add(int level)
    {
        if (Levels.BinarySearch(level) is < 0 and var missing)
        {
            Levels.Insert(~missing, level);
        }
    }

    /// <summary>Adds those of some levels that lie above one level.</summary>
    public void AddAbove(int level, List<int> culprits)
    {
        foreach (int culprit in culprits)
        {
            if (culprit < level)
            {
                Add(culprit);
            }
        }
    }
}
