using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// The network in which the student picks the next arc: on its own, or in a stepper. pick-arcs.js does the revising.
/// </summary>
internal static class ArcPicker
{
    /// <summary>AC-3 if no constraint has more than two variables, and otherwise GAC.</summary>
    public static View Of(Problem problem, IEnumerable<(string Variable, Value Value)> assignments)
    {
        var given = Inference.None.Propagate(problem, assignments).Assignments;
        Problem narrowed = problem.WithDomains(x => Narrowed(x, given));
        if (Excess(narrowed, narrowed.Requirements) is { } excess)
        {
            throw Refusal(problem, excess);
        }

        bool isBinary = narrowed.Requirements.All(constraint => constraint.Scope.Count <= 2);
        Inference level = isBinary ? Inference.ArcConsistency : Inference.GeneralizedArcConsistency;
        Propagation run = level.Propagate(narrowed, [], Budget.Unlimited);
        ConstraintArc[] arcs = NetworkPanel.ArcsIn(run.Events);
        if (arcs.Length is 0 or > NetworkPanel.MostArcs)
        {
            string tooMany = $"it has {arcs.Length} arcs, and the limit is {NetworkPanel.MostArcs}";
            throw Refusal(problem, arcs is [] ? "there is no arc to pick" : tooMany);
        }

        string with = given is [] ? "" : $" with {Prose.List(given.Select(step => $"{step.Variable} = {step.Value}"))}";
        string title = $"{problem.Name}{with}: pick the next arc";
        string start = $"The {ArcWords.Holder(arcs)} starts with {Prose.Count(arcs.Length, "arc")}";
        int revisions = run.Events.OfType<ArcRevised>().Count();
        string algorithm = $"{(isBinary ? "AC-3" : "GAC")}, oldest arc first, takes {Prose.Count(revisions, "revision")}";
        Markup queue = Queue(narrowed, run.Events, moves: [], Picker.StillNote);
        return new View(Draw, () => Figure.Lines(title, $"{start}: {Prose.Commas(arcs.Select(ArcWords.Name))}.", algorithm));

        Markup Draw()
        {
            var now = new Replay(narrowed);
            now.Play([.. run.Events.TakeWhile(happened => happened is not ArcRevised)]);
            now.Play([]);
            Markup body = Join(
                Figure.Heading(title, algorithm),
                Picker.Sentence($"{start}. Pick any of them, in the list or in the drawing."),
                Film.Still(film => new NetworkPanel(film, now, run.Events).Draw(queue))
            );
            return $"""<div class="picker" tabindex="-1" role="group" aria-label="Pick the next arc">{body}</div>""";
        }
    }

    /// <summary>Whether the script revises as this run did: by AC-3 or GAC, and each arc to the end.</summary>
    public static bool Follows(Propagation run) =>
        run.StoppedBy is null
        && (run.Level == Inference.ArcConsistency || run.Level == Inference.GeneralizedArcConsistency);

    /// <summary>A revision that was stopped halfway has its event, but does not count.</summary>
    public static bool Follows(ConstraintNetwork network) =>
        network.Revisions == network.Events.OfType<ArcRevised>().Count();

    /// <summary>The network of a stepper of AC-3 or GAC, in which the student can take over at any frame.</summary>
    public static Markup InStepper(Film film, Replay now, List<List<SearchEvent>> steps)
    {
        SearchEvent[] events = [.. steps.SelectMany(step => step)];
        var panel = new NetworkPanel(film, now, events);
        if (Obstacle(now.Problem, events) is { } reason)
        {
            return Join(panel.Draw(), Figure.Note($"You cannot pick the arcs here: {reason}."));
        }

        ConstraintArc[] arcs = NetworkPanel.ArcsIn(events);
        return panel.Draw(Queue(now.Problem, events, steps.Select(Move), Empty));

        object? Move(List<SearchEvent> step) =>
            step[0] switch
            {
                ArcRevised(var arc) => Array.IndexOf(arcs, arc),
                Assigned => "assign",
                _ => null,
            };
    }

