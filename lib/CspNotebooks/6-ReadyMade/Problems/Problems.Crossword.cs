namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>A crossword with one variable for each slot, whose values are words. Crossing slots must agree on their letter.</summary>
    /// <param name="grid">Rows on separate lines or between slashes: '#' is black, '.' or '_' is empty, and a letter is given.</param>
    /// <param name="words">The words to fill it with. Letter case does not matter.</param>
    /// <param name="repeats">Whether a word may be used twice.</param>
    public static Problem CrosswordByWords(string grid, IEnumerable<string> words, bool repeats = false)
    {
        var (problem, squares, list) = (new Problem("Crossword, by words"), new CrosswordGrid(grid), WordList(words));

        // Words of one length get neighbouring codes, which keeps each slot's bitset short.
        foreach (string known in list.OrderBy(known => known.Length))
        {
            problem.Symbols.Add(known);
        }

        var word = squares.Slots.ToDictionary(slot => slot, slot => problem.Variable(slot.Name, list.Where(candidate => squares.Fits(slot, candidate))));
        var letters = squares.Slots.SelectMany(slot => slot.Squares.Select((square, i) => (Square: square, Word: word[slot], Position: i))).ToArray();
        foreach (var crossing in letters.GroupBy(letter => letter.Square))
        {
            if (crossing.ToArray() is [var (_, across, i), var (_, down, j)])
            {
                problem.Require(new Crossing(across, i, down, j));
            }
        }

        foreach (var sameLength in squares.Slots.GroupBy(slot => slot.Squares.Length).Where(slots => !repeats && slots.Count() > 1))
        {
            problem.Require(Constraints.AllDifferent(sameLength.Select(slot => word[slot])));
        }

        problem.Scene = CrosswordScene(squares, letters.Select(letter => new Cell(letter.Square.Row, letter.Square.Column, letter.Word, Letter: letter.Position)));
        return problem;
    }

    /// <summary>A crossword with one variable for each square, whose values are letters. Each slot has a table of words.</summary>
    /// <inheritdoc cref="CrosswordByWords" path="/param"/>
    public static Problem CrosswordByLetters(string grid, IEnumerable<string> words, bool repeats = false)
    {
        var (problem, squares, list) = (new Problem("Crossword, by letters"), new CrosswordGrid(grid), WordList(words));
        char[] alphabet = [.. list.SelectMany(word => word).Distinct().Order()];
        var letter = squares.Slots.SelectMany(slot => slot.Squares).Distinct().Order().ToDictionary(
            square => square,
            square => problem.Variable($"r{square.Row + 1}c{square.Column + 1}", alphabet.Where(one => squares.Admits(square, one)).Select(one => $"{one}")));
        foreach (var (i, slot) in squares.Slots.Index())
        {
            problem.Require(Constraints.Table(
                [.. slot.Squares.Select(square => letter[square])],
                list.Where(word => squares.Fits(slot, word)).Select(word => word.Select(one => (Value)$"{one}").ToArray())));
            foreach (CrosswordSlot other in squares.Slots.Take(i).Where(other => !repeats && other.Squares.Length == slot.Squares.Length))
            {
                problem.Require(Term.Any(other.Squares.Zip(slot.Squares, (a, b) => letter[a] != letter[b])));
            }
        }

        problem.Scene = CrosswordScene(squares, letter.Select(pair => new Cell(pair.Key.Row, pair.Key.Column, pair.Value)));
        return problem;
    }

    private static string[] WordList(IEnumerable<string> words) => [.. words.Select(word => word.Trim().ToUpperInvariant()).Where(word => word.Length > 0).Distinct()];

    private static GridScene CrosswordScene(CrosswordGrid grid, IEnumerable<Cell> cells) =>
        new(GridStyle.Crossword, grid.Rows.Length, grid.Rows[0].Length, [.. cells.Select(cell => cell with { Label = grid.Label((cell.Row, cell.Column)) })]);
}
