namespace CspNotebooks;

/// <summary>list[index] = value, over a list of variables. GAC if none is in it twice; of a domain with more than 4,096 values, only the ends.</summary>
internal sealed class ElementOfVariables(int index, int[] list, int value) : Propagator("element", [index, value, .. list], Wake.Domain, Effort.Quadratic)
{
    internal override bool Propagate(Store store)
    {
        if (!store.Narrow(index, 1, list.Length))
        {
            return false;
        }

        long low = long.MaxValue, high = long.MinValue;
        foreach (int position in store.Values(index))
        {
            int item = list[position - 1];
            if (Meet(store, item, value))
            {
                (low, high) = (Math.Min(low, store.Min(item)), Math.Max(high, store.Max(item)));
            }
            else if (!store.Remove(index, position))
            {
                return false;
            }
        }

        if (!store.Narrow(value, low, high) || !KeepOffered(store, value, -1))
        {
            return false;
        }

        int chosen = list[store.Min(index) - 1];
        return !store.IsFixed(index) || (store.Narrow(chosen, store.Min(value), store.Max(value)) && KeepOffered(store, chosen, value));
    }

    /// <summary>Whether two domains share a value. Each leaps to the other's next, so wide ones take few steps.</summary>
    private static bool Meet(Store store, int x, int y)
    {
        int candidate = store.Min(x);
        while (candidate != DomainStore.None && !store.Contains(y, candidate))
        {
            candidate = store.Domains.AtLeast(x, store.Domains.AtLeast(y, candidate));
        }

        return candidate != DomainStore.None;
    }

    /// <summary>Keeps the values of x that one source has or, with none given, that some item that can be chosen has.</summary>
    private bool KeepOffered(Store store, int x, int source)
    {
        if (store.Size(x) > OneToOne.MostValuesToMatch)
        {
            return true;
        }

        foreach (int candidate in store.Values(x))
        {
            int position = store.Min(index);
            while (source < 0 && position != DomainStore.None && !store.Contains(list[position - 1], candidate))
            {
                position = store.Domains.AtLeast(index, position + 1);
            }

            if ((source < 0 ? position == DomainStore.None : !store.Contains(source, candidate)) && !store.Remove(x, candidate))
            {
                return false;
            }
        }

        return true;
    }
}
