using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// The view in which the student assigns values, and sees what each level of look-ahead prunes. It is drawn as the
/// library's levels leave it after the given assignments; from there on, pick-values.js paints it.
/// </summary>
internal static class ValuePicker
{
    private const int MostVariables = 40;
    private const int MostValues = 20;
    private const int WidestColumn = 14;

    private static readonly Markup Legend = Raw(
        """
        <p class="note">A value that is gone bears the weakest level that removes it: FC is forward checking, PLA and
        FLA are partial and full look-ahead, and MAC maintains arc consistency. A level stops at the first empty domain.
        <span class="when-live">In the table, a domain is bold where it is smaller than in the column before.
        With the keyboard: arrow keys move, Enter assigns, Backspace undoes.</span></p>
        """.ReplaceLineEndings(" ")
    );

    private static readonly Markup Explanation =
        $"""<p class="explanation when-live" aria-live="polite">Point at a value to see why it is gone.</p>""";

    public static View Of(Problem problem, IEnumerable<(string Variable, Value Value)> assignments)
    {
        var constraints = problem.Requirements.SelectMany(constraint => constraint.Parts);
        if (Obstacle(problem, constraints) is { } reason)
        {
            throw Picker.Refusal(nameof(Show.PickValues), problem, reason, "Compare.Levels");
        }

        LevelComparison comparison = Compare.Levels(problem, [.. assignments]);
        string tables = ProblemTables.Write(problem, constraints);
        return new View(() => Draw(comparison.Levels, tables), PropagationView.Of(comparison).ToString);
    }

    private static string? Obstacle(Problem problem, IEnumerable<Constraint> constraints)
    {
        if (ProblemTables.Excess(problem, constraints, MostVariables, MostValues) is { } excess)
        {
            return excess;
        }

        bool failsAsWritten = Inference.None.Propagate(problem).Failed;
        return failsAsWritten || problem.Variables.Count == 0 ? "there is no value to pick" : null;
    }

    private static Markup Draw(IReadOnlyList<Propagation> levels, string tables)
    {
        Problem problem = levels[0].Problem;
        var assignments = levels[0].Assignments;
        string given = Json.Of(assignments.Select(step => ProblemTables.Positions(step.Variable, step.Value)));
        Markup body = Join(
            Figure.Heading($"{problem.Name}: pick a value", "and see what each level prunes"),
            $"""<p class="when-live">{Picker.Buttons}<span class="tally soft"></span></p>""",
            Picker.Sentence(Summary(levels)),
            Figure.Row(new ChoicePanel(levels).Draw(), Join(Table(levels), Explanation)),
            Legend,
            Picker.StillNote
        );
        Markup role = $"""class="picker" tabindex="-1" role="group" aria-label="Pick a value" """;
        return $"""<div data-pick="values" {role} data-problem="{tables}" data-given="{given}">{body}</div>""";
    }

    private static string Summary(IReadOnlyList<Propagation> levels)
    {
        string after = PropagationView.After(levels[0]);
        string start = $"What each level leaves {(after == "" ? "with nothing assigned" : after)}.";
        string failing = Prose.List(levels.Where(level => level.Failed).Select(level => level.Level.Name));
        return failing == "" ? start : $"{start} The dead end is seen by {failing}.";
    }

    /// <summary>The domains, in a column for each level.</summary>
    private static Markup Table(IReadOnlyList<Propagation> levels)
    {
        var variables = levels[0].Problem.Variables;
        string[][] briefs = [.. variables.Select(x => x.Domain.Select(value => Palette.Brief(x, value)).ToArray())];

        // Columns keep the width of a full domain, so that nothing moves as values go. A space is half a digit wide.
        double width = Math.Min(WidestColumn, briefs.Max(values => values.Sum(value => value.Length + 0.6)));
        Markup head = Each(ChoicePanel.Marks, mark => $"""<th scope="col">{mark}</th>""");
        Markup foot = Each(levels, level => $"<td>{(level.Failed ? "✗ fails" : "")}</td>");
        Markup content = Join(
            $"<thead><tr><th></th>{head}</tr></thead>",
            $"<tbody>{Each(variables, Row)}</tbody>",
            $"<tfoot><tr><td></td>{foot}</tr></tfoot>"
        );
        Markup data = $"""style="--width:{width}ch" data-briefs="{Json.Of(briefs)}" """;
        return Figure.Scrolling($"""<table class="levels" aria-label="Domains left" {data}>{content}</table>""");

        Markup Row(Variable x) => $"""<tr><th scope="row">{x}</th>{Each(levels, level => Cell(x, level[x]))}</tr>""";

        static Markup Cell(Variable x, Domain left)
        {
            var values = x.Domain.Where(left.Contains).Select(value => Palette.Brief(x, value));
            return $"<td>{(left.Size == 0 ? "∅" : string.Join(' ', values))}</td>";
        }
    }
}
