using System.Text.RegularExpressions;
using ColorCode;

namespace CspNotebooks.Views;

/// <summary>C# in colour.</summary>
internal static partial class Highlighter
{
    public static Markup Draw(string code)
    {
        // ColorCode does not know raw strings. Splitting keeps them, at the odd places.
        string[] parts = RawString().Split(code.Trim('\r', '\n'));
        Markup coloured = Markup.Each(parts, (part, place) => place % 2 == 1 ? AsString(part) : AsCode(part));
        return $"""<pre class="code">{coloured}</pre>""";
    }

    private static Markup AsString(string text) => $"""<span class="string">{text}</span>""";

    private static Markup AsCode(string code)
    {
        string html = new HtmlClassFormatter().GetHtmlString(code, Languages.CSharp);

        // It puts a line break after the opening tag, and another before the closing one.
        int from = html.IndexOf("<pre>", StringComparison.Ordinal) + "<pre>".Length + Environment.NewLine.Length;
        int to = html.LastIndexOf("</pre>", StringComparison.Ordinal) - Environment.NewLine.Length;
        return Markup.Raw(html[from..to]);
    }

    [GeneratedRegex("(\"\"\".*?\"\"\")", RegexOptions.Singleline)]
    private static partial Regex RawString();
}
