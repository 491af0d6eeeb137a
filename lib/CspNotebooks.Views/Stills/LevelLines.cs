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
        return
            from rows in Strips(ys.Length)
            from columns in Strips(xs.Length)
            let square = new[]
            {
                Corner(rows.First, columns.First), Corner(rows.First, columns.Second),
                Corner(rows.Second, columns.Second), Corner(rows.Second, columns.First),
            }
            where square.All(corner => !double.IsNaN(corner.Height))
            from level in levels
            from piece in Crossings(square, level).Chunk(2)
            select piece;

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
            var (from, to) = (square[side], square[(side + 1) % 4]);
            if (from.Height < level != to.Height < level)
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
