using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A run, one step at a time.</summary>
internal static class StepperView
{
    private const int MostSteps = 10_000;
    private const int MostLines = 60;

    private static readonly Markup Buttons = Join(
        Button("first", "First step", "M3 2v12M13 2 6 8l7 6"),
        Button("back", "Back", "M11 2 4 8l7 6"),
        Button("play", "Play or pause", "M4 2v12l10-6z"),
        Button("forward", "Forward", "m5 2 7 6-7 6"),
        Button("last", "Last step", "M13 2v12M3 2l7 6-7 6")
    );

    /// <summary>Sets up what a stepper shows, before any step is played.</summary>
    private delegate Markup Panels(Film film, Replay now, List<List<SearchEvent>> steps);

    public static View Of(SearchTrace trace)
    {
        Result result = trace.Result;
        var caption = new Caption(result.Algorithm, ResultView.Summary(result), ResultView.Stopped(result.StoppedBy));
        Eliminated[] eliminations = [.. trace.Events.OfType<Eliminated>()];
        Panels panels = eliminations is [] ? Search : (film, now, _) => EliminationView.Panels(film, now, eliminations);
        return Of(trace.Problem, trace.Events, caption with { Code = MarkedCode.Of(trace) }, panels);
    }

    public static View Of(Propagation propagation)
    {
        string? stopped = ResultView.Stopped(propagation.StoppedBy);
        var caption = new Caption(PropagationView.Title(propagation), PropagationView.Outcome(propagation), stopped);
        bool pairs = propagation.Level == Inference.PathConsistency;
        caption = caption with { Code = MarkedCode.Of(propagation.Level), TakesArcs = TakeOver.Suits(propagation) };
        return Propagating(propagation.Problem, propagation.Events, caption, pairs);
    }

    public static View Of(ConstraintNetwork network)
    {
        string state = network.Failed ? "fails" : $"{Prose.Count(network.ToDo.Count, "arc")} to do";
        string outcome = $"{Prose.Count(network.Revisions, "revision")}, {state}; {Prose.Shorten($"{network}", 200)}";
        var caption = new Caption("GAC", outcome, null, MarkedCode.Of(Inference.GeneralizedArcConsistency));
        caption = caption with { TakesArcs = TakeOver.Suits(network) };
        return Propagating(network.Problem, [.. network.Events], caption, pairs: false);
    }

    public static View Tree(SearchTrace trace)
    {
        var steps = Steps.Of(trace.Events);
        var tree = new SearchTree(steps.Take(MostSteps));
        string algorithm = trace.Result.Algorithm;
        string leaves = tree.Leaves == 1 ? "1 leaf" : $"{tree.Leaves} leaves";
        string summary = $"{Prose.Count(tree.Tried, "node")}, {leaves}, {Prose.Count(tree.Solutions, "solution")}";
        string? cut = Figure.Cut(steps.Count, MostSteps, "step");
        string note = Figure.Lines(cut, ResultView.Stopped(trace.Result.StoppedBy));
        Markup heading = Figure.Heading($"{trace.Problem.Name}: {algorithm}", summary);
        return new View(
            () => Join(heading, new TreePanel(tree).Draw(), Figure.Note(note)),
            () => Figure.Lines($"{algorithm}: {summary}", tree.Outline(MostLines), note)
        );
    }

    /// <summary>The sentence of each step.</summary>
    public static IEnumerable<string> Sentences(Problem problem, IEnumerable<SearchEvent> events)
    {
        var now = new Replay(problem);
        foreach (List<SearchEvent> step in Steps.Of(events))
        {
            now.Play(step);
            yield return Narrator.Tell(now);
        }
    }

    /// <summary>The line that says what the present step did.</summary>
    public static Markup Sentence(Film film, Func<Look> look) =>
        film.Text("p", $"""class="sentence" aria-live="polite" """, look);

    /// <summary>The frame of every stepper: the buttons, the slider and the sentence.</summary>
    public static Markup Frame(Film film, Markup heading, Markup sentence, Markup content)
    {
        Markup slider = $"""<input type="range" min="0" max="{film.Frames - 1}" value="0" aria-label="Step">""";
        Markup controls = $"""<div class="controls">{Buttons}{slider}<span class="position soft"></span></div>""";
        Markup body = Join(heading, controls, sentence, content);
        Markup role = $"tabindex=\"0\" role=\"group\" aria-label=\"Stepper\"";
        return $"""<div data-start="stepper" class="stepper" data-frames="{film.Frames}" {role}>{body}</div>""";
    }

    private static Markup Button(string action, string label, string path)
    {
        Markup icon = $"""<svg viewBox="0 0 16 16"><path d="{path}"/></svg>""";
        return $"""<button type="button" data-go="{action}" title="{label}" aria-label="{label}">{icon}</button>""";
    }

