using System.Text.RegularExpressions;

namespace CspNotebooks.Exercises;

/// <summary>Cuts what the kit prints, or what a student copies from notes, down to the answer in it.</summary>
internal static partial class Pasted
{
    /// <summary>
    /// Sentences of the views. If a text has any of one kind, they are the answer, and the rest is not.
    /// </summary>
    private static readonly (Regex Sentence, string Gist)[] Sentences =
    [
        (new(@"\b[Tt]he answer:(.*)"), "$1"),
        (new(@"(\w+) is a dead end with conflict set (\{.*?\})"), "$1: $2"),
        (new(@"\b[Tt]ry (\w+ = \w+)"), "$1"),
        (new(@"\bEliminate (\w+):"), "$1"),
        (new(@"(\w+) moves from \w+ to (\w+)"), "$1 = $2"),
        (new(@"the rows over (\(.*?\)) are (.*)"), "$1 $2"),
    ];

    /// <summary>Headings, comments, and the numbers of a list's lines.</summary>
    [GeneratedRegex(
        """
              ^ .* : .* \d \ (checks?|possible) \s*$
            | ^ GAC: .*? ;
            | ^ Failed:
            | ^ \d+\.\ (The\ to-do|The\ queue|⟨\w+,.*?⟩\ is|\(\w+,\ \w+\)\ is) .*
            | ^ \s* \d+[.)] \s+ (?=[\p{L}⟨])
            | (%|//) .*
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline
    )]
    private static partial Regex Trimmings { get; }

    /// <summary>As in D(X) = {1, 2}.</summary>
    [GeneratedRegex(@"\b(?:d|dom|domain)(?:\((\w+)\)|_(\w+))(?=\s*[=:])", RegexOptions.IgnoreCase)]
    private static partial Regex DomainOf { get; }

    /// <summary>The Italian "and". Between capitals it is not the variable E.</summary>
    [GeneratedRegex(@"(?<=[A-Z]|=\s*\w+|[\]})]) e (?=[A-Z])")]
    private static partial Regex ItalianAnd { get; }

    public static string Gist(string text)
    {
        string plain = string.Concat(text.Select(Plain));
        foreach (var (sentence, gist) in Sentences)
        {
            MatchCollection found = sentence.Matches(plain);
            if (found.Count > 0)
            {
                return string.Join('\n', found.Select(match => match.Result(gist)));
            }
        }

        string trimmed = Trimmings.Replace(plain, "");
        string named = DomainOf.Replace(trimmed, "$1$2");
        return ItalianAnd.Replace(named, ", ");
    }

    /// <summary>Slides write X₃ and a long minus.</summary>
    private static char Plain(char letter) =>
        letter switch
        {
            >= '₀' and <= '₉' => (char)('0' + (letter - '₀')),
            '−' => '-',
            _ => letter,
        };
}
