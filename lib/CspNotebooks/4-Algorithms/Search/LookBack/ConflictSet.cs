namespace CspNotebooks;

/// <summary>The earlier variables whose values are to blame for one variable's failures.</summary>
internal sealed class ConflictSet(Variable owner, Assignment assignment)
{
    /// <summary>Where the culprits stand on the path, ascending.</summary>
    private readonly List<int> depths = [];

    /// <summary>
    /// Whether some value of the variable agreed with the earlier ones, and failed only further down.
    /// </summary>
    public bool HadConsistentValue { get; set; }

    public Variable[] Culprits => [.. depths.Select(depth => assignment[depth])];

    public Variable? MostRecent => depths is [.., int last] ? assignment[last] : null;

    public void Clear()
    {
        depths.Clear();
        HadConsistentValue = false;
    }

    /// <summary>A variable is never in its own conflict set.</summary>
    public void Add(Variable culprit)
    {
        int depth = assignment.DepthOf(culprit);
        int position = depths.BinarySearch(depth);
        if (position < 0 && !culprit.Equals(owner))
        {
            depths.Insert(~position, depth);
        }
    }

    public void UnionWith(ConflictSet other) => other.depths.ForEach(depth => Add(assignment[depth]));
}
