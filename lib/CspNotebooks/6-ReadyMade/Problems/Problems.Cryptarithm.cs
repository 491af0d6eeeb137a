using System.Text.RegularExpressions;

namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>A sum such as <c>"SEND + MORE = MONEY"</c>, in which different letters are different digits.</summary>
    /// <param name="sum">Words joined by + and one =.</param>
    /// <param name="carries">
    /// One small equation for each column, linked by carries C1, C2, …, in place of one large equation.
    /// </param>
    /// <param name="leadingZeros">Whether a word may start with 0.</param>
    public static Problem Cryptarithm(string sum, bool carries = false, bool leadingZeros = false)
    {
        if (!Regex.IsMatch(sum, @"^\s*\p{L}{1,17}(\s*\+\s*\p{L}{1,17})*\s*=\s*\p{L}{1,17}\s*$"))
        {
            throw new ModelException(
                $"'{sum}' is not a cryptarithm. Write words of at most 17 letters, as in SEND + MORE = MONEY."
            );
        }

        var words = sum.Split(['+', '='], StringSplitOptions.TrimEntries);
        var addends = words[..^1];
        var total = words[^1];
        int width = words.Max(word => word.Length);
        var problem = new Problem($"{string.Join(" + ", addends)} = {total}");
        problem.SubjectTo(carries ? Columns() : [Term.Sum(addends.Select(Number)) == Number(total)]);
        problem.AllDifferentIn(string.Concat(words).Distinct().Select(Digit));
        var leading = words.Where(word => !leadingZeros && word.Length > 1).Select(word => word[0]);
        problem.Scene = new GridScene(GridStyle.Addition, words.Length, width + 1, [.. words.SelectMany(Cells)]);
        return problem.SubjectTo(leading.Distinct().Select(letter => Digit(letter) != 0));

        Variable Digit(char letter) => problem.Find($"{letter}") ?? problem.Variable($"{letter}", 0, 9);

        Term Number(string word) => Term.Sum(word.Select((letter, i) => Worth(Digit(letter), word.Length - 1 - i)));

        Term Worth(Term digit, int place) => place == 0 ? digit : (long)Math.Pow(10, place) * digit;

        IEnumerable<Cell> Cells(string word, int row) =>
            word.Select((letter, i) => new Cell(row, width + 1 - word.Length + i, Digit(letter), $"{letter}"));

        // Digits are declared as they are met from the right, so that search can test each column early.
        IEnumerable<Term> Columns()
        {
            Term[] carry = [];
            for (int place = 1; place <= width; place++)
            {
                var digits = addends.Where(word => word.Length >= place).Select(word => Digit(word[^place]));
                var column = Term.Sum([.. carry, .. digits]);
                var result = total.Length >= place ? Digit(total[^place]) : (Term)0;
                if (place < width)
                {
                    carry = [problem.Variable($"C{place}", 0, addends.Length - 1)];
                    result += 10 * carry[0];
                }

                yield return column == result;
            }
        }
    }
}
