using CspNotebooks.Views;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace CspNotebooks.Cli;

/// <summary>The notebooks' Markdown, as the site reads it.</summary>
internal static class MarkdownText
{
    private static readonly MarkdownPipeline Dialect = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    /// <summary>A cell's prose. A link to another notebook or to a guide leads to its page.</summary>
    public static Markup ToMarkup(string source) => ToMarkup(source, SiteLinks.Follow);

    /// <summary>A page of docs/. It lies a folder deeper than the notebooks' pages.</summary>
    public static Markup GuideToMarkup(string source)
    {
        return ToMarkup(source, Follow);

        static string Follow(string address)
        {
            string fromNotebooks = address.StartsWith("../", StringComparison.Ordinal) ? address : $"../docs/{address}";
            return address.StartsWith('#') ? address : $"../{SiteLinks.Follow(fromNotebooks)}";
        }
    }

    private static Markup ToMarkup(string source, Func<string, string> follow)
    {
        MarkdownDocument document = Markdown.Parse(source, Dialect);
        foreach (LinkInline link in document.Descendants<LinkInline>())
        {
            if (link.Url is { } address && !address.Split('#')[0].Contains(':'))
            {
                link.Url = follow(address);
            }
        }

        // Markdig takes $$…$$ for a block only if the dollars have lines of their own. Jupyter always does.
        foreach (MathInline formula in document.Descendants<MathInline>().Where(one => one.DelimiterCount == 2))
        {
            formula.GetAttributes().AddClass("display");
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
