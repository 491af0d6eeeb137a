namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>A Latin square to complete: each of 0..n-1 once in every row and column. A hole is -1.</summary>
    public static Problem LatinSquare(IReadOnlyList<IReadOnlyList<int>> rows)
    {
        int n = rows.Count;
        CheckSize("a Latin square", n, most: 500);
        foreach (var (i, row) in rows.Index())
        {
            if (row.Count != n || row.Any(entry => entry < -1 || entry >= n))
            {
                throw new ModelException(
                    $"Row {i + 1} must have {n} entries, each from 0 to {n - 1}, or -1 for a hole."
                );
            }
        }

        Interval Values(int entry) => entry < 0 ? new(0, n - 1) : Interval.Of(entry);
        var problem = Grid($"Latin square of order {n}", GridStyle.Latin, n, i => Values(rows[i / n][i % n]));
        return problem.AllDifferentIn(problem.Lines(i => i / n, i => i % n));
    }

    /// <summary>
    /// A Latin square with a share of its cells given at random, none clashing with another. It may have no completion.
    /// </summary>
    public static Problem RandomLatinSquare(int order, double filled, long seed = 0)
    {
        CheckSize("a Latin square", order, most: 500);
        if (filled is not (>= 0 and <= 1))
        {
            throw new ModelException("The share that is filled must be from 0 to 1.");
        }

        var random = new SeededRandom(seed);
        var rows = Enumerable.Repeat(-1, order * order).Chunk(order).ToArray();
        int[] cells = [.. Enumerable.Range(0, order * order)];
        random.Shuffle(cells);
        foreach (int cell in cells.Take((int)Math.Round(filled * cells.Length)))
        {
            var (row, column) = Math.DivRem(cell, order);
            int[] free = [.. Enumerable.Range(0, order).Except([.. rows[row], .. rows.Select(other => other[column])])];
            rows[row][column] = free is [] ? -1 : free[random.Next(free.Length)];
        }

        return LatinSquare(rows);
    }
}
