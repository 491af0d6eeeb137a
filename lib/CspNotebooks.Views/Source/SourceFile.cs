using System.Text.RegularExpressions;

namespace CspNotebooks.Views;

/// <summary>A whole file or one method, ready to be shown.</summary>
internal sealed record Excerpt(string File, string Code);

/// <summary>
/// One of the solver's files, as it was compiled. The formatter keeps it regular, so indentation is enough to tell
/// where a method ends.
/// </summary>
internal sealed partial class SourceFile(string name, string text)
{
    private const string Prefix = "source/";

    private static readonly ILookup<string, string> Resources = typeof(SourceFile)
        .Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .ToLookup(resource => resource.Split('/', '\\')[^1]);

    private readonly string[] lines = text.Split('\n');

    public static IEnumerable<string> Names => Resources.Select(file => file.Key);

    public Excerpt Whole => new(name, Preamble().Replace(text, "").Trim());

    public IEnumerable<string> MethodNames => Methods().Select(method => method.Name).Distinct();

    /// <summary>The file of this name, in whichever folder. Several of one name are read as one.</summary>
    public static SourceFile? Find(string name)
    {
        string[] texts = [.. Resources[name].Select(resource => Assets.Read(resource))];
        return texts is [] ? null : new SourceFile(name, string.Join("\n", texts));
    }

    /// <summary>Where the files of this name lie, from the course's folder.</summary>
    public static IEnumerable<string> PathsOf(string name) => Resources[name].Select(PathOf);

    /// <summary>Each file's text, by its path from the course's folder.</summary>
    public static Dictionary<string, string> All() =>
        Resources.SelectMany(files => files).ToDictionary(PathOf, resource => Assets.Read(resource));

    /// <summary>The methods of this name. Those of nested types count only if there is none further out.</summary>
    public IEnumerable<Excerpt> Overloads(string methodName)
    {
        Method[] named = [.. Methods().Where(method => method.Name == methodName)];
        return named
            .Where(method => method.Depth == named.Min(other => other.Depth))
            .Select(method => new Excerpt(name, method.Code));
    }

    private static string PathOf(string resource) =>
        $"lib/CspNotebooks/{resource[Prefix.Length..].Replace('\\', '/')}.cs";

    private static int IndentOf(string line) => line.Length - line.TrimStart(' ').Length;

    private IEnumerable<Method> Methods()
    {
        for (int line = 0; line < lines.Length; line++)
        {
            if (!MemberStart().IsMatch(lines[line]))
            {
                continue;
            }

            int end = EndOfMember(line);
            Match signature = Signature().Match(string.Join("\n", lines[line..end]));
            if (signature.Success)
            {
                int indent = IndentOf(lines[line]);
                var code = lines[StartOfDocs(line)..end].Select(one => one[Math.Min(indent, IndentOf(one))..]);
                int depth = IsInExtensionBlock(line) ? indent - 4 : indent;
                yield return new Method(signature.Groups["name"].Value, depth, string.Join("\n", code).TrimEnd());
            }
        }
    }

    private int StartOfDocs(int member)
    {
        int start = member;
        while (start > 0 && DocsOrAttribute().IsMatch(lines[start - 1]))
        {
            start--;
        }

        return start;
    }

    /// <summary>A member owns the lines that are further in, and its brackets.</summary>
    private int EndOfMember(int member)
    {
        int indent = IndentOf(lines[member]);
        int end = member + 1;
        while (end < lines.Length && Belongs(lines[end]))
        {
            end++;
        }

        return end;

        bool Belongs(string line) =>
            string.IsNullOrWhiteSpace(line)
            || IndentOf(line) > indent
            || (IndentOf(line) == indent && "{})>]".Contains(line[indent]));
    }

    private bool IsInExtensionBlock(int member)
    {
        string opening = new string(' ', IndentOf(lines[member]) - 4) + "extension";
        int block = Array.FindLastIndex(lines, member, line => line.StartsWith(opening, StringComparison.Ordinal));
        return block >= 0 && EndOfMember(block) > member;
    }

    [GeneratedRegex("^(    )+(public|private|protected|internal) ")]
    private static partial Regex MemberStart();

    /// <summary>Modifiers and a type, then a name with parameters, all before any body or initializer.</summary>
    [GeneratedRegex(@"^ +\w+ [^={;:]*?\s(?<name>[A-Z]\w*)(<[\w,\s]+>)?\(")]
    private static partial Regex Signature();

    [GeneratedRegex(@"^ +(///|\[.*\]$)")]
    private static partial Regex DocsOrAttribute();

    [GeneratedRegex(@"^(using|namespace) .*;\n", RegexOptions.Multiline)]
    private static partial Regex Preamble();

    private sealed record Method(string Name, int Depth, string Code);
}
