namespace CspNotebooks;

/// <summary>
/// Two variables and all constraints whose unassigned variables are just those two, seen from one side:
/// revising the arc prunes <see cref="From"/> against <see cref="To"/>.
/// </summary>
public sealed class Arc
{
    private (ConstraintArc Arc, int Members) shown;

    internal Arc(Variable from, Variable to)
    {
        (From, To, Members) = (from, to, []);
        Reverse = new Arc(this);
    }

    private Arc(Arc reverse) => (From, To, Members, Reverse) = (reverse.To, reverse.From, reverse.Members, reverse);

    /// <summary>The variable that revising this arc may prune.</summary>
    public Variable From { get; internal set; }

    /// <summary>The variable in whose domain support is sought.</summary>
    public Variable To { get; internal set; }

    /// <summary>The same pair, seen from the other side.</summary>
    public Arc Reverse { get; }

    /// <summary>The constraints between the two variables.</summary>
    public IReadOnlyList<Constraint> Constraints => Members;

    /// <summary>Shared with the reverse arc: binary constraints first, then larger ones that are down to this pair.</summary>
    internal List<Constraint> Members { get; }

    /// <summary>How many members the cached supports cover; -1 where there is no cache.</summary>
    internal int CachedMembers { get; set; } = -1;

    /// <summary>Where this arc's rows start in the cache.</summary>
    internal int FirstRow { get; set; }

    /// <summary>One bit for each row that has been worked out.</summary>
    internal ulong KnownRows { get; set; }

    internal bool Queued { get; set; }

    /// <summary>How many of the members are binary.</summary>
    internal int BinaryMembers { get; set; }

    /// <summary>How often the arc has failed in this direction.</summary>
    internal long Failures { get; set; }

    /// <summary>The arc as events name it, with its members as one constraint.</summary>
    internal ConstraintArc Shown
    {
        get
        {
            if (shown.Members != Members.Count)
            {
                Constraint all = Members is [var only] ? only : new Conjunction([.. Members]);
                (shown, Reverse.shown) = ((new ConstraintArc(From, all), Members.Count), (new ConstraintArc(To, all), Members.Count));
            }

            return shown.Arc;
        }
    }

    public override string ToString() => $"{From} → {To}";

    /// <summary>The first constraint that a world breaks, or null.</summary>
    internal Constraint? Violated(int[] world)
    {
        foreach (Constraint constraint in Members)
        {
            if (!constraint.Holds(world))
            {
                return constraint;
            }
        }

        return null;
    }
}
