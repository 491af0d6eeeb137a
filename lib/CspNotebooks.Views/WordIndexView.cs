using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>How a word index answers a pattern: one row of bits for each given letter, and their AND.</summary>
internal static class WordIndexView
{
    private const int MostWords = 30;

    public static View Of(WordIndex index, string pattern)
    {
        var candidates = index.Words.Index().Where(word => word.Item.Length == pattern.Length).ToList();
        var shown = candidates.Take(MostWords).ToList();
        IReadOnlyList<string> fits = index.Matching(pattern);
        string[] header = ["", .. shown.Select(word => word.Item)];
        List<string[]> rows = [];
        foreach (
            var (position, letter) in pattern.ToUpperInvariant().Index().Where(square => char.IsLetter(square.Item))
        )
        {
            rows.Add([
                $"{letter} at {position + 1}",
                .. shown.Select(word => Bit(index, position, letter, word.Index)),
            ]);
        }

        rows.Add(["AND", .. shown.Select(word => fits.Contains(word.Item) ? "1" : "0")]);

        string title = $"{pattern} fits {Prose.Count(fits.Count, "word")}";
        string list = Prose.List(fits, most: 12);
        string? cut = Figure.Cut(candidates.Count, MostWords, "word");
        var marked = rows.Select(row => row.Select(Marked));
        return new View(
            () => Join(Figure.Heading(title, list), Figure.Table(header, marked), Figure.Note(cut)),
            () => Figure.Lines($"{title}: {list}", Figure.TextTable(header, rows), cut)
        );
    }

    private static string Bit(WordIndex index, int position, char letter, int word)
    {
        var bits = index.Row(position, letter)[word / 64];
        return $"{(bits >> (word % 64)) & 1}";
    }

    private static object Marked(string cell) => cell == "1" ? Html($"""<b class="good">1</b>""") : cell;
}
