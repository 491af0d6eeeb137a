namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>
    /// Xi is the row of the queen in column i. Each pair has three constraints: the row, and the two diagonals.
    /// </summary>
    public static Problem Queens(int n)
    {
        var (problem, x) = Chessboard(n, most: 300);
        foreach (var (a, b) in x.Pairs())
        {
            int apart = b.Index - a.Index;
            problem.SubjectTo(a != b, a != b + apart, a != b - apart);
        }

        return problem;
    }

    /// <summary>
    /// The variables of <see cref="Queens"/>, under three alldifferent constraints: rows, and diagonals each way.
    /// </summary>
    public static Problem QueensAllDifferent(int n)
    {
        var (problem, x) = Chessboard(n, most: 5_000_000);
        var rising = x.Select((row, column) => row + (column + 1));
        var falling = x.Select((row, column) => row - (column + 1));
        return problem.AllDifferentIn(x, rising, falling);
    }

    /// <summary>
    /// One 0/1 variable for each square: one queen in each row and column, at most one on each diagonal.
    /// </summary>
    public static Problem QueensOnSquares(int n)
    {
        CheckSize("queens on squares", n, most: 100);
        var problem = Grid($"{n} queens, by squares", GridStyle.Chessboard, n, _ => new(0, 1));
        var straight = problem.Lines(i => i / n, i => i % n).Select(Term.Sum);
        var diagonal = problem.Lines(i => i / n + i % n, i => i / n - i % n).Select(Term.Sum);
        return problem
            .SubjectTo(straight.Select(queens => queens == 1))
            .SubjectTo(diagonal.Where(queens => queens.High > 1).Select(queens => queens <= 1));
    }

    private static (Problem, Variable[]) Chessboard(int n, int most)
    {
        CheckSize("queens", n, most);
        var problem = new Problem($"{n} queens");
        var columns = problem.Numbered("X", n, 1, n);
        problem.Scene = new BoardScene(columns);
        return (problem, columns);
    }
}
