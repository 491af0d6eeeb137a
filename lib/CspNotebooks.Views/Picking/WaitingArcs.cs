using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The list that pick-arcs.js fills with arcs to click, and all that it must know to revise them.</summary>
internal static class WaitingArcs
{
    public static bool IsBinary(Problem problem) => problem.Requirements.All(constraint => constraint.Scope.Count <= 2);

    /// <summary>Why a network is too large to revise in the page, or null.</summary>
    public static string? Excess(Problem problem, IEnumerable<Constraint> constraints) =>
        ProblemTables.Excess(problem, constraints, NetworkPanel.MostVariables, NetworkPanel.MostValues);

    /// <summary>For the start of a run, whose domains some premises such as "WA = red" have narrowed.</summary>
    public static Markup Draw(Propagation run, string[] premises) =>
        Draw(run.Problem, run.Events, moves: [], premises, Picker.StillNote);

    /// <summary>For a stepper. The script reaches a frame by making the moves of the steps up to it.</summary>
    public static Markup Draw(Problem problem, List<List<SearchEvent>> steps)
    {
        SearchEvent[] events = [.. steps.SelectMany(step => step)];
        ConstraintArc[] arcs = NetworkPanel.ArcsIn(events);
        return Draw(problem, events, steps.Select(Move), premises: [], note: Empty);

        object? Move(List<SearchEvent> step) =>
            step[0] switch
            {
                ArcRevised(var arc) => Array.IndexOf(arcs, arc),
                Assigned => "assign",
                _ => null,
            };
    }

    private static Markup Draw(
        Problem problem,
        IReadOnlyList<SearchEvent> events,
        IEnumerable<object?> moves,
        string[] premises,
        Markup note
    )
    {
        ConstraintArc[] arcs = NetworkPanel.ArcsIn(events);
        List<Constraint> constraints = [.. arcs.Select(arc => arc.Constraint).Distinct()];
        var byNodeConsistency = events.TakeWhile(happened => happened is not ArcQueued).OfType<Pruned>();
        var plan = new
        {
            holder = ArcWords.Holder(arcs),
            arcs = arcs.Select(Describe),
            gone = byNodeConsistency.Select(Loss),
            assignments = events.OfType<Assigned>().Select(step => ProblemTables.Positions(step.Variable, step.Value)),
            moves,
            premises,
            coversAll = arcs[0].To is null || IsBinary(problem),
        };
        Markup live = Join(
            $"<p>{Picker.Buttons}</p>",
            $"""<ol class="queue" tabindex="-1" aria-label="The {plan.holder}"></ol>""",
            $"""<p class="note tally">Click an arc to revise it yourself, or use arrow keys and Enter.</p>"""
        );
        Markup data = $"""data-problem="{ProblemTables.Write(problem, constraints)}" data-plan="{Json.Of(plan)}" """;
        return $"""<div data-pick="arcs" {data}><div class="when-live">{live}</div>{note}</div>""";

        object[] Describe(ConstraintArc arc) =>
            [arc.Variable.Index, constraints.IndexOf(arc.Constraint), ArcWords.Name(arc)];
    }

    private static object[] Loss(Pruned lost)
    {
        string why = Narrator.Why(new Removal(lost, ByAssignment: false, Step: 0));
        return [.. ProblemTables.Positions(lost.Variable, lost.Value), why];
    }
}
