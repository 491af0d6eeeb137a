namespace CspNotebooks;

/// <summary>
/// For each position and letter, a bitset of the words that have that letter there.
/// The words that fit a pattern are then the AND of one row for each letter that the pattern gives.
/// </summary>
public sealed class WordIndex
{
    private readonly string[] words;
    private readonly Dictionary<char, ulong[]>[] rows;

    /// <summary>Indexes some words, in capitals, by the letter at each position.</summary>
    public WordIndex(IEnumerable<string> words)
    {
        this.words = [.. words.Select(word => word.ToUpperInvariant())];
        rows = [.. Enumerable.Range(0, this.words.Select(word => word.Length).DefaultIfEmpty().Max()).Select(_ => new Dictionary<char, ulong[]>())];
        for (int i = 0; i < this.words.Length; i++)
        {
            for (int position = 0; position < this.words[i].Length; position++)
            {
                char letter = this.words[i][position];
                (rows[position].GetValueOrDefault(letter) ?? (rows[position][letter] = new ulong[Width]))[i >> 6] |= 1UL << i;
            }
        }
    }

    /// <summary>The words in the index.</summary>
    public IReadOnlyList<string> Words => words;

    /// <summary>The length of a row, in machine words.</summary>
    internal int Width => (words.Length + 63) / 64;

    /// <summary>The words that fit a pattern such as "N.T", where a dot is any letter.</summary>
    public IReadOnlyList<string> Matching(string pattern)
    {
        ulong[] fits = [.. Enumerable.Repeat(ulong.MaxValue, Width)];
        foreach (var (position, letter) in pattern.ToUpperInvariant().Index().Where(square => char.IsLetter(square.Item)))
        {
            ulong[] row = Row(position, letter);
            fits = [.. fits.Select((bits, i) => bits & row[i])];
        }

        return [.. words.Where((word, i) => (fits[i >> 6] >> i & 1) != 0 && word.Length == pattern.Length)];
    }

    public override string ToString() => $"An index of {Prose.Count(words.Length, "word")}";

    internal ulong[] Row(int position, char letter) => rows.ElementAtOrDefault(position)?.GetValueOrDefault(letter) ?? new ulong[Width];

    /// <summary>The rows of one position, by letter.</summary>
    internal Dictionary<char, ulong[]> At(int position) => position < rows.Length ? rows[position] : [];
}
