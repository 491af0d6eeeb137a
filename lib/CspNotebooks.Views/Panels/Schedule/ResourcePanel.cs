using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// A resource's tasks against time: a task's window as an outline, and the part that is sure to run as a bar; below,
/// the resource's profile.
/// </summary>
internal sealed class ResourcePanel(Film film, Replay now, Clock clock, TimeAxis axis, Cumulative resource)
{
    private const int ProfileHeight = 110;

    private static readonly Look Hidden = new("hidden", "M0 0");

    private IEnumerable<int> Tasks => Enumerable.Range(0, resource.Tasks.Length);

    private bool HasProfile => resource.Limit.High > 1;

    private double Floor => (resource.Tasks.Length * TimeAxis.Row) + (HasProfile ? ProfileHeight + 16 : 0);

    /// <summary>What this resource's propagator has just seen, if it is the one that runs.</summary>
    private SearchEvent? Reason => now.Running?.Constraint == resource ? now.Main : null;

    public static string Name(Term start) => Prose.Shorten($"{start}", 12);

    public Markup Draw()
    {
        Markup band = film.Element("path", $"""class="band" """, Band, animates: "d");
        return axis.Frame("Tasks against time", Floor, Join(band, Each(Tasks, Row), HasProfile ? Profile() : Empty));
    }

    private Term Start(int task) => resource.Tasks[task].Start;

    private (long From, long To) Sure(int task) => clock.Sure(Start(task), resource.Tasks[task].Duration);

    private long Need(int task) => clock.Range(resource.Tasks[task].Need).Low;

    private Markup Row(int task) =>
        Join(
            TimeAxis.RowName(Name(Start(task)), task),
            film.Element("path", $"""class="window" """, () => Window(task), animates: "d"),
            TaskBlock.Draw(film, task, "", () => axis.Bar(Sure(task), task, inset: 4))
        );

    private Look Window(int task)
    {
        var window = clock.Window(Start(task), resource.Tasks[task].Duration);
        return window.From <= window.To ? new Look(Role(Start(task)), axis.OnRow(window, task, inset: 3).Path) : Hidden;
    }

    private string Role(Term start) =>
        Reason switch
        {
            EdgeFound edge when start.Equals(edge.Task) => "pushed",
            EdgeFound edge when edge.Set.Contains(start) => "blocking",
            CompulsoryPart part when start.Equals(part.Pushed) => "pushed",
            CompulsoryPart part when part.Starts.Contains(start) => "blocking",
            _ => "",
        };

    /// <summary>The stretch of time that the reason is about.</summary>
    private Look Band() =>
        Reason switch
        {
            EdgeFound edge => new Look("", axis.Between(edge.From, edge.To, 0, Floor).Path),
            CompulsoryPart part => new Look("", axis.Between(part.From, part.To, 0, Floor).Path),
            _ => Hidden,
        };

    private Markup Profile()
    {
        double ceiling = Floor - ProfileHeight;
        return Join(
            Each(Tasks, task => TaskBlock.Draw(film, task, Name(Start(task)), () => Stacked(task))),
            $"""<path class="limit" d="M{axis.Left} {ceiling}h{TimeAxis.UsualWidth}"/>""",
            $"""<text class="lane" x="2" y="{ceiling}">≤ {resource.Limit.High}</text>"""
        );
    }

    /// <summary>In each stretch between two changes, a task sits on the earlier tasks that run then.</summary>
    private Piece[] Stacked(int own)
    {
        double unit = ProfileHeight / (double)resource.Limit.High;
        int[] pile = [.. Tasks.Take(own + 1)];
        var (start, end) = Sure(own);
        var changes = pile.SelectMany(task => new[] { Sure(task).From, Sure(task).To });
        long[] times = [.. changes.Where(time => start <= time && time <= end).Distinct().Order()];
        return [.. times.Zip(times.Skip(1), Stretch)];

        Piece Stretch(long from, long to)
        {
            long load = pile.Where(task => Sure(task).From <= from && from < Sure(task).To).Sum(Need);
            return axis.Between(from, to, Floor - (unit * load), unit * Need(own));
        }
    }
}
