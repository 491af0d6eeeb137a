bool Attacks(int column1, int row1, int column2, int row2)
{
    bool sameDiagonal = Math.Abs(column1 - column2) == Math.Abs(row1 - row2);
    return column1 == column2 || row1 == row2 || sameDiagonal;
}

ModellingExercises.Attacks.Check(Attacks)
