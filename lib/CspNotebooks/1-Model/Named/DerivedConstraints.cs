namespace CspNotebooks;

/// <summary>Several constraints written as one statement.</summary>
internal sealed class Conjunction(Constraint[] members)
    : Constraint([.. members.SelectMany(member => member.Scope).Distinct()])
{
    public Constraint[] Members => members;

    internal override IEnumerable<Constraint> Parts => members.SelectMany(member => member.Parts);

    public override string ToString() => string.Join(" and ", members.Select(Bracketed));

    internal override bool Holds(int[] world)
    {
        foreach (var member in members)
        {
            if (!member.Holds(world))
            {
                return false;
            }
        }

        return true;
    }

    internal override bool MayHold(Box box) => members.All(member => member.MayHold(box));

    /// <summary>Brackets what binds more loosely than "and".</summary>
    private static string Bracketed(Constraint member) =>
        member is Formula { Condition: Implication or Junction { IsOr: true } } ? $"({member})" : $"{member}";
}

/// <summary>A constraint of another problem, whose variables have the same positions as the borrower's.</summary>
internal sealed class Borrowed(Constraint original, Problem borrower)
    : Constraint(borrower.Counterparts(original.Scope))
{
    internal override IEnumerable<Constraint> Parts =>
        original.Parts.Select(part => part == original ? this : new Borrowed(part, borrower));

    internal override bool RunsUserCode => original.RunsUserCode;

    public override string ToString() => $"{original}";

    internal override bool Holds(int[] world) => original.Holds(world);

    internal override bool MayHold(Box box) => original.MayHold(box);
}
