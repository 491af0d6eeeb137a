using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>Lets the student go on by hand from any frame of a stepper of AC-3 or GAC.</summary>
internal static class TakeOver
{
    /// <summary>Whether the script revises as this run did: by AC-3 or GAC, and each arc to the end.</summary>
    public static bool Suits(Propagation run) =>
        run.StoppedBy is null
        && (run.Level == Inference.ArcConsistency || run.Level == Inference.GeneralizedArcConsistency);

    /// <summary>A revision that was stopped halfway has its event, but does not count.</summary>
    public static bool Suits(ConstraintNetwork network) =>
        network.Revisions == network.Events.OfType<ArcRevised>().Count();

    /// <summary>The stepper's network, with arcs to click or else with the reason why not.</summary>
    public static Markup Network(Film film, Replay now, List<List<SearchEvent>> steps)
    {
        SearchEvent[] events = [.. steps.SelectMany(step => step)];
        var panel = new NetworkPanel(film, now, events);
        return Obstacle(now.Problem, events) is { } reason
            ? Join(panel.Draw(), Figure.Note($"You cannot pick the arcs here: {reason}."))
            : panel.Draw(WaitingArcs.Draw(now.Problem, steps));
    }

    private static string? Obstacle(Problem problem, SearchEvent[] events)
    {
        if (events[0] is Failed)
        {
            return "the problem fails before any arc is tested";
        }

        ConstraintArc[] arcs = NetworkPanel.ArcsIn(events);
        var beforeAnyAssignment = events.TakeWhile(happened => happened is not Assigned);
        if (NetworkPanel.ArcsIn(beforeAnyAssignment).Length < arcs.Length)
        {
            return "some of them come only with an assignment";
        }

        // To draw a run must not call the student's code again: it may be slow, or count its calls.
        if (problem.Requirements.Any(constraint => constraint.RunsUserCode))
        {
            return "a constraint is given by a function, which only Show.PickArcs turns into a table";
        }

        return WaitingArcs.Excess(problem, arcs.Select(arc => arc.Constraint).Distinct());
    }
}
