using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// The view in which the student picks every arc: of AC-3 if no constraint has more than two variables, and otherwise
/// of GAC.
/// </summary>
internal static class ArcPicker
{
    public static View Of(Problem problem, IEnumerable<(string Variable, Value Value)> assignments)
    {
        // Propagating checks the names and the values.
        var given = Inference.None.Propagate(problem, assignments).Assignments;
        Propagation run = OldestFirst(problem.WithDomains(x => Narrowed(x, given)));
        ConstraintArc[] arcs = NetworkPanel.ArcsIn(run.Events);
        string[] premises = [.. given.Select(step => $"{step.Variable} = {step.Value}")];
        Markup list = WaitingArcs.Draw(run, premises);

        string with = premises is [] ? "" : $" with {Prose.List(premises)}";
        string title = $"{problem.Name}{with}: pick the next arc";
        string algorithm = run.Level == Inference.ArcConsistency ? "AC-3" : "GAC";
        string revisions = Prose.Count(run.Events.OfType<ArcRevised>().Count(), "revision");
        string toBeat = $"{algorithm}, oldest arc first, takes {revisions}";
        string start = $"The {ArcWords.Holder(arcs)} starts with {Prose.Count(arcs.Length, "arc")}";
        return new View(Draw, Tell);

        Markup Draw()
        {
            var now = new Replay(run.Problem);
            now.Play([.. run.Events.TakeWhile(happened => happened is not ArcRevised)]);
            string unary = now.Step[0] is Pruned ? "Node consistency has removed the struck values. " : "";

            // A step of nothing, so that no value is drawn as just removed.
            now.Play([]);
            Markup body = Join(
                Figure.Heading(title, toBeat),
                Picker.Sentence($"{unary}{start}. Pick any of them, in the list or in the drawing."),
                Film.Still(film => new NetworkPanel(film, now, run.Events).Draw(list))
            );
            return $"""<div class="picker" tabindex="-1" role="group" aria-label="Pick the next arc">{body}</div>""";
        }

        string Tell() => Figure.Lines(title, $"{start}: {Prose.Commas(arcs.Select(ArcWords.Name))}.", toBeat);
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

    /// <summary>The algorithm's own run, unless there is nothing to draw, or too much.</summary>
    private static Propagation OldestFirst(Problem problem)
    {
        if (WaitingArcs.Excess(problem, problem.Requirements) is { } excess)
        {
            throw Refusal(excess);
        }

        bool isBinary = WaitingArcs.IsBinary(problem);
        Inference level = isBinary ? Inference.ArcConsistency : Inference.GeneralizedArcConsistency;
        Propagation run = level.Propagate(problem, [], Budget.Unlimited);
        int arcs = NetworkPanel.ArcsIn(run.Events).Length;
        return arcs switch
        {
            _ when run.StoppedBy is { } reason => throw new SearchStoppedException(reason),
            0 => throw Refusal(run.Failed ? "it fails before any arc is tested" : "there is no arc to pick"),
            > NetworkPanel.MostArcs => throw Refusal($"it has {arcs} arcs, and the limit is {NetworkPanel.MostArcs}"),
            _ => run,
        };

        ModelException Refusal(string reason) =>
            Picker.Refusal(nameof(Show.PickArcs), problem, reason, "a level's Propagate");
    }
}
