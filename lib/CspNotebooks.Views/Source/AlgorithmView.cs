using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>An algorithm's pseudocode, beside the methods that run.</summary>
internal static class AlgorithmView
{
    public static View Of(string name)
    {
        var pseudocode = Pseudocode.Named(name);
        Excerpt[] excerpts = [.. pseudocode.Sources.SelectMany(source => SourceView.Find(source.File, source.Methods))];
        return new View(Draw, () => $"{pseudocode.Title}\n{pseudocode}\n\n{SourceView.Text(excerpts)}");

        Markup Draw()
        {
            Markup slide = Join(Figure.Heading(pseudocode.Title), pseudocode.Draw());
            return $"""<div class="algorithm"><div>{slide}</div><div>{SourceView.Draw(excerpts)}</div></div>""";
        }
    }
}
