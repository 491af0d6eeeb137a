namespace CspNotebooks.Views;

/// <summary>The parts that both views that take clicks have.</summary>
internal static class Picker
{
    public static Markup Buttons { get; } =
        Markup.Join(
            $"""<button type="button" class="undo" title="Backspace">Undo</button> """,
            $"""<button type="button" class="reset">Reset</button>"""
        );

    /// <summary>Stands in for the instructions where no script runs.</summary>
    public static Markup StillNote { get; } =
        $"""<p class="note when-still">This is a still. It takes clicks where scripts may run.</p>""";

    public static Markup Sentence(string text) => $"""<p class="sentence" aria-live="polite">{text}</p>""";

    public static ModelException Refusal(string view, Problem problem, string reason, string instead) =>
        new($"Show.{view} cannot show {problem.Name}: {reason}. Use {instead} instead.");
}
