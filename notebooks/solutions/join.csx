IEnumerable<int[]> Join(int[][] left, int[][] right)
{
    foreach (var ab in left)
    {
        foreach (var bc in right)
        {
            // Two rows join when they agree on B.
            if (ab[1] == bc[0])
            {
                yield return [ab[0], ab[1], bc[1]];
            }
        }
    }
}

EliminationExercises.Join.Check(Join)
