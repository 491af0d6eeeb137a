namespace CspNotebooks;

/// <summary>
/// For each position and letter, a bitset of the words that have that letter there.
/// The words that fit a pattern are then the AND of one row for each letter that the pattern gives.
/// </summary>
public sealed class WordIndex
{
    private readonly string[] words;
    private readonly List<Dictionary<char, ulong[]>> rows = [];

    /// <summary>Indexes some words, in capitals, by the letter at each position.</summary>
    public WordIndex(IEnumerable<string> words)
    {
        this.words = [.. words.Select(word => word.ToUpperInvariant())];
        foreach (var (i, word) in this.words.Index())
        {
            for (int position = 0; position < word.Length; position++)
            {
                if (position == rows.Count)
                {
                    rows.Add([]);
                }

                var row = Row(position, word[position]);
                row[i >> 6] |= 1UL << i;
                rows[position][word[position]] = row;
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
        var given = pattern.ToUpperInvariant().Index().Where(square => char.IsLetter(square.Item));
        var needed = given.Select(square => Row(square.Index, square.Item)).ToArray();
        bool InAllRows(int i) => needed.All(row => (row[i >> 6] >> i & 1) != 0);
        return [.. words.Where((word, i) => word.Length == pattern.Length && InAllRows(i))];
    }

    public override string ToString() => $"An index of {Prose.Count(words.Length, "word")}";

    internal ulong[] Row(int position, char letter) => At(position).GetValueOrDefault(letter) ?? new ulong[Width];

    /// <summary>The rows of one position, by letter.</summary>
    internal Dictionary<char, ulong[]> At(int position) => position < rows.Count ? rows[position] : [];
}
