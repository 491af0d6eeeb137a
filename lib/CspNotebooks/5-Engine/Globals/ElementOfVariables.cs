namespace CspNotebooks;

/// <summary>
/// list[index] = value, over a list of variables. GAC if none is in it twice; of a domain with more than 4,096 values,
/// only the ends.
/// </summary>
internal sealed class ElementOfVariables(int index, int[] list, int value)
    : Propagator("element", [index, value, .. list], Wake.Domain, Effort.Quadratic)
{
    internal override void Propagate()
    {
        Narrow(index, 1, list.Length);
        long low = long.MaxValue;
        long high = long.MinValue;
        foreach (int position in Values(index))
        {
            int item = list[position - 1];
            if (CanEqualValue(item))
            {
                low = Math.Min(low, Min(item));
                high = Math.Max(high, Max(item));
            }
            else
            {
                Remove(index, position);
            }
        }

        Narrow(value, low, high);
        KeepOffered(value, source: null);
        if (IsFixed(index))
        {
            int chosen = list[Min(index) - 1];
            Narrow(chosen, Min(value), Max(value));
            KeepOffered(chosen, source: value);
        }
    }

    /// <summary>Each of the two domains leaps to the other's next value, so wide ones take few steps.</summary>
    private bool CanEqualValue(int item)
    {
        int candidate = Min(item);
        while (candidate != DomainStore.None && !Contains(value, candidate))
        {
            candidate = Domains.AtLeast(item, Domains.AtLeast(value, candidate));
        }

        return candidate != DomainStore.None;
    }

    /// <summary>
    /// Keeps the values of x that the source has or, with none, that some item that can be chosen has.
    /// </summary>
    private void KeepOffered(int x, int? source)
    {
        if (Size(x) > OneToOne.MostValuesToMatch)
        {
            return;
        }

        foreach (int candidate in Values(x))
        {
            bool isOffered = source is int y ? Contains(y, candidate) : IsInSomeItem(candidate);
            if (!isOffered)
            {
                Remove(x, candidate);
            }
        }
    }

    [MethodImpl(Inline)]
    private bool IsInSomeItem(int candidate)
    {
        foreach (int position in Values(index))
        {
            if (Contains(list[position - 1], candidate))
            {
                return true;
            }
        }

        return false;
    }
}
