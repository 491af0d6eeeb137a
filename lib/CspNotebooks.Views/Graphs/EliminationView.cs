using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>Variable elimination: the graph with its fill edges, and the tables of each step.</summary>
internal static class EliminationView
{
    private const int MostSteps = EliminationGraph.MostVariables;
    private const int MostRows = 16;
    private const int MostTables = 6;

    public static View Of(EliminationPlan plan)
    {
        string[] sentences =
        [
            .. plan.Steps.Take(MostSteps).Select(step => $"Eliminate {step.Variable}: {Effect(step)}"),
        ];
        string? cut = Figure.Cut(plan.Steps.Count, MostSteps, "step");
        return new View(Draw, () => Figure.Lines([$"{plan}", .. sentences, cut]));

        Markup Draw()
        {
            var film = new Film();
            var graph = new EliminationGraph(
                plan.Problem,
                [.. plan.Steps.Select(step => (step.Variable, step.Neighbours))]
            );
            Markup? drawing = graph.Draw(film, done: () => film.Frames, isEliminating: () => film.Frames > 0);

            string[] captions = [Narrator.Start, .. sentences];
            Markup caption = StepperView.Sentence(film, () => new Look("", captions[film.Frames]));
            while (film.Frames < captions.Length)
            {
                film.Shoot();
            }

            Markup heading = Figure.Heading(plan.Problem.Name, $"{plan}");
            return StepperView.Frame(film, heading, caption, Join(drawing, Figure.Note(cut)));
        }
    }

    /// <summary>
    /// The panels of a stepper. While solutions are built, it shows the join that each value is read from.
    /// </summary>
    public static Markup Panels(Film film, Replay now, Eliminated[] steps)
    {
        var graph = new EliminationGraph(now.Problem, [.. steps.Select(step => (step.Variable, step.Projected.Scope))]);
        Markup? drawing = graph.Draw(film, done: () => now.Eliminations.Count, () => now.Main is Eliminated);
        return Join(Figure.Row(drawing, DomainTable.Draw(film, now)), Each(steps.Take(MostSteps), Panel));

        Markup Panel(Eliminated step) =>
            film.Element("div", Empty, () => new Look(step.Variable.Equals(InFocus()) ? "" : "hidden"), Tables(step));

        Variable? InFocus() => now.Latest?.Variable ?? now.Eliminations.LastOrDefault()?.Variable;
    }

    private static string Effect(EliminationStep step)
    {
        if (step.Neighbours is [])
        {
            return "it has no neighbour left.";
        }

        string fill = Prose.List(step.FillEdges.Select(edge => $"{edge.Item1}–{edge.Item2}"));
        string edges = step.FillEdges is [] ? "and no edge is new" : $"which adds {fill}";
        return $"the new table is on {Prose.List(step.Neighbours)}, {edges}.";
    }

    /// <summary>A step as an equation: the tables, their join or sum, and that without the variable.</summary>
    private static Markup Tables(Eliminated step)
    {
        bool priced = step.Joined.Costs is not null;
        string combine = priced ? "+" : "⋈";
        List<Markup> parts = [];
        foreach (Relation table in step.Tables.Take(MostTables))
        {
            if (parts.Count > 0)
            {
                parts.Add(Sign(combine));
            }

            parts.Add(Table(table, table.Name));
        }

        if (step.Tables.Count > MostTables)
        {
            parts.Add(Sign($"{combine} …"));
        }

        if (step.Tables.Count > 1)
        {
            parts.AddRange(Sign("="), Table(step.Joined, priced ? "sum" : "join"));
        }

        if (step.Projected.Scope.Count > 0 || priced)
        {
            string title = priced ? $"min over {step.Variable}" : $"without {step.Variable}";
            parts.AddRange(Sign("→"), Table(step.Projected, title));
        }

        return Figure.Row(parts);
    }

    private static Markup Sign(string sign) => $"""<p class="sign">{sign}</p>""";

    private static Markup Table(Relation table, string title)
    {
        Markup rows = Figure.Table(RelationView.Header(table), RelationView.Rows(table).Take(MostRows));
        string? more = table.Count > MostRows ? $"{Prose.Number(table.Count - MostRows)} more rows" : null;
        return $"<p><b>{Prose.Shorten(title, 24)}</b></p>{rows}{Figure.Note(more)}";
    }
}