    private static Domain Narrowed(Variable x, (Variable Variable, Value Value)[] given)
    {
        int at = Array.FindIndex(given, step => step.Variable.Equals(x));
        if (at < 0)
        {
            return x.Domain;
        }

        int code = x.CodeOf(given[at].Value);
        return new Domain(x.Domain.Kind, [new(code, code)], x.Domain.Symbols) { StandsFor = x.Domain.StandsFor };
    }

    private static ModelException Refusal(Problem problem, string reason) =>
        Picker.Refusal(nameof(Show.PickArcs), problem, reason, "a ConstraintNetwork");

    private static string? Excess(Problem problem, IEnumerable<Constraint> constraints) =>
        ProblemTables.Excess(problem, constraints, NetworkPanel.MostVariables, NetworkPanel.MostValues);

    /// <summary>Why the script could not go on from the frames of a run, or null.</summary>
    private static string? Obstacle(Problem problem, SearchEvent[] events)
    {
        ConstraintArc[] arcs = NetworkPanel.ArcsIn(events);
        var beforeAnyAssignment = events.TakeWhile(happened => happened is not Assigned);
        if (events[0] is Failed)
        {
            return "the problem fails before any arc is tested";
        }

        if (NetworkPanel.ArcsIn(beforeAnyAssignment).Length < arcs.Length)
        {
            return "some of them come only with an assignment";
        }

        // To draw a run must not call the student's code again: it may be slow, or count its calls.
        if (problem.Requirements.Any(constraint => constraint.RunsUserCode))
        {
            return "a constraint is given by a function, which only Show.PickArcs turns into a table";
        }

        return Excess(problem, arcs.Select(arc => arc.Constraint).Distinct());
    }

    /// <summary>The list of arcs to click, with all that the script has to know.</summary>
    /// <param name="problem">The problem of the run.</param>
    /// <param name="events">The algorithm's own run.</param>
    /// <param name="moves">What each frame does: revise an arc, make the next assignment, or neither.</param>
    /// <param name="note">What to say where no script runs.</param>
    private static Markup Queue(Problem problem, IReadOnlyList<SearchEvent> events, IEnumerable<object?> moves, Markup note)
    {
        ConstraintArc[] arcs = NetworkPanel.ArcsIn(events);
        List<Constraint> constraints = [.. arcs.Select(arc => arc.Constraint).Distinct()];
        var byUnaryConstraints = events.TakeWhile(happened => happened is not ArcQueued).OfType<Pruned>();
        string holder = ArcWords.Holder(arcs);
        var plan = new
        {
            holder,
            arcs = arcs.Select(Describe),
            gone = byUnaryConstraints.Select(Loss),
            assignments = events.OfType<Assigned>().Select(step => ProblemTables.Positions(step.Variable, step.Value)),
            moves,
            coversAll = arcs[0].To is null || problem.Requirements.All(constraint => constraint.Scope.Count <= 2),
        };
        Markup live = Join(
            $"<p>{Picker.Buttons}</p>",
            $"""<ol class="queue" tabindex="-1" aria-label="The {holder}"></ol>""",
            $"""<p class="note tally">Click an arc to revise it yourself, or use arrow keys and Enter.</p>"""
        );
        Markup data = $"""data-problem="{ProblemTables.Write(problem, constraints)}" data-plan="{Json.Of(plan)}" """;
        return $"""<div data-pick="arcs" {data}><div class="when-live">{live}</div>{note}</div>""";

        object[] Describe(ConstraintArc arc) => [arc.Variable.Index, constraints.IndexOf(arc.Constraint), ArcWords.Name(arc)];

        static object[] Loss(Pruned lost) =>
            [.. ProblemTables.Positions(lost.Variable, lost.Value), Narrator.Why(new Removal(lost, false, 0))];
    }
}
