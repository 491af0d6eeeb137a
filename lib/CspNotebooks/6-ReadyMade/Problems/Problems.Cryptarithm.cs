using System.Text.RegularExpressions;

namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>A sum such as <c>"SEND + MORE = MONEY"</c>, in which different letters are different digits.</summary>
    /// <param name="sum">Words joined by + and one =.</param>
    /// <param name="carries">One small equation for each column, linked by carries C1, C2, …, in place of one large equation.</param>
    /// <param name="leadingZeros">Whether a word may start with 0.</param>
    public static Problem Cryptarithm(string sum, bool carries = false, bool leadingZeros = false)
    {
        if (!SumOfWords().IsMatch(sum))
        {
            throw new ModelException($"'{sum}' is not a cryptarithm. Write words of at most 17 letters, as in SEND + MORE = MONEY.");
        }

        string[] words = sum.Split(['+', '='], StringSplitOptions.TrimEntries), addends = words[..^1];
        var problem = new Problem($"{string.Join(" + ", addends)} = {words[^1]}");
        int width = words.Max(word => word.Length);
        if (carries)
        {
            // Declared as they are met from the right, so that search can test each column early.
            Term? carry = null;
            for (int place = 1; place <= width; place++)
            {
                Term[] column = [.. addends.Where(word => word.Length >= place).Select(word => Digit(word[^place]))];
                Term result = words[^1].Length >= place ? Digit(words[^1][^place]) : (Term)0;
                Term? carried = place < width ? problem.Variable($"C{place}", 0, addends.Length - 1) : null;
                problem.Require(Term.Sum(carry is null ? column : [carry, .. column]) == (carried is null ? result : result + (10 * carried)));
                carry = carried;
            }
        }
        else
        {
            problem.Require(Term.Sum([.. addends.Select(Number)]) == Number(words[^1]));
        }

        problem.Require(Constraints.AllDifferent(string.Concat(words).Distinct().Select(Digit)));
        foreach (char first in words.Where(word => !leadingZeros && word.Length > 1).Select(word => word[0]).Distinct())
        {
            problem.Require(Digit(first) != 0);
        }

        problem.Scene = new GridScene(GridStyle.Addition, words.Length, width + 1, [..
            words.SelectMany((word, row) => word.Select((letter, i) => new Cell(row, width + 1 - word.Length + i, Digit(letter), $"{letter}")))]);
        return problem;

        Variable Digit(char letter) => problem.Find($"{letter}") ?? problem.Variable($"{letter}", 0, 9);

        Term Number(string word) => Term.Sum(word.Select((letter, i) =>
            i == word.Length - 1 ? Digit(letter) : (long)Math.Pow(10, word.Length - 1 - i) * Digit(letter)));
    }

    [GeneratedRegex(@"^\s*\p{L}{1,17}(\s*\+\s*\p{L}{1,17})*\s*=\s*\p{L}{1,17}\s*$")]
    private static partial Regex SumOfWords();
}
