using System.Globalization;

namespace CspNotebooks.Formats;

/// <summary>The words of a .wcsp file from its header on, to be taken one by one. Line ends mean nothing.</summary>
internal sealed class WcspWords
{
    private readonly (string Text, int Line)[] words;
    private int at;

    public WcspWords(string text)
    {
        var lines = TextFile.Uncommented(text, "#").Select(line => (line.Number, Words: line.Words())).ToList();
        int header = lines.FindIndex(line => IsHeader(line.Words));
        if (header >= 0)
        {
            // A title may stand above the header, and the problem's name may have blanks in it.
            lines.RemoveRange(0, header);
            lines[0] = (lines[0].Number, lines[0].Words[^5..]);
        }

        words = [.. lines.SelectMany(line => line.Words.Select(word => (word, line.Number)))];
    }

    /// <summary>The word that would be taken next, or null at the end.</summary>
    public string? Next => at < words.Length ? words[at].Text : null;

    /// <summary>The line of the word that was taken last.</summary>
    public int Line => words[at - 1].Line;

    /// <summary>A name and four numbers.</summary>
    public static bool IsHeader(string[] line) =>
        line.Length >= 5 && line[^4..].All(IsNumber) && (line.Length == 5 || !IsNumber(line[0]));

    public static bool IsNumber(string word) => word.All(char.IsAsciiDigit);

    public string Word(string role)
    {
        if (words is [])
        {
            throw new InputException("The file is empty.");
        }

        if (at == words.Length)
        {
            throw Mistake($"The file ends where {role} should follow. It may be cut short.");
        }

        at++;
        return words[at - 1].Text;
    }

    public long Number(string role, long least, long most)
    {
        string text = Word($"the {role}");
        if (!long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number))
        {
            throw Mistake($"Expected the {role}, as a whole number, but found '{Prose.Shorten(text, 30)}'.");
        }

        if (number < least || number > most)
        {
            throw Mistake($"The {role}, {text}, is outside {Prose.Plain(least)}..{Prose.Plain(most)}.");
        }

        return number;
    }

    public InputException Mistake(string cause) => new(cause, Line);
}
