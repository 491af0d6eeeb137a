using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>What a round frees and keeps: on a tour's map, on a Gantt chart, or else in a table of values.</summary>
/// <param name="solutions">All that will be shown.</param>
internal sealed class RoundPanel(Solution[] solutions)
{
    private const int MostValues = 120;

    private readonly Problem problem = solutions[0].Problem;

    public string Legend =>
        problem.Scene switch
        {
            TourScene => "A filled city's successor is freed. Dashed edges are given up, and thick ones are new.",
            GanttScene when Pictures.Has(problem) =>
                "Freed tasks are hollow and dashed, and have a thick outline once they are placed again.",
            _ => "A freed variable shows ?, and then its new value in a frame.",
        };

    public Markup Draw(Film film, Func<RoundLook> now) =>
        problem.Scene switch
        {
            TourScene(var cities) => new TourPanel(cities).Draw(film, () => OnMap(cities, now())),
            GanttScene(var bars) when Pictures.Has(problem) => Gantt(film, bars, now),
            _ => Values(film, now),
        };

    private static string StateOf(Term term, RoundLook round)
    {
        if (term is not Variable variable || !round.Freed.Contains(variable))
        {
            return "";
        }

        return round.After is null ? "freed" : "chosen";
    }

    private static (long From, long To) Time(Bar bar, Solution solution)
    {
        long start = bar.Start.Evaluate(solution.World);
        return (start, start + bar.Duration.Evaluate(solution.World));
    }

    private TourLook OnMap(Cities cities, RoundLook round)
    {
        Road[] before = TourPanel.Roads(cities, problem, next => round.Before[next]);
        Road[] after = TourPanel.Roads(cities, problem, Successor);
        return TourLook.Changing(before, after) with { Marked = [.. round.Freed.Select(next => next.Index)] };

        Value? Successor(Variable next) => StateOf(next, round) == "freed" ? (Value?)null : round.Shown[next];
    }

    private Markup Gantt(Film film, Bar[] bars, Func<RoundLook> now)
    {
        string[] lanes = [.. bars.Select(bar => bar.Lane).Distinct()];
        string[] labels = [.. bars.Select(bar => bar.Label).Distinct().Order(StringComparer.Ordinal)];
        var times = solutions.SelectMany(_ => bars, (solution, bar) => Time(bar, solution));
        var axis = new TimeAxis([.. times], lanes, 1.6 * TimeAxis.UsualWidth);
        Markup content = Join(Each(lanes, TimeAxis.RowName), Each(bars, Block));
        return axis.Frame("Gantt chart", lanes.Length * TimeAxis.Row, content);

        Markup Block(Bar bar)
        {
            int row = Array.IndexOf(lanes, bar.Lane);
            int colour = Array.IndexOf(labels, bar.Label);
            Markup block = TaskBlock.Draw(film, colour, bar.Label, () =>
                axis.Bar(Time(bar, now().Shown), row, inset: 2)
            );
            return film.Element("g", Empty, () => new Look(StateOf(bar.Start, now())), block);
        }
    }

    private Markup Values(Film film, Func<RoundLook> now)
    {
        var lines = problem.Variables.Take(MostValues).Chunk(12);
        Markup tables = Each(lines, line => Figure.Table(line, [line.Select(Cell)]));
        return Join(tables, Figure.Note(Figure.Cut(problem.Variables.Count, MostValues, "variable")));

        Markup Cell(Variable variable) => film.Text("span", $"""class="kept" """, () =>
            {
                string state = StateOf(variable, now());
                return new Look(state, state == "freed" ? "?" : $"{now().Shown[variable]}");
            });
    }
}
