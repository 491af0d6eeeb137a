namespace CspNotebooks;

public sealed partial class SearchState
{
    /// <summary>More values than this leave a domain's ends as one event.</summary>
    private const int MostValuesToList = 200;

    /// <summary>Removes a value from the domain of <c>arc.From</c>, because <c>arc.To</c> has no support for it. Backtracking restores it.</summary>
    public void Remove(Arc arc, int value)
    {
        if (Prune(arc.From, value))
        {
            Run.Observer?.Invoke(new Pruned(arc.From, arc.From.ValueOf(value), arc.To, Causes(arc, value)));
            if (Domains.Size(arc.From.Index) == 0)
            {
                Penalize(arc);
            }
        }
    }

    /// <summary>Removes a value from an unassigned variable's domain. Views name <paramref name="cause"/> as the reason.</summary>
    public void Remove(Variable variable, int value, Constraint? cause = null)
    {
        if (Prune(variable, value))
        {
            Run.Observer?.Invoke(new Pruned(variable, variable.ValueOf(value), Other(variable, cause), cause is null ? [] : [cause]));
        }
    }

    internal void Remove(Variable variable, int value, Variable against, Constraint[] causes)
    {
        if (Prune(variable, value))
        {
            Run.Observer?.Invoke(new Pruned(variable, variable.ValueOf(value), against, causes));
        }
    }

    /// <summary>Removes the values outside a range.</summary>
    internal void Narrow(Variable variable, int low, int high, Constraint cause)
    {
        long before = Size(variable);
        int[] listed = Run.Observer is not null && before <= MostValuesToList ? [.. Values(variable)] : [];
        foreach (int value in listed)
        {
            if (value < low || value > high)
            {
                Remove(variable, value, cause);
            }
        }

        Domains.Narrow(variable.Index, low, high);
        Blame = Size(variable) == 0 ? (null, variable) : Blame;
        if (listed is [] && Size(variable) < before)
        {
            Run.Observer?.Invoke(new Narrowed(variable, Domains.Snapshot(variable), cause));
        }
    }

    /// <summary>Keeps the values of <c>arc.From</c> whose bits are set. True if any went.</summary>
    internal bool KeepBits(Arc arc, ReadOnlySpan<ulong> kept)
    {
        long before = Size(arc.From);
        if (Run.Observer is not null && before <= MostValuesToList)
        {
            foreach (int value in Values(arc.From))
            {
                if ((kept[(value - arc.From.Domain.Min) >> 6] >> (value - arc.From.Domain.Min) & 1) == 0)
                {
                    Remove(arc, value);
                }
            }
        }
        else if (Domains.KeepBits(arc.From.Index, kept))
        {
            Run.Observer?.Invoke(new Narrowed(arc.From, Domains.Snapshot(arc.From), arc.Members[0]));
            if (Size(arc.From) == 0)
            {
                Blame = (null, arc.From);
                Penalize(arc);
            }
        }

        return Size(arc.From) < before;
    }

    /// <summary>Counts a failure of the current node, and tells the observer why. Always false, so that a caller can return it.</summary>
    internal bool Fail()
    {
        Run.CountFailure();
        Run.Observer?.Invoke(new Failed(Blame.Violated, Blame.Emptied));
        return false;
    }

    private static Variable? Other(Variable variable, Constraint? cause) => cause?.Variables is [var a, var b] ? (a.Equals(variable) ? b : a) : null;

    private void Penalize(Arc arc)
    {
        if (LearnsWeights)
        {
            Network.Penalize(arc);
        }
    }

    private bool Prune(Variable variable, int value)
    {
        if (IsAssigned(variable))
        {
            throw new ModelException($"{variable} is assigned, so its value cannot be removed. Prune unassigned variables only.");
        }

        if (!Domains.Contains(variable.Index, value))
        {
            return false;
        }

        Domains.Remove(variable.Index, value);
        if (Domains.Size(variable.Index) == 0)
        {
            Blame = (null, variable);
        }

        return true;
    }
}
