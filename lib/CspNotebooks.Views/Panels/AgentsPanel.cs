using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The propagators, each running, awake or asleep.</summary>
internal static class AgentsPanel
{
    private const int MostAgents = 12;

    public static Markup Draw(Film film, Replay now, IEnumerable<SearchEvent> events)
    {
        // Propagators that read the same share a row.
        var agents = events.Select(AgentOf).OfType<Propagator>().Distinct().GroupBy(agent => $"{agent}").ToArray();
        var rows = agents.Take(MostAgents).Select(same => new object[] { same.Key, State(film, now, [.. same]) });
        return Join(
            Figure.Table(["Propagator", "State"], rows, "list"),
            Figure.Note(Figure.Cut(agents.Length, MostAgents, "propagator"))
        );
    }

    private static Propagator? AgentOf(SearchEvent happened) =>
        (happened as Woken)?.Propagator ?? (happened as Ran)?.Propagator;

    private static Markup State(Film film, Replay now, Propagator[] same) =>
        film.Text("span", $"""class="agent" """, () => LookOf(now, same));

    private static Look LookOf(Replay now, Propagator[] same)
    {
        if (now.Main is Ran or Reasoning && same.Contains(now.Running))
        {
            return new Look("running", "▶ running");
        }

        Woken? waiting = now.Awake.Find(woken => same.Contains(woken.Propagator));
        return waiting is null ? new Look("", "○ asleep") : new Look("awake", $"● awake{Cause(waiting)}");
    }

    private static string Cause(Woken woken) =>
        woken switch
        {
            { By: null } => "",
            _ when woken.Change.HasFlag(Wake.Assignment) => $": {woken.By} has its value",
            _ when (woken.Change & Wake.Bounds) != 0 => $": a bound of {woken.By} moved",
            _ => $": {woken.By} lost a value",
        };
}
