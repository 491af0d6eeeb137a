using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CspNotebooks.Interactive;

/// <summary>
/// Changes to some code's text. They nest as the syntax does, if outer parts are edited before inner ones.
/// </summary>
internal sealed class Edits
{
    private readonly List<(TextChange Change, int Rank)> changes = [];

    public void Wrap(TextSpan part, string before, string after)
    {
        // At one place, what closes comes first, inner before outer; then what opens, outer before inner.
        changes.Add((new TextChange(new TextSpan(part.Start, 0), before), changes.Count));
        changes.Add((new TextChange(new TextSpan(part.End, 0), after), -changes.Count));
    }

    public void Append(SyntaxToken token, string text) => Wrap(token.Span, "", text);

    /// <summary>Line breaks in the part are kept, so that no line's number changes.</summary>
    public void Replace(SyntaxNodeOrToken part, string text)
    {
        string breaks = new('\n', part.ToString().Count('\n'));
        changes.Add((new TextChange(part.Span, text + breaks), int.MaxValue));
    }

    public string ApplyTo(SourceText text)
    {
        IEnumerable<TextChange> inOrder = changes
            .OrderBy(edit => edit.Change.Span.Start)
            .ThenBy(edit => edit.Rank)
            .Select(edit => edit.Change);
        return text.WithChanges(inOrder).ToString();
    }
}
