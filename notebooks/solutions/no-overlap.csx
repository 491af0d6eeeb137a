bool NoOverlap(Store store, Variable a, Variable b)
{
    bool PutInOrder(Variable first, int duration, Variable second) =>
        store.SetMin(second, store.Min(first) + duration) && store.SetMax(first, store.Max(second) - duration);

    bool aCanGoFirst = store.Min(a) + 2 <= store.Max(b);
    if (!aCanGoFirst)
    {
        return PutInOrder(b, 3, a);
    }

    bool bCanGoFirst = store.Min(b) + 3 <= store.Max(a);
    if (!bCanGoFirst)
    {
        return PutInOrder(a, 2, b);
    }

    // While both orders are possible, every bound has a support.
    return true;
}

SchedulingExercises.NoOverlap.Check(NoOverlap)
