namespace CspNotebooks;

/// <summary>
/// Two variables and all constraints whose unassigned variables are just those two, seen from one side:
/// revising the arc prunes <see cref="From"/> against <see cref="To"/>.
/// </summary>
public sealed class Arc
{
    internal Arc(Variable from, Variable to, Arc? reverse = null)
    {
        From = from;
        To = to;
        Members = reverse?.Members ?? [];
        Reverse = reverse ?? new(to, from, this);
    }

    /// <summary>The variable that revising this arc may prune.</summary>
    public Variable From { get; }

    /// <summary>The variable in whose domain support is sought.</summary>
    public Variable To { get; }

    /// <summary>The same pair, seen from the other side.</summary>
    public Arc Reverse { get; }

    /// <summary>The constraints between the two variables.</summary>
    public IReadOnlyList<Constraint> Constraints => Members;

    /// <summary>
    /// Shared with the reverse arc: binary constraints first, then larger ones that are down to this pair.
    /// </summary>
    internal List<Constraint> Members { get; }

    /// <summary>How many of the members are binary.</summary>
    internal int BinaryMembers { get; set; }

    /// <summary>How often the arc has failed in this direction.</summary>
    internal long Failures { get; set; }

    internal bool Queued { get; set; }

    /// <summary>What <see cref="SupportCache"/> keeps with the arc.</summary>
    internal SupportCache.Entry Cached;

    public override string ToString() => $"{From} → {To}";

    /// <summary>The first constraint that a world breaks, or null.</summary>
    internal Constraint? Violated(int[] world)
    {
        foreach (var constraint in Members)
        {
            if (!constraint.Holds(world))
            {
                return constraint;
            }
        }

        return null;
    }
}
