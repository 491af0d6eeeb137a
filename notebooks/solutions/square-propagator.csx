bool Square(Store store, Variable x, Variable y)
{
    // Remove gives false when it empties a domain, and then the propagator fails.
    foreach (int root in store.Values(x))
    {
        bool hasSquare = store.Contains(y, root * root);
        if (!hasSquare && !store.Remove(x, root))
        {
            return false;
        }
    }

    foreach (int square in store.Values(y))
    {
        bool hasRoot = store.Values(x).Any(root => root * root == square);
        if (!hasRoot && !store.Remove(y, square))
        {
            return false;
        }
    }

    return true;
}

GlobalConstraintExercises.Square.Check(Square)
