using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// Tasks against time: a Gantt chart where the problem has lanes, and otherwise a panel for each resource.
/// </summary>
internal static class SchedulePanel
{
    private const int MostResources = 4;
    private const int MostTasks = 16;
    private const int MostBars = 400;
    private const double LongestSpan = 1e10;

    public static bool Suits(Problem problem)
    {
        if (problem.Scene is not null)
        {
            return problem.Scene is GanttScene { Bars.Length: > 0 and <= MostBars };
        }

        Cumulative[] resources = [.. problem.Constraints.OfType<Cumulative>()];
        return resources.Length is > 0 and <= MostResources && resources.All(IsSmall);
    }

    public static Markup Draw(Film film, Replay now)
    {
        var clock = new Clock(now);
        if (now.Problem.Scene is GanttScene gantt)
        {
            return Lanes(film, clock, gantt.Bars);
        }

        Cumulative[] resources = [.. now.Problem.Constraints.OfType<Cumulative>()];
        var tasks = resources.SelectMany(resource => resource.Tasks).ToList();
        var windows = tasks.ConvertAll(task => clock.Window(task.Start, task.Duration));
        var axis = new TimeAxis(windows, tasks.Select(task => ResourcePanel.Name(task.Start)), TimeAxis.UsualWidth);
        return Join(
            Each(resources, resource => new ResourcePanel(film, now, clock, axis, resource).Draw()),
            Figure.Note("An outline is where a task may run, and a bar is where it must.")
        );
    }

    private static bool IsSmall(Cumulative resource) =>
        resource.Tasks.Length is > 0 and <= MostTasks
        && resource.Terms.All(term => term.High - (double)term.Low < LongestSpan);

    private static Markup Lanes(Film film, Clock clock, Bar[] bars)
    {
        string[] lanes = [.. bars.Select(bar => bar.Lane).Distinct()];
        string[] labels = [.. bars.Select(bar => bar.Label).Distinct().Order(StringComparer.Ordinal)];
        var windows = bars.Select(bar => clock.Window(bar.Start, bar.Duration)).ToList();
        var axis = new TimeAxis(windows, lanes, 1.6 * TimeAxis.UsualWidth);
        Markup content = Join(Each(lanes, TimeAxis.RowName), Each(bars, Block));
        return axis.Frame("Gantt chart", lanes.Length * TimeAxis.Row, content);

        Markup Block(Bar bar)
        {
            int colour = Array.IndexOf(labels, bar.Label);
            int row = Array.IndexOf(lanes, bar.Lane);
            return TaskBlock.Draw(film, colour, bar.Label, () =>
                axis.Bar(clock.Sure(bar.Start, bar.Duration), row, inset: 2)
            );
        }
    }
}
