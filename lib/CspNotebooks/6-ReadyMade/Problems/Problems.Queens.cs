namespace CspNotebooks;

/// <summary>The problems that the lectures use, ready to solve. Each call builds a new one, which you may add to.</summary>
public static partial class Problems
{
    /// <summary>Xi is the row of the queen in column i. Each pair has three constraints: the row, and the two diagonals.</summary>
    public static Problem Queens(int n)
    {
        var (problem, x) = Columns(n, most: 300);
        for (int i = 0; i < n; i++)
        {
            for (int j = i + 1; j < n; j++)
            {
                problem.Require(x[i] != x[j]);
                problem.Require(x[i] != x[j] + (j - i));
                problem.Require(x[i] != x[j] - (j - i));
            }
        }

        return problem;
    }

    /// <summary>The variables of <see cref="Queens"/>, under three alldifferent constraints: rows, and diagonals each way.</summary>
    public static Problem QueensAllDifferent(int n)
    {
        var (problem, x) = Columns(n, most: 5_000_000);
        problem.Require(Constraints.AllDifferent(x));
        problem.Require(Constraints.AllDifferent(x.Select((row, column) => row + (column + 1))));
        problem.Require(Constraints.AllDifferent(x.Select((row, column) => row - (column + 1))));
        return problem;
    }

    /// <summary>One 0/1 variable for each square: one queen in each row and column, at most one on each diagonal.</summary>
    public static Problem QueensOnSquares(int n)
    {
        CheckSize("queens on squares", n, most: 100);
        var problem = new Problem($"{n} queens, by squares");
        Cell[] squares = [.. Enumerable.Range(0, n * n).Select(i => new Cell(i / n, i % n, problem.Variable($"r{(i / n) + 1}c{(i % n) + 1}", 0, 1)))];
        foreach (Term queens in Lines(square => square.Row).Concat(Lines(square => square.Column)))
        {
            problem.Require(queens == 1);
        }

        foreach (Term queens in Lines(square => square.Row + square.Column).Concat(Lines(square => square.Row - square.Column)))
        {
            if (queens.High > 1)
            {
                problem.Require(queens <= 1);
            }
        }

        problem.Scene = new GridScene(GridStyle.Chessboard, n, n, squares);
        return problem;

        IEnumerable<Term> Lines(Func<Cell, int> line) => squares.GroupBy(line).Select(group => Term.Sum(group.Select(square => square.Variable)));
    }

    private static (Problem, Variable[]) Columns(int n, int most)
    {
        CheckSize("queens", n, most);
        var problem = new Problem($"{n} queens");
        Variable[] columns = [.. Enumerable.Range(1, n).Select(i => problem.Variable($"X{i}", 1, n))];
        problem.Scene = new BoardScene(columns);
        return (problem, columns);
    }

    private static void CheckSize(string what, int n, int most)
    {
        if (n < 1 || n > most)
        {
            throw new ModelException($"The size of {what} must be from 1 to {Prose.Number(most)}, not {Prose.Plain(n)}.");
        }
    }
}
