namespace CspNotebooks;

/// <summary>
/// Works out why a custom search pruned or failed, so that its code need not say. A removal is put down to the latest
/// check. A failure is put down to an empty domain, or else to the latest check.
/// </summary>
internal sealed class Reasons
{
    private readonly Dictionary<Variable, HashSet<int>> gone = [];
    private readonly Stack<(Variable Variable, int Value, int Depth)> removals = [];
    private Constraint[] pair = [];
    private Constraint? single;
    private Constraint? suspect;
    private Variable? emptied;

    /// <summary>Notes a check of all the constraints on two variables.</summary>
    public void Checked(Constraint[] constraints, Constraint? broken)
    {
        pair = constraints;
        single = null;
        suspect = broken;
    }

    /// <summary>Notes a test of one constraint, or a run of its propagator.</summary>
    public void Checked(Constraint constraint, bool mayBeBroken)
    {
        pair = [];
        single = constraint;
        suspect = mayBeBroken ? constraint : null;
    }

    /// <summary>Forgets all that was not learnt above a depth, as the search moves to another node there.</summary>
    public void MoveTo(int depth)
    {
        Checked([], broken: null);
        emptied = null;
        while (removals.TryPeek(out var latest) && latest.Depth > depth)
        {
            removals.Pop();
            gone[latest.Variable].Remove(latest.Value);
        }
    }

    /// <summary>Notes a removal, and gives its event.</summary>
    public Pruned Removal(Variable x, int value, int depth, bool isAssigned)
    {
        gone.TryAdd(x, []);
        if (gone[x].Add(value))
        {
            removals.Push((x, value, depth));
        }

        if (isAssigned || gone[x].Count == x.Domain.Size)
        {
            emptied = x;
        }

        Constraint[] latest = single is null ? pair : [single];
        Constraint[] causes = [.. latest.Where(constraint => constraint.Scope.Contains(x))];
        Variable? against = causes is [{ Scope.Count: 2 } binary, ..] ? binary.Scope.Except([x]).Single() : null;
        return new Pruned(x, x.ValueOf(value), against, causes);
    }

    public Failed Failure() => emptied is null ? new Failed(suspect, null) : new Failed(null, emptied);
}
