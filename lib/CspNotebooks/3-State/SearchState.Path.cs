namespace CspNotebooks;

// Making assignments, and taking them back.
public sealed partial class SearchState
{
    internal void Assign(Variable variable, int value)
    {
        Run.CountNode();
        Push(variable, value);
        Run.Observer?.Invoke(new Assigned(variable, variable.ValueOf(value)));
    }

    /// <summary>Takes back the latest assignment, and all pruning since.</summary>
    internal void Unassign(Variable variable)
    {
        Pop();
        Run.Observer?.Invoke(new Unassigned(variable));
    }

    /// <summary>Takes back any one assignment, and keeps the later ones. For searches that prune nothing.</summary>
    internal void Retract(Variable variable)
    {
        int from = depthOf[variable.Index], to = Depth;
        while (Depth > from)
        {
            Pop();
        }

        for (int later = from + 1; later < to; later++)
        {
            Push(path[later], World[path[later].Index]);
        }

        Run.Spend(to - from);
        Run.Observer?.Invoke(new Unassigned(variable));
    }

    /// <summary>Assigns each variable that has one value left. That is no choice, so it is no node. True if no variable is left.</summary>
    internal bool SettleSingletons()
    {
        Run.Spend(Remaining);
        foreach (Variable variable in Unassigned)
        {
            if (Domains.Size(variable.Index) == 1)
            {
                Push(variable, Domains.Min(variable.Index));
            }
        }

        return IsComplete;
    }

    /// <summary>Goes back to an earlier depth and a mark of the domain store.</summary>
    internal void Rewind(int depth, Mark mark)
    {
        while (Depth > depth)
        {
            Pop();
        }

        Domains.Undo(mark);
    }

    /// <summary>Makes some unassigned variables the only ones that a search sees.</summary>
    internal void Focus(IReadOnlyList<Variable> part)
    {
        foreach (Variable variable in Unassigned)
        {
            inFocus[variable.Index] = false;
        }

        int last = variables.Length;
        foreach (Variable variable in part)
        {
            (next[last], previous[variable.Index], inFocus[variable.Index]) = (variable.Index, last, true);
            last = variable.Index;
        }

        (next[last], previous[variables.Length], Remaining) = (variables.Length, last, part.Count);
    }

    private void Push(Variable variable, int value)
    {
        int x = variable.Index;
        (marks[x], path[Depth], depthOf[x], World[x], Blame) = (Domains.Mark(), variable, Depth, value, default);
        (next[previous[x]], previous[next[x]]) = (next[x], previous[x]);
        (Depth, Remaining) = (Depth + 1, Remaining - 1);
        Domains.KeepOnly(x, value);
        Network.Assign(variable);
    }

    private void Pop()
    {
        (Depth, Remaining) = (Depth - 1, Remaining + 1);
        int x = path[Depth].Index;
        Network.Unassign(path[Depth]);
        Domains.Undo(marks[x]);
        (next[previous[x]], previous[next[x]], depthOf[x]) = (x, x, -1);
    }
}
