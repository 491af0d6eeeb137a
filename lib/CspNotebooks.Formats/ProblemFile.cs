using System.Text.RegularExpressions;

namespace CspNotebooks.Formats;

/// <summary>What a reader cannot learn from the file.</summary>
public sealed record ReadOptions
{
    /// <summary>One of <see cref="ProblemFile.Formats"/>. With none, the extension tells, or else the content.</summary>
    public string? Format { get; init; }

    /// <summary>How many colours a graph may use. With none, the problem asks for the fewest.</summary>
    public int? Colours { get; init; }

    /// <summary>The path of a crossword's word list, which has one word on each line.</summary>
    public string? Words { get; init; }
}

/// <summary>The problems in a file, with what was odd about it.</summary>
public sealed partial class ProblemFile
{
    private static readonly Dictionary<string, Func<Source, IEnumerable<Problem>>> Readers = new(StringComparer.OrdinalIgnoreCase)
    {
        ["csp"] = source => [ModelBuilder.Build(Title.Skip(source), source.Name)],
        ["col"] = source => [ColouringReader.Read(source)],
        ["cnf"] = source => [CnfReader.Read(source)],
        ["sudoku"] = SudokuReader.Read,
        ["latin"] = source => [LatinReader.Read(source)],
        ["jobshop"] = JobShopReader.Read,
        ["rcpsp"] = source => [ProjectReader.Read(source)],
        ["wcsp"] = source => [WcspReader.Read(source)],
        ["fzn"] = source => [new FlatZincModel(source.Text, source.Name).Problem],
        ["crossword"] = source => [CrosswordReader.Read(source)],
    };

    private ProblemFile(string format, IReadOnlyList<Problem> problems, IReadOnlyList<string> warnings) => (Format, Problems, Warnings) = (format, problems, warnings);

    /// <summary>The names of the formats that can be read.</summary>
    public static IReadOnlyCollection<string> Formats => Readers.Keys;

    /// <summary>The format in which the file was read.</summary>
    public string Format { get; }

    /// <summary>At least one. A Sudoku file may hold many.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>What was odd about the file, but did not stop the reading.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <exception cref="InputException">The file is missing or has a mistake.</exception>
    public static ProblemFile Load(string path, ReadOptions? options = null) => Read(TextFile.Read(path), path, options ?? new());

    /// <exception cref="InputException">The text has a mistake.</exception>
    public static ProblemFile Parse(string text, ReadOptions? options = null) => Read(text, null, options ?? new());

    public override string ToString() => string.Join("\n", [$"{Prose.Count(Problems.Count, "problem")} in {Format} format", .. Warnings]);

    internal static FlatZincModel LoadFlatZinc(string path) => In(path, () => new FlatZincModel(TextFile.Clean(TextFile.Read(path)), Path.GetFileName(path)));

    private static ProblemFile Read(string text, string? path, ReadOptions options) => In(path, () =>
    {
        var source = new Source(TextFile.Clean(text), path, options);
        string format = (options.Format ?? ByExtension(path) ?? (options.Words is null ? ByContent(source.Text) : "crossword")).ToLowerInvariant();
        return Readers.TryGetValue(format, out var read)
            ? new ProblemFile(format, [.. read(source)], source.Warnings)
            : throw new InputException($"There is no format '{format}'. The formats are {Prose.List(Formats, most: 20)}.{Spelling.DidYouMean(format, Formats)}");
    });

    /// <summary>Adds the file's name to any mistake.</summary>
    private static T In<T>(string? path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ModelException error) when (error is not InputException { File: not null })
        {
            throw error is InputException placed ? new InputException(placed.Cause, placed.Line, placed.Column, path) : new InputException(error.Message, file: path);
        }
    }

    private static string? ByExtension(string? path) => Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant() switch
    {
        "ss" or "sdk" or "sdm" => "sudoku",
        "pls" => "latin",
        "sm" => "rcpsp",
        "jsp" or "jss" => "jobshop",
        { } extension when Readers.ContainsKey(extension) => extension,
        _ => null,
    };

    private static string ByContent(string text) =>
        DimacsHeader().Match(text) is { Success: true } header ? (header.Groups["cnf"].Success ? "cnf" : "col")
        : SolveItem().IsMatch(text) ? "fzn"
        : Declaration().IsMatch(text) ? "csp"
        : WcspReader.Recognises(text) ? "wcsp"
        : ProjectReader.Recognises(text) ? "rcpsp"
        : LatinReader.Recognises(text) ? "latin"
        : JobShopReader.Recognises(text) ? "jobshop"
        : CrosswordReader.Recognises(text) ? "crossword"
        : SudokuReader.Recognises(text) ? "sudoku"
        : throw new InputException(string.IsNullOrWhiteSpace(text)
            ? "The file is empty."
            : $"The content is in none of the formats {Prose.List(Formats, most: 20)}. Name its format to see what is wrong with it.");

    [GeneratedRegex(@"^[^\S\n]*p[^\S\n]+((?<cnf>cnf)|edges?|col)\s", RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DimacsHeader();

    [GeneratedRegex(@"^[^%#\n]*[\w\]][^\S\n]*::\s*[\[\d(−-]", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(^|;)\s*solve\s+(::|satisfy|minimize|maximize)", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex SolveItem();
}

/// <summary>What a reader works on.</summary>
internal sealed record Source(string Text, string? Path, ReadOptions Options)
{
    public string Name => Path is null ? "Problem" : System.IO.Path.GetFileName(Path);

    public List<string> Warnings { get; } = [];

    public void Warn(string cause, int? line) => Warnings.Add(InputException.Locate(cause, line, null, Path));
}
