bool Sum(Store store, Variable x, Variable y, Variable z)
{
    // Two rules each for Z = X + Y, X = Z − Y and Y = Z − X. A rule gives false when it empties a domain.
    return store.SetMin(z, store.Min(x) + store.Min(y))
        && store.SetMax(z, store.Max(x) + store.Max(y))
        && store.SetMin(x, store.Min(z) - store.Max(y))
        && store.SetMax(x, store.Max(z) - store.Min(y))
        && store.SetMin(y, store.Min(z) - store.Max(x))
        && store.SetMax(y, store.Max(z) - store.Min(x));
}

GlobalConstraintExercises.Sum.Check(Sum)