    private static View Propagating(Problem problem, IReadOnlyList<SearchEvent> events, Caption caption, bool pairs)
    {
        if (events.Any(happened => happened is Ran))
        {
            return Of(problem, events, caption, WithAgents);
        }

        if (NetworkPanel.Suits(problem, events))
        {
            return Of(problem, events, caption, caption.TakesArcs ? TakeOver.Network : Network);
        }

        return Of(problem, [.. Steps.WithoutArcs(events)], caption with { Code = null }, WithPairs);

        Markup Network(Film film, Replay now, List<List<SearchEvent>> _) => new NetworkPanel(film, now, events).Draw();

        Markup WithAgents(Film film, Replay now, List<List<SearchEvent>> steps)
        {
            Markup agents = AgentsPanel.Draw(film, now, events);
            Markup[] workings = [.. ValueGraphPanel.Draw(film, now), .. LinkedListPanel.Draw(film, now, events)];
            return Figure.Row([.. workings, .. Domains(film, now, steps), agents]);
        }

        Markup WithPairs(Film film, Replay now, List<List<SearchEvent>> steps)
        {
            Markup matrices = pairs && PairsPanel.Suits(problem) ? new PairsPanel(film, now).Draw() : Empty;
            return Join(Figure.Row(Domains(film, now, steps)), matrices);
        }
    }

    private static View Of(Problem problem, IReadOnlyList<SearchEvent> events, Caption caption, Panels panels)
    {
        var all = Steps.Of(events);
        return new View(Draw, Tell);

        Markup Draw()
        {
            var film = new Film();
            var now = new Replay(problem);
            var steps = all.Take(MostSteps).ToList();
            Markup content = panels(film, now, steps);
            content = caption.Code?.Draw(film, now, content) ?? content;
            Markup sentence = Sentence(film, () => new Look(Mood(now), Narrator.Tell(now)));
            film.Shoot();
            foreach (List<SearchEvent> step in steps)
            {
                now.Play(step);
                film.Shoot();
            }

            Markup heading = Figure.Heading($"{problem.Name}: {caption.Title}", caption.Outcome);
            string note = Figure.Lines(Figure.Cut(all.Count, MostSteps, "step"), caption.Stopped);
            return Frame(film, heading, sentence, Join(content, Figure.Note(note)));
        }

        string Tell()
        {
            var numbered = Sentences(problem, events).Take(MostLines).Select((line, i) => $"{i + 1}. {line}");
            string? cut = Figure.Cut(all.Count, MostLines, "step");
            return Figure.Lines([$"{caption.Title}: {caption.Outcome}", .. numbered, cut, caption.Stopped]);
        }
    }

    private static string Mood(Replay now) =>
        now.Main switch
        {
            Failed => "failed",
            SolutionFound => "solved",
            _ => "",
        };

    private static Markup Search(Film film, Replay now, List<List<SearchEvent>> steps)
    {
        bool learns = steps.Exists(step => step.OfType<Learnt>().Any());
        return Join(
            Figure.Row([.. Domains(film, now, steps), new TreePanel(new SearchTree(steps)).Draw()]),
            film.Text("p", $"""class="note" """, () => new Look("", Tally(now))),
            learns ? film.Text("p", $"""class="lines" """, () => new Look("", LatestNoGoods(now))) : Empty
        );
    }

    private static string Tally(Replay now)
    {
        string nodes = Prose.Count(now.Nodes, "node");
        return $"So far: {nodes}, {Prose.Count(now.Failures, "failure")}, {Prose.Count(now.Solutions, "solution")}.";
    }

    private static string LatestNoGoods(Replay now)
    {
        var latest = now.NoGoods.TakeLast(4).Select(noGood => $"{noGood}");
        return Figure.Lines([$"{Prose.Count(now.NoGoods.Count, "no-good")} learnt", .. latest]);
    }

    /// <summary>The problem's picture, and the domain table wherever that adds something.</summary>
    private static Markup?[] Domains(Film film, Replay now, List<List<SearchEvent>> steps)
    {
        var events = steps.SelectMany(step => step).ToList();
        bool prunes = events.Exists(happened => happened is Pruned or Narrowed or Split);
        bool blames = events.Exists(happened => happened is Blamed or Jumped);
        Markup? picture = Pictures.Draw(film, now, prunes);
        bool needsTable = picture is null || ((prunes || blames) && !Pictures.ShowsDomains(now.Problem));
        return [picture, needsTable ? DomainTable.Draw(film, now, conflictSets: blames) : null];
    }

    private sealed record Caption(string Title, string Outcome, string? Stopped, MarkedCode? Code = null)
    {
        /// <summary>Whether the student may take over, by picking an arc.</summary>
        public bool TakesArcs { get; init; }
    }
}
