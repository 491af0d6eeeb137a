using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The domains that propagation leaves, for one level or for several side by side.</summary>
internal static class PropagationView
{
    private const int MostSentences = 200;

    public static View Of(Propagation propagation) => new(() => Draw(propagation), () => Text(propagation));

    public static View Of(LevelComparison comparison)
    {
        var levels = comparison.Levels;
        return new View(Draw, () => string.Join("\n\n", levels.Select(Text)));

        Markup Draw() =>
            Join(
                Figure.Heading(levels[0].Problem.Name, After(levels[0])),
                Figure.Row(levels.Select(Column)),
                Figure.Note(Legend(levels))
            );
    }

    public static string Title(Propagation propagation) => $"{LevelName(propagation)} {After(propagation)}".TrimEnd();

    public static string Outcome(Propagation propagation)
    {
        string verdict = propagation switch
        {
            { Failed: true } => "fails",
            { StoppedBy: null } => "no failure",
            _ => "stopped",
        };
        var unassigned = propagation.Problem.Variables.Except(propagation.Assignments.Select(step => step.Variable));
        long removed = unassigned.Sum(variable => variable.Domain.Size - propagation[variable].Size);
        string gone = propagation.Assignments is [] ? "gone" : "gone from unassigned variables";
        return $"{verdict}, {Prose.Count(removed, "value")} {gone}, {Checks(propagation)}";
    }

    /// <summary>The level is arc consistency; MAC is the search that maintains it.</summary>
    private static string LevelName(Propagation propagation) =>
        propagation.Level == Inference.ArcConsistency ? "arc consistency" : propagation.Level.Name;

    private static string Checks(Propagation propagation) => Prose.Count(propagation.Statistics.Checks, "check");

    private static string? Legend(params IEnumerable<Propagation> shown)
    {
        Pruned[] losses = [.. shown.SelectMany(one => one.Events).OfType<Pruned>()];
        if (Array.Exists(losses, pruned => pruned.Against is not null))
        {
            return "Under a struck value stands the variable that ruled it out, "
                + "in brackets if that one is still unassigned.";
        }

        return losses is [] ? null : "Hover over a struck value to see its cause.";
    }

    public static string After(Propagation propagation)
    {
        var assignments = propagation.Assignments.Select(step => $"{step.Variable} = {step.Value}");
        return propagation.Assignments is [] ? "" : $"after {Prose.List(assignments)}";
    }

    private static string Text(Propagation propagation)
    {
        var variables = propagation.Problem.Variables;
        return Figure.Lines([
            $"{Title(propagation)}: {Outcome(propagation)}",
            .. variables.Take(MostSentences).Select(variable => $"{variable} ∈ {propagation[variable]}"),
            Figure.Cut(variables.Count, MostSentences, "variable"),
            ResultView.Stopped(propagation.StoppedBy),
        ]);
    }

    private static Markup Draw(Propagation propagation)
    {
        var end = Replay.After(propagation.Problem, propagation.Events);
        Markup? table = Pictures.ShowsDomains(propagation.Problem) ? null : Table(propagation, end);
        return Join(
            Figure.Heading($"{propagation.Problem.Name}: {Title(propagation)}", Outcome(propagation)),
            Figure.Row(Pictures.Still(end, prunes: true), table),
            Figure.Note(table is null ? null : Legend(propagation)),
            Figure.Note(ResultView.Stopped(propagation.StoppedBy)),
            Story(propagation)
        );
    }

    private static Markup Story(Propagation propagation)
    {
        var all = StepperView.Sentences(propagation.Problem, Steps.WithoutArcs(propagation.Events));
        string[] sentences = [.. all.Take(MostSentences + 1)];
        Markup items = Each(sentences.Take(MostSentences), sentence => $"<li>{sentence}</li>");
        string? cut = sentences.Length > MostSentences ? $"The first {MostSentences} steps are shown." : null;
        Markup story = $"<details><summary>Step by step</summary><ol>{items}</ol>{Figure.Note(cut)}</details>";
        return When(sentences.Length > 0, story);
    }

    private static Markup Column(Propagation propagation)
    {
        var end = Replay.After(propagation.Problem, propagation.Events);
        Markup? picture = Pictures.ShowsDomains(propagation.Problem) ? Pictures.Still(end, prunes: true) : null;
        Markup fails = When(propagation.Failed, $"""<span class="bad">✗ fails</span>, """);
        return Join(
            $"""<p><b>{LevelName(propagation)}</b><br>{fails}<span class="soft">{Checks(propagation)}</span></p>""",
            picture ?? Table(propagation, end),
            Figure.Note(ResultView.Stopped(propagation.StoppedBy))
        );
    }

    private static Markup Table(Propagation propagation, Replay end) =>
        Film.Still(film => DomainTable.Draw(film, end, variable => propagation[variable]));
}
