namespace CspNotebooks.Views;

/// <summary>The board, map, grid or schedule of a problem that has one.</summary>
internal static class Pictures
{
    private const int LargestBoard = 100;
    private const int MostSquares = 900;

    public static bool Has(Problem problem) =>
        problem.Scene switch
        {
            MapScene or TourScene => true,
            BoardScene board => board.Columns.Length <= LargestBoard,
            GridScene grid => grid.Rows * grid.Columns <= MostSquares,
            _ => SchedulePanel.Suits(problem),
        };

    /// <summary>Whether the picture itself shows what is left in each domain.</summary>
    public static bool ShowsDomains(Problem problem) =>
        problem.Scene is GanttScene or GridScene { Style: GridStyle.Sudoku or GridStyle.Chessboard or GridStyle.Latin };

    /// <summary>Whether a reader can tell every variable's value from the picture.</summary>
    public static bool ShowsAll(Problem problem) =>
        Has(problem) && problem.Variables.Count == VariablesIn(problem.Scene);

    public static Markup? Draw(Film film, Replay now, bool prunes, double zoom = 1) =>
        now.Problem.Scene switch
        {
            _ when !Has(now.Problem) => null,
            BoardScene board => new BoardPanel(film, now, board).Draw(prunes, zoom),
            MapScene map => new MapPanel(film, now, map, prunes).Draw(zoom),
            GridScene grid => new GridPanel(film, now, grid, prunes).Draw(zoom),
            TourScene(var cities) => new TourPanel(cities).Draw(film, () => Travelled(cities, now), zoom),
            _ => SchedulePanel.Draw(film, now),
        };

    public static Markup? Still(Replay now, bool prunes = false, double zoom = 1) =>
        Has(now.Problem) ? Film.Still(film => Draw(film, now, prunes, zoom) ?? Markup.Empty) : null;

    /// <summary>
    /// "gone", with "ahead" if a look at an unassigned variable removed it, and "fresh" if that just happened.
    /// </summary>
    public static string StateOf(Removal removal, Replay now)
    {
        bool isAhead = !removal.ByAssignment && removal.Event.Against is not null;
        string state = isAhead ? "gone ahead" : "gone";
        return removal.Step == now.StepNumber ? $"{state} fresh" : state;
    }

    private static TourLook Travelled(Cities cities, Replay now) =>
        new(TourPanel.Roads(cities, now.Problem, now.ValueOf));

    private static int VariablesIn(Scene? scene) =>
        scene switch
        {
            BoardScene board => board.Columns.Length,
            MapScene map => map.Regions.Length,
            GridScene grid => grid.Cells.DistinctBy(cell => cell.Variable).Count(),
            GanttScene gantt => gantt.Bars.Length,
            TourScene tour => tour.Cities.Count,
            _ => 0,
        };
}
