void Link(Problem problem, Variable[] row, Variable[,] square)
{
    for (int r = 0; r < row.Length; r++)
    {
        for (int c = 0; c < row.Length; c++)
        {
            problem.Require((row[c] == r).Iff(square[r, c] == 1));
        }
    }
}

BetterModelExercises.Squares.Check(Link)
