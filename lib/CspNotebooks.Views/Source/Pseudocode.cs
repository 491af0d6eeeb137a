using System.Text.RegularExpressions;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// An algorithm as a slide would have it. Its file in Pseudocode/ has a title, a line "File: Method, Method" for each
/// source file that it mirrors, a blank line, and the steps. A step may end in "@label", by which a stepper marks it.
/// </summary>
internal sealed partial class Pseudocode
{
    private const string Folder = "pseudocode/";

    private Pseudocode(string text)
    {
        string[] parts = text.TrimEnd().Split("\n\n", 2);
        string[] header = parts[0].Split('\n');
        Title = header[0];
        Sources = [.. header[1..].Select(ReadSource)];
        Lines = [.. parts[1].Split('\n').Select(ReadLine)];
    }

    public static IEnumerable<string> Names =>
        typeof(Pseudocode)
            .Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
            .Select(resource => resource[Folder.Length..])
            .Order(StringComparer.Ordinal);

    public string Title { get; }

    public (string File, string[] Methods)[] Sources { get; }

    public (string Text, string Label)[] Lines { get; }

    public static Pseudocode Named(string name)
    {
        string key = name.Trim().ToLowerInvariant().Replace(' ', '-');
        if (!Names.Contains(key))
        {
            string known = Prose.List(Names, most: 100);
            throw new ModelException(
                $"No algorithm is called {name}.{Spelling.DidYouMean(key, Names)} There are {known}."
            );
        }

        return new Pseudocode(Assets.Read(Folder + key));
    }

    public Markup Draw() => Block(Each(Lines, line => Plain(line.Text)));

    /// <summary>For a stepper. Of the labels that the present step went through, the last is the current line.</summary>
    public Markup Draw(Film film, Func<IReadOnlyList<string>> visited)
    {
        return Block(Each(Lines, line => line.Label == "" ? Plain(line.Text) : Marked(line.Text, line.Label)));

        Markup Marked(string text, string label) => film.Element("span", Empty, () => LookOf(label), Styled(text));

        Look LookOf(string label)
        {
            IReadOnlyList<string> labels = visited();
            if (labels is [.., var last] && last == label)
            {
                return new Look("current");
            }

            return new Look(labels.Contains(label) ? "visited" : "");
        }
    }

    public override string ToString() => string.Join("\n", Lines.Select(line => line.Text));

    private static (string, string[]) ReadSource(string line)
    {
        string[] words = line.Split([':', ',', ' '], StringSplitOptions.RemoveEmptyEntries);
        return (words[0], words[1..]);
    }

    private static (string, string) ReadLine(string line)
    {
        Match label = Label().Match(line);
        return label.Success ? (line[..label.Index], label.Groups[1].Value) : (line, "");
    }

    private static Markup Block(Markup lines) => $"""<pre class="pseudocode">{lines}</pre>""";

    private static Markup Plain(string line) => $"<span>{Styled(line)}</span>";

    private static Markup Styled(string line)
    {
        int remark = line.IndexOf("//", StringComparison.Ordinal);
        if (remark >= 0)
        {
            return $"{Styled(line[..remark])}<i>{line[remark..]}</i>";
        }

        // Splitting keeps the keywords, at the odd places.
        return Each(Keyword().Split(line), (part, place) => place % 2 == 1 ? Html($"<b>{part}</b>") : $"{part}");
    }

    [GeneratedRegex(@" +@([\w-]+)$")]
    private static partial Regex Label();

    /// <summary>Most of these are plain English too, so they count only where a statement can begin.</summary>
    [GeneratedRegex(
        @"((?:(?<=^ *|\b(?:then|else) )(?:function|procedure|for each|for|while|repeat|until|if|else|return|break)"
            + @"|(?<=\bif .*)\b(?:then|else))(?![\w-]))"
    )]
    private static partial Regex Keyword();
}
