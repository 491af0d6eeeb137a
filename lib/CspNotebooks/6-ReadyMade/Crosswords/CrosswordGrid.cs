namespace CspNotebooks;

/// <summary>A run of two or more white squares, named as a newspaper would: 1A, 1D, 2D.</summary>
internal sealed record CrosswordSlot(int Number, bool Across, (int Row, int Column)[] Squares)
{
    public string Name => $"{Number}{(Across ? 'A' : 'D')}";
}

/// <summary>A crossword's squares: '#' is black, '.' is empty, and a letter is given.</summary>
internal sealed class CrosswordGrid
{
    public CrosswordGrid(string text)
    {
        Rows = [.. text.ToUpperInvariant().Replace('_', '.').Split(['\n', '\r', '/']).Select(row => string.Concat(row.Where(square => !char.IsWhiteSpace(square)))).Where(row => row.Length > 0)];
        foreach (var (i, row) in Rows.Index())
        {
            if (row.Length != Rows[0].Length)
            {
                throw new ModelException($"Row {i + 1} of the grid has {row.Length} squares, but row 1 has {Rows[0].Length}.");
            }

            if (row.Where(square => square is not ('#' or '.') && !char.IsLetter(square)).ToArray() is [var stray, ..])
            {
                throw new ModelException($"Row {i + 1} of the grid has '{stray}'. A square is '#' (black), '.' or '_' (empty) or a letter.");
            }
        }

        var slots = new List<CrosswordSlot>();
        foreach (var (row, column) in Rows.SelectMany((line, row) => line.Select((_, column) => (row, column))))
        {
            int number = slots.Count == 0 ? 1 : slots[^1].Number + 1;
            foreach (var (down, right) in new[] { (0, 1), (1, 0) })
            {
                if (!IsWhite((row - down, column - right))
                    && Enumerable.InfiniteSequence(0, 1).Select(i => (row + (i * down), column + (i * right))).TakeWhile(IsWhite).ToArray() is { Length: > 1 } squares)
                {
                    slots.Add(new CrosswordSlot(number, right == 1, squares));
                }
            }
        }

        Slots = slots.Count > 0 ? [.. slots.OrderBy(slot => !slot.Across)] : throw new ModelException("The grid has no room for a word: it needs two white squares in a line.");
    }

    public string[] Rows { get; }

    /// <summary>The across slots, then the down slots.</summary>
    public CrosswordSlot[] Slots { get; }

    public bool Admits((int Row, int Column) square, char letter) => Rows[square.Row][square.Column] is var given && (given == '.' || given == letter);

    public bool Fits(CrosswordSlot slot, string word) =>
        word.Length == slot.Squares.Length && slot.Squares.Zip(word).All(pair => Admits(pair.First, pair.Second));

    /// <summary>The number printed in a square where a word starts.</summary>
    public string Label((int Row, int Column) square) => $"{Array.Find(Slots, slot => slot.Squares[0] == square)?.Number}";

    private bool IsWhite((int Row, int Column) at) =>
        at.Row >= 0 && at.Row < Rows.Length && at.Column >= 0 && at.Column < Rows[0].Length && Rows[at.Row][at.Column] != '#';
}
