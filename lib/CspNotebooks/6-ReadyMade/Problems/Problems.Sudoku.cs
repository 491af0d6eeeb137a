namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>A Sudoku from its 81 cells, row by row: a digit, or <c>.</c> or <c>0</c> for a blank. White space is ignored.</summary>
    public static Problem Sudoku(string cells)
    {
        char[] given = [.. cells.Where(cell => !char.IsWhiteSpace(cell))];
        if (Array.FindIndex(given, cell => cell != '.' && !char.IsAsciiDigit(cell)) is >= 0 and var stray)
        {
            throw new ModelException($"A Sudoku cell is a digit or a dot, but cell {stray + 1} is '{given[stray]}'.");
        }

        if (given.Length != 81)
        {
            throw new ModelException($"A Sudoku has 81 cells, but this one has {given.Length}.");
        }

        var problem = new Problem("Sudoku");
        Cell[] grid = [.. given.Select((cell, i) => new Cell(i / 9, i % 9, cell is '.' or '0'
            ? problem.Variable(SudokuCellName(i), 1, 9)
            : problem.Variable(SudokuCellName(i), [cell - '0'])))];
        foreach (var (_, members) in SudokuUnits)
        {
            problem.Require(Constraints.AllDifferent(members.Select(i => grid[i].Variable)));
        }

        problem.Scene = new GridScene(GridStyle.Sudoku, 9, 9, grid);
        return problem;
    }

    /// <summary>The rows, columns and boxes, each with the positions of its cells.</summary>
    internal static IEnumerable<(string Name, int[] Cells)> SudokuUnits =>
        new (string Kind, Func<int, int> Of)[] { ("row", i => i / 9), ("column", i => i % 9), ("box", i => (i / 27 * 3) + (i % 9 / 3)) }
            .SelectMany(unit => Enumerable.Range(0, 81).GroupBy(unit.Of, (key, cells) => ($"{unit.Kind} {key + 1}", cells.ToArray())));

    internal static string SudokuCellName(int position) => $"r{(position / 9) + 1}c{(position % 9) + 1}";
}
