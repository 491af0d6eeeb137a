using System.IO.Compression;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace CspNotebooks.Views;

/// <summary>The style sheet and scripts that views need, all embedded, so that nothing comes from a network.</summary>
internal static partial class Assets
{
    private static readonly string[] Scripts = ["tree.js", "chart-theme.js", "chart.js", "stepper.js", "start.js"];

    public static string Style => field ??= Compact("views.css", "pictures.css");

    public static string Script => field ??= $"(()=>{{\n{Compact(Scripts)}}})();";

    /// <summary>
    /// plotly.js, kept from seeing classic Jupyter's <c>define</c>, with which it would register itself instead of
    /// running.
    /// </summary>
    public static string Plotly =>
        $"(function(define,module,exports){{{Read(PlotlyResource, PlotlyAssembly)}\n}}).call(window);";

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

            string script = Read("unpack.js").Replace("PACKED", Convert.ToBase64String(packed.ToArray()));
            return Markup.Raw($"""<script data-csp="plotly">{script}</script>""");
        }
    }

    private static Assembly PlotlyAssembly => typeof(Plotly.NET.GenericChart).Assembly;

    private static string PlotlyResource =>
        PlotlyAssembly
            .GetManifestResourceNames()
            .First(name => name.EndsWith(".min.js", StringComparison.Ordinal) && name.Contains("plotly-"));

    public static string Read(string name, Assembly? assembly = null)
    {
        assembly ??= typeof(Assets).Assembly;
        Stream resource = assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>For a page that links the assets itself.</summary>
    public static string Without(string html) => Embedded().Replace(html, "");

    /// <summary>Every output carries these files, so indentation and comment lines are left behind.</summary>
    private static string Compact(params string[] files)
    {
        string text = string.Concat(files.Select(name => Read(name)));
        return IndentOrComment().Replace(text, "");
    }

    [GeneratedRegex(@"^ *((//.*|/\*.*\*/)?\n)?", RegexOptions.Multiline)]
    private static partial Regex IndentOrComment();

    [GeneratedRegex("""<(style|script) data-csp="\w+">.*?</\1>""", RegexOptions.Singleline)]
    private static partial Regex Embedded();
}
