using System.IO.Compression;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace CspNotebooks.Views;

/// <summary>The style sheet and scripts that views need, all embedded, so that nothing comes from a network.</summary>
internal static partial class Assets
{
    private static readonly string[] Scripts = ["tree.js", "chart-theme.js", "chart.js", "stepper.js", "start.js"];

    public static string Style => field ??= Compact(Read("views.css") + Read("pictures.css"));

    public static string Script =>
        field ??= $"(()=>{{\n{Compact(string.Concat(Scripts.Select(name => Read(name))))}}})();";

    /// <summary>plotly.js, kept from seeing classic Jupyter's <c>define</c>, with which it would register itself instead of running.</summary>
    public static string Plotly =>
        $"(function(define,module,exports){{{Read(PlotlyResource, typeof(Plotly.NET.GenericChart).Assembly)}\n}}).call(window);";

    /// <summary>Where a chart looks for plotly.js, from the folder of its notebook or page.</summary>
    public static string PlotlyFile => field ??= PlotlyResource.Replace("Plotly.NET.", "assets/");

    /// <summary>plotly.js at a third of its size, for a page that stands alone.</summary>
    public static Markup PackedPlotly
    {
        get
        {
            using var packed = new MemoryStream();
            using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
            {
                zip.Write(Encoding.UTF8.GetBytes(Plotly));
            }

            return Markup.Raw($"<script data-csp=\"plotly\">{Read("unpack.js").Replace("PACKED", Convert.ToBase64String(packed.ToArray()))}</script>");
        }
    }

    private static string PlotlyResource => typeof(Plotly.NET.GenericChart).Assembly.GetManifestResourceNames().First(name => name.EndsWith(".min.js", StringComparison.Ordinal) && name.Contains("plotly-"));

    public static string Read(string name, Assembly? assembly = null)
    {
        using var reader = new StreamReader((assembly ?? typeof(Assets).Assembly).GetManifestResourceStream(name) ?? throw new FileNotFoundException(name));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>For a page that links the assets itself.</summary>
    public static string Without(string html) => Embedded().Replace(html, "");

    /// <summary>Every output carries these files, so indentation and comment lines are left behind.</summary>
    private static string Compact(string text) => IndentOrComment().Replace(text, "");

    [GeneratedRegex(@"^ *((//.*|/\*.*\*/)?\n)?", RegexOptions.Multiline)]
    private static partial Regex IndentOrComment();

    [GeneratedRegex("""<(style|script) data-csp="\w+">.*?</\1>""", RegexOptions.Singleline)]
    private static partial Regex Embedded();
}
