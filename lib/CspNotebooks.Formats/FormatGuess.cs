using System.Text.RegularExpressions;
using static System.Text.RegularExpressions.RegexOptions;

namespace CspNotebooks.Formats;

/// <summary>Finds the format of a file for which none was named.</summary>
internal static partial class FormatGuess
{
    public static string Of(Source source) =>
        ByExtension(source.Path) ?? ByOptions(source.Options) ?? ByContent(source.Text);

    private static string? ByExtension(string? path)
    {
        string? extension = Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant();
        return extension switch
        {
            "ss" or "sdk" or "sdm" => "sudoku",
            "pls" => "latin",
            "sm" => "rcpsp",
            "jsp" or "jss" => "jobshop",
            _ when ProblemFile.Formats.Contains(extension, StringComparer.OrdinalIgnoreCase) => extension,
            _ => null,
        };
    }

    private static string? ByOptions(ReadOptions options) => options.Words is null ? null : "crossword";

    private static string ByContent(string text)
    {
        if (DimacsHeader().Match(text) is { Success: true } header)
        {
            return header.Groups["cnf"].Success ? "cnf" : "col";
        }

        return text switch
        {
            _ when SolveItem().IsMatch(text) => "fzn",
            _ when Declaration().IsMatch(text) => "csp",
            _ when WcspReader.Recognises(text) => "wcsp",
            _ when ProjectReader.Recognises(text) => "rcpsp",
            _ when LatinReader.Recognises(text) => "latin",
            _ when JobShopReader.Recognises(text) => "jobshop",
            _ when CrosswordReader.Recognises(text) => "crossword",
            _ when SudokuReader.Recognises(text) => "sudoku",
            _ when string.IsNullOrWhiteSpace(text) => throw new InputException("The file is empty."),
            _ => throw new InputException(
                $"The content is in none of the formats {Prose.List(ProblemFile.Formats, most: 20)}. "
                    + "Name its format to see what is wrong with it."
            ),
        };
    }

    [GeneratedRegex(@"^[^\S\n]*p[^\S\n]+((?<cnf>cnf)|edges?|col)\s", Multiline | IgnoreCase | CultureInvariant)]
    private static partial Regex DimacsHeader();

    [GeneratedRegex(@"^[^%#\n]*[\w\]][^\S\n]*::\s*[\[\d(−-]", Multiline | NonBacktracking)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(^|;)\s*solve\s+(::|satisfy|minimize|maximize)", Multiline | NonBacktracking)]
    private static partial Regex SolveItem();
}
