using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>Solutions, and the results and answers that hold them.</summary>
internal static class ResultView
{
    private const int MostPictures = 12;
    private const int MostRows = 30;
    private const int MostColumns = 24;
    private const int MostValues = 200;

    public static View Of(Solution solution) => new(() => Draw([solution]), () => Text(solution));

    public static View Of(IEnumerable<Solution> solutions)
    {
        // The sequence may be a lazy search with no end in sight, so only its start is read.
        List<Solution> first = [];
        string? stopped = null;
        try
        {
            foreach (Solution solution in solutions.Take(MostRows + 1))
            {
                first.Add(solution);
            }
        }
        catch (SearchStoppedException stop)
        {
            stopped = stop.Message;
        }

        if (first.Count > MostRows)
        {
            return Listing($"More than {MostRows} solutions", "", first, count: null, stopped);
        }

        string found = Prose.Count(first.Count, "solution");
        return Listing(stopped is null ? found : $"At least {found}", "", first, first.Count, stopped);
    }

    public static View Of(Result result) => Listing($"{result}", Effort(result), result);

    public static View Of(Answer answer)
    {
        string detail = answer switch
        {
            { Witness: null } => Effort(answer.Search),
            { YesIfFound: true } => "Here is one.",
            _ => "Here is a model in which it is false.",
        };
        return Listing($"{answer}", detail, answer.Search);
    }

    public static string Summary(Result result)
    {
        bool wasCut = result is { Status: Status.Unknown, StoppedBy: StopReason.TraceLimit };
        return $"{(wasCut ? "Cut short" : result)} after {result.Statistics}";
    }

    public static string? Stopped(StopReason? reason) =>
        reason is { } known ? SearchStoppedException.Explain(known) : null;

    /// <summary>A solution in full: a grid as its lines, anything else as its assignments.</summary>
    public static string Text(Solution solution) =>
        solution.Problem.Scene is GridScene { Style: not GridStyle.Addition } grid
        && Pictures.ShowsAll(solution.Problem)
            ? GridPanel.Text(Replay.Of(solution), grid)
            : $"{solution}";

    private static string Effort(Result result) => $"{result.Algorithm}: {result.Statistics}";

    private static View Listing(string title, string detail, Result result) =>
        Listing(title, detail, result.Solutions, result.Solutions.Count, Stopped(result.StoppedBy));

    private static View Listing(
        string title,
        string detail,
        IReadOnlyList<Solution> solutions,
        int? count,
        string? stopped
    )
    {
        bool asPictures = solutions is [var first, ..] && Pictures.ShowsAll(first.Problem);
        Solution[] shown = [.. solutions.Take(asPictures ? MostPictures : MostRows)];
        string? cut = count is int known
            ? Figure.Cut(known, shown.Length, "solution")
            : $"The first {shown.Length} are shown.";
        string headline = detail == "" ? title : $"{title} ({detail})";
        return new View(
            () => Join(Figure.Heading(title, detail), Draw(shown), Figure.Note(cut), Figure.Note(stopped)),
            () => Figure.Lines([headline, .. shown.Select(Text).Select(SetApart), cut, stopped])
        );

        static string SetApart(string text) => text.Contains('\n') ? text + "\n" : text;
    }

    private static Markup Draw(Solution[] solutions)
    {
        if (solutions is [])
        {
            return Empty;
        }

        bool picturesTellAll = solutions.All(solution => Pictures.ShowsAll(solution.Problem));
        if (solutions is [var only])
        {
            return Figure.Row(Pictures.Still(Replay.Of(only)), picturesTellAll ? null : Assignments(only));
        }

        return picturesTellAll
            ? Figure.Row(solutions.Select(solution => Pictures.Still(Replay.Of(solution), zoom: 0.7)))
            : Figure.Row(solutions.GroupBy(solution => solution.Problem, Table));
    }

    private static Markup Assignments(Solution solution)
    {
        var variables = solution.Problem.Variables;
        var lines = variables.Take(MostValues).Chunk(12);
        Markup tables = Each(lines, line => Figure.Table(line, [Cells(solution, line)]));
        return Join(tables, Figure.Note(Figure.Cut(variables.Count, MostValues, "variable")));
    }

    private static Markup Table(Problem problem, IEnumerable<Solution> solutions)
    {
        Variable[] columns = [.. problem.Variables.Take(MostColumns)];
        Markup table = Figure.Table(columns, solutions.Select(solution => Cells(solution, columns)));
        return Join(table, Figure.Note(Figure.Cut(problem.Variables.Count, MostColumns, "variable")));
    }

    private static IEnumerable<object> Cells(Solution solution, Variable[] columns) =>
        columns.Select(variable => Painted(solution[variable]));

    private static object Painted(Value value) => Palette.Of(value) == "" ? value : ProblemView.Chip(value);
}
