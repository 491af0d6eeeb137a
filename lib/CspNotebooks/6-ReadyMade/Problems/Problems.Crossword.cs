namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>
    /// A crossword with one variable for each slot, whose values are words. Crossing slots must agree on their letter.
    /// </summary>
    /// <param name="grid">
    /// Rows on separate lines or between slashes: '#' is black, '.' or '_' is empty, and a letter is given.
    /// </param>
    /// <param name="words">The words to fill it with. Letter case does not matter.</param>
    /// <param name="repeats">Whether a word may be used twice.</param>
    public static Problem CrosswordByWords(string grid, IEnumerable<string> words, bool repeats = false)
    {
        var problem = new Problem("Crossword, by words");
        var squares = new CrosswordGrid(grid);
        var list = WordList(words);

        // Words of one length get neighbouring codes, which keeps each slot's bitset short.
        foreach (var word in list.OrderBy(word => word.Length))
        {
            problem.Symbols.Add(word);
        }

        List<(int Square, Variable<string>, int)> letters = [];
        foreach (var slot in squares.Slots)
        {
            var x = problem.Variable(squares.Name(slot), list.Where(word => squares.Fits(slot, word)));
            letters.AddRange(slot.Select((square, position) => (square, x, position)));
        }

        foreach (var shared in letters.GroupBy(letter => letter.Square))
        {
            if (shared.ToArray() is [var (_, across, i), var (_, down, j)])
            {
                problem.Require(new Crossing(across, i, down, j));
            }
        }

        problem.Scene = squares.Scene([.. letters]);
        var byLength = problem.Variables.GroupBy(x => squares.Slots[x.Index].Length);
        return repeats ? problem : problem.AllDifferentIn(byLength.Where(slots => slots.Count() > 1));
    }

    /// <summary>
    /// A crossword with one variable for each square, whose values are letters. Each slot has a table of words.
    /// </summary>
    /// <inheritdoc cref="CrosswordByWords" path="/param"/>
    public static Problem CrosswordByLetters(string grid, IEnumerable<string> words, bool repeats = false)
    {
        var problem = new Problem("Crossword, by letters");
        var squares = new CrosswordGrid(grid);
        var list = WordList(words);
        char[] alphabet = [.. string.Concat(list).Distinct().Order()];
        var white = squares.Slots.SelectMany(slot => slot).Distinct().Order();
        var letter = white.ToDictionary(square => square, Declare);
        foreach (var (i, slot) in squares.Slots.Index())
        {
            var rows = list.Where(word => squares.Fits(slot, word)).Select(Spelt);
            problem.Require(Constraints.Table([.. slot.Select(square => letter[square])], rows));
            foreach (var other in squares.Slots[..i].Where(other => !repeats && other.Length == slot.Length))
            {
                problem.Require(Term.Any(other.Zip(slot, (a, b) => letter[a] != letter[b])));
            }
        }

        problem.Scene = squares.Scene(white.Select(square => (square, letter[square], (int?)null)));
        return problem;

        Value[] Spelt(string word) => [.. word.Select(char.ToString)];

        Variable<string> Declare(int square)
        {
            var admitted = alphabet.Where(one => squares.Admits(square, one));
            return problem.Variable(SquareName(squares.Place(square)), admitted.Select(char.ToString));
        }
    }

    private static string[] WordList(IEnumerable<string> words) =>
        [.. words.Select(word => word.Trim().ToUpperInvariant()).Where(word => word != "").Distinct()];
}
