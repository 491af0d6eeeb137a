using System.Text.RegularExpressions;

namespace CspNotebooks.Formats;

/// <summary>9×9 puzzles, each on one line or on nine, among titles, rules and comments.</summary>
internal static partial class SudokuReader
{
    private const string Blanks = ".0-_*xX";

    public static bool Recognises(string text) =>
        TextFile.Lines(text).Any(line => CellsOfRow(line) is { Length: 9 or >= 60 });

    public static IEnumerable<Problem> Read(Source source)
    {
        var puzzles = Puzzles(TextFile.Uncommented(source.Text, "#%")).ToList();
        if (puzzles is [])
        {
            throw new InputException(
                "There is no Sudoku here. "
                    + "Write one as 81 cells on a line or as nine lines of nine, with '.' or 0 for a blank."
            );
        }

        foreach (var (i, (line, cells)) in puzzles.Index())
        {
            string givens = string.Concat(cells.Select(cell => Blanks.Contains(cell) ? '.' : cell));
            foreach (string clash in Clashes(givens))
            {
                source.Warn(clash, line);
            }

            string name = puzzles.Count == 1 ? source.Name : $"{source.Name}, puzzle {i + 1}";
            yield return Problems.Sudoku(givens).Copy(name);
        }
    }

    private static IEnumerable<string> Clashes(string givens)
    {
        foreach (var (unit, members) in Problems.SudokuUnits)
        {
            var byDigit = members.Where(at => givens[at] != '.').GroupBy(at => givens[at]);
            foreach (var same in byDigit.Where(same => same.Count() > 1))
            {
                yield return $"The givens {Prose.List(same.Select(Problems.SudokuCellName))} clash: "
                    + $"each is a {same.Key} in {unit}, so this puzzle has no solution.";
            }
        }
    }

    /// <summary>The 81 cells of each puzzle, with the line on which it starts.</summary>
    private static IEnumerable<(int Line, string Cells)> Puzzles(FileLine[] lines)
    {
        // Nine dashes are an empty row where dashes stand for blanks, and a rule elsewhere.
        bool dashIsBlank = lines.Any(line => CellsOfRow(line) is { Length: 9 } cells && cells.Contains('-'));
        string puzzle = "";
        int firstLine = 0;
        foreach (var (number, line) in lines)
        {
            string cells = OneLinePuzzle().Match(line) is { Success: true } whole ? whole.Groups[1].Value : Cells(line);
            bool isEmptyRow = dashIsBlank && cells == "---------" && !line.Contains('+');
            if (cells.Length == 0 || (IsRule(line) && !isEmptyRow))
            {
                continue;
            }

            bool between = puzzle.Length == 0;
            if (between)
            {
                firstLine = number;
            }

            if (cells.All(IsCell) && (cells.Length == 9 || (cells.Length == 81 && between)))
            {
                puzzle += cells;
            }
            else if (Damage(line, cells, mayBeTitle: between && number < lines[^1].Number) is { } damage)
            {
                throw new InputException(damage, number);
            }
            else if (!between)
            {
                throw Unfinished(puzzle, firstLine, number);
            }

            if (puzzle.Length == 81)
            {
                yield return (firstLine, puzzle);
                puzzle = "";
            }
        }

        if (puzzle.Length > 0)
        {
            throw Unfinished(puzzle, firstLine, lines[^1].Number);
        }
    }

    /// <summary>Tells a damaged row from prose: skipping such a row would lose a puzzle, or mix two.</summary>
    private static string? Damage(string line, string cells, bool mayBeTitle)
    {
        char[] strays = [.. cells.Where(cell => !IsCell(cell))];
        if (strays is [])
        {
            bool isTitle = mayBeTitle && (cells.Length <= 4 || Date().IsMatch(line));
            return isTitle || cells.Length is 9 or 81
                ? null
                : $"This line has {Prose.Count(cells.Length, "cell")}. A row has 9 and a whole puzzle has 81.";
        }

        bool nearlyRow = cells.Length == 9 && strays.Length == 1;
        bool nearlyPuzzle = cells.Length - strays.Length >= 60 && strays.Length <= 20;
        return nearlyRow || nearlyPuzzle
            ? $"'{strays[0]}' is not a cell. A cell is a digit, or '.' or 0 for a blank."
            : null;
    }

    private static InputException Unfinished(string puzzle, int firstLine, int line)
    {
        string rows = Prose.Count(puzzle.Length / 9, "row");
        return new($"The puzzle that starts on line {firstLine} stops after {rows} of 9.", line);
    }

    /// <summary>Null for a rule, and for a line that holds more than cells and their frame.</summary>
    private static string? CellsOfRow(FileLine line)
    {
        string cells = Cells(line.Text);
        return cells.All(IsCell) && !IsRule(line.Text) ? cells : null;
    }

    private static string Cells(string line) => string.Concat(line.Where(sign => !IsFrame(sign)));

    private static bool IsFrame(char sign) =>
        char.IsWhiteSpace(sign) || "|+,;!\"".Contains(sign) || sign is >= '─' and <= '╿';

    private static bool IsCell(char cell) => char.IsAsciiDigit(cell) || Blanks.Contains(cell);

    private static bool IsRule(string line) => !line.Any(char.IsLetterOrDigit) && Rule().IsMatch(line);

    /// <summary>A rating or a name may follow the 81 cells.</summary>
    [GeneratedRegex(@"^([0-9.*_xX-]{81})([\s,;:#]|$)")]
    private static partial Regex OneLinePuzzle();

    [GeneratedRegex(@"---|===|(- ){3}\+|(- ){9}|\*{10}|_{10}")]
    private static partial Regex Rule();

    [GeneratedRegex(@"^(\d{4}-\d\d-\d\d|\d\d[.-]\d\d[.-]\d{4})$")]
    private static partial Regex Date();
}
