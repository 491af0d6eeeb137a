var small = new Problem("Small Sudoku");
var grid = new Variable<int>[4, 4];
for (int row = 0; row < 4; row++)
{
    for (int column = 0; column < 4; column++)
    {
        grid[row, column] = small.Variable($"r{row + 1}c{column + 1}", 1, 4);
    }
}

for (int i = 0; i < 4; i++)
{
    small.Require(AllDifferent(grid[i, 0], grid[i, 1], grid[i, 2], grid[i, 3]));
    small.Require(AllDifferent(grid[0, i], grid[1, i], grid[2, i], grid[3, i]));
}

for (int top = 0; top < 4; top += 2)
{
    for (int left = 0; left < 4; left += 2)
    {
        small.Require(AllDifferent(grid[top, left], grid[top, left + 1], grid[top + 1, left], grid[top + 1, left + 1]));
    }
}

ModellingExercises.SmallSudoku.Check(small)
