namespace CspNotebooks;

/// <summary>
/// The variables that have a value, from the root of the search down. Taking one back also restores the domains and
/// the arcs as they were before it.
/// </summary>
internal sealed class Assignment(Variable[] variables, DomainStore domains, Network network)
{
    // The assigned variables, by index: a number is cheaper to store at every node than a reference.
    private readonly int[] path = new int[variables.Length];
    private readonly Mark[] marks = new Mark[variables.Length];
    private readonly bool[] outOfFocus = new bool[variables.Length];

    // The unassigned variables form a ring, whose head is the slot after the last variable.
    private readonly int[] next = [.. Enumerable.Range(1, variables.Length), 0];
    private readonly int[] previous = [variables.Length, .. Enumerable.Range(0, variables.Length)];

    /// <summary>For each variable its position on the path, or -1 while it is unassigned.</summary>
    public int[] Depths { get; } = [.. variables.Select(_ => -1)];

    /// <summary>The assigned values by variable. Checks also write their trial values here.</summary>
    public int[] World { get; } = new int[variables.Length];

    public int Depth { get; private set; }

    /// <summary>How many variables <see cref="Unassigned"/> holds.</summary>
    public int Remaining { get; private set; } = variables.Length;

    public UnassignedVariables Unassigned => new(variables, next);

    public Variable? Latest => Depth > 0 ? this[Depth - 1] : null;

    public Variable this[int depth] => variables[path[depth]];

    public int DepthOf(Variable variable) => Depths[variable.Index];

    public bool IsInFocus(Variable variable) => !outOfFocus[variable.Index];

    public void Push(Variable variable, int value)
    {
        int x = variable.Index;
        marks[x] = domains.Mark();
        World[x] = value;
        Depths[x] = Depth;
        path[Depth++] = x;
        Remaining--;
        Link(previous[x], next[x]);
        domains.KeepOnly(x, value);
        network.Assign(variable, Depths);
    }

    /// <summary>Takes back assignments, the latest first, until so many are left.</summary>
    public void PopTo(int depth)
    {
        while (Depth > depth)
        {
            int x = path[--Depth];
            Depths[x] = -1;
            Remaining++;

            // A variable that left the ring still knows its neighbours there.
            next[previous[x]] = x;
            previous[next[x]] = x;
            domains.Undo(marks[x]);
            network.Unassign(variables[x]);
        }
    }

    /// <summary>Takes back any one assignment, and keeps the later ones. For searches that prune nothing.</summary>
    public void Retract(Variable variable)
    {
        int end = Depth;
        PopTo(DepthOf(variable));
        foreach (int later in path.AsSpan((Depth + 1)..end))
        {
            Push(variables[later], World[later]);
        }
    }

    /// <summary>Makes some unassigned variables the only ones that a search sees.</summary>
    public void Focus(IReadOnlyList<Variable> part)
    {
        foreach (var variable in Unassigned)
        {
            outOfFocus[variable.Index] = true;
        }

        int last = variables.Length;
        foreach (var variable in part)
        {
            outOfFocus[variable.Index] = false;
            Link(last, variable.Index);
            last = variable.Index;
        }

        Link(last, variables.Length);
        Remaining = part.Count;
    }

    private void Link(int first, int second)
    {
        next[first] = second;
        previous[second] = first;
    }
}
