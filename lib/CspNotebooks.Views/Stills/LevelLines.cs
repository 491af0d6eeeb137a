namespace CspNotebooks.Views;

/// <summary>
/// The contours of a grid of heights, by marching squares: a line crosses each side whose ends it parts.
/// </summary>
internal static class LevelLines
{
    private const int Levels = 12;
    private const int MostSquaresASide = 40;

    /// <summary>Short pieces, each with its two ends.</summary>
    public static IEnumerable<(double X, double Y)[]> Of(double[] xs, double[] ys, double?[][] heights)
    {
        double[] known = [.. heights.SelectMany(row => row).OfType<double>().DefaultIfEmpty()];
        double least = known.Min();
        double step = (known.Max() - least) / Levels;
        double[] levels = [.. Enumerable.Range(0, Levels).Select(level => least + (step * (level + 0.5)))];
        foreach (var (row, nextRow) in Strips(ys.Length))
        {
            foreach (var (column, nextColumn) in Strips(xs.Length))
            {
                Point[] square =
                [
                    Corner(row, column),
                    Corner(row, nextColumn),
                    Corner(nextRow, nextColumn),
                    Corner(nextRow, column),
                ];
                if (square.Any(corner => double.IsNaN(corner.Height)))
                {
                    continue;
                }

                foreach (var piece in levels.SelectMany(level => Crossings(square, level).Chunk(2)))
                {
                    yield return piece;
                }
            }
        }

        Point Corner(int row, int column) =>
            new(xs[column], ys[row], heights.ElementAtOrDefault(row)?.ElementAtOrDefault(column) ?? double.NaN);
    }

    /// <summary>Pairs of neighbouring grid lines. A fine grid is thinned, to keep the picture small.</summary>
    private static IEnumerable<(int First, int Second)> Strips(int count)
    {
        int every = 1 + (count / MostSquaresASide);
        int[] lines = [.. Enumerable.Range(0, count).Where(line => line % every == 0 || line == count - 1)];
        return lines.Zip(lines.Skip(1));
    }

    private static IEnumerable<(double X, double Y)> Crossings(Point[] square, double level)
    {
        for (int side = 0; side < 4; side++)
        {
            Point from = square[side];
            Point to = square[(side + 1) % 4];
            if ((from.Height < level) != (to.Height < level))
            {
                double share = (level - from.Height) / (to.Height - from.Height);
                double x = double.Lerp(from.X, to.X, share);
                double y = double.Lerp(from.Y, to.Y, share);
                yield return (Math.Round(x), Math.Round(y));
            }
        }
    }

    private readonly record struct Point(double X, double Y, double Height);
}
