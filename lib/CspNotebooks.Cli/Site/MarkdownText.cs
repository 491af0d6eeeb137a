using CspNotebooks.Views;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace CspNotebooks.Cli;

/// <summary>The notebooks' Markdown, as the site reads it.</summary>
internal static class MarkdownText
{
    private static readonly MarkdownPipeline Dialect = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    /// <summary>A link to another notebook leads to its page.</summary>
    public static Markup ToMarkup(string source)
    {
        MarkdownDocument document = Markdown.Parse(source, Dialect);
        foreach (LinkInline link in document.Descendants<LinkInline>())
        {
            if (link.Url is { } address && !address.Contains(':'))
            {
                link.Url = address.Replace(".ipynb", ".html");
            }
        }

        return Markup.Raw(document.ToHtml(Dialect));
    }

    /// <summary>The plain text of each block of a kind, such as the headings.</summary>
    public static IEnumerable<string> Blocks<TBlock>(string source)
        where TBlock : LeafBlock
    {
        foreach (TBlock block in Markdown.Parse(source, Dialect).OfType<TBlock>())
        {
            string written = source.Substring(block.Span.Start, block.Span.Length);
            yield return Markdown.ToPlainText(written).Trim();
        }
    }
}
