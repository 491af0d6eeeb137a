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

    public static string Script => field ??= Enclosed(Scripts);

    /// <summary>The styles of all views, for a site.</summary>
    public static string AllStyles => Style + string.Concat(Pickers.Select(picker => picker.Style));

    /// <summary>The scripts of all views, for a site.</summary>
    public static string AllScripts => Script + string.Concat(Pickers.Select(picker => picker.Script));

    /// <summary>The views that take clicks. Only the outputs that have one carry its files.</summary>
    private static Extra[] Pickers =>
        field ??= [Extra.Of("values", "levels.js", "level-words.js"), Extra.Of("arcs", "arcs.js", "arc-words.js")];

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

    /// <summary>Some HTML between the styles and the scripts that it needs.</summary>
    public static string Around(string html)
    {
        Extra[] extras = Array.FindAll(Pickers, picker => html.Contains($"<div data-pick=\"{picker.Kind}\""));
        string styles = Style + string.Concat(extras.Select(extra => extra.Style));
        string shared = html.Contains("<div data-start=") ? Script : "";
        string scripts = shared + string.Concat(extras.Select(extra => extra.Script));
        string ending = scripts == "" ? "" : $"<script data-csp=\"views\">{scripts}</script>";
        return $"<style data-csp=\"views\">{styles}</style>{html}{ending}";
    }

    /// <summary>For a page that links the assets itself.</summary>
    public static string Without(string html) => Embedded().Replace(html, "");

    /// <summary>Some scripts as one, whose names stay out of the host's page.</summary>
    private static string Enclosed(string[] files) => $"(()=>{{\n{Compact(files)}}})();";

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

    /// <summary>The files of the views whose attribute data-pick names one kind.</summary>
    private sealed record Extra(string Kind, string Style, string Script)
    {
        public static Extra Of(string kind, params string[] scripts)
        {
            string style = Compact("picking.css", $"pick-{kind}.css");
            return new(kind, style, Enclosed(["picking.js", .. scripts, $"pick-{kind}.js"]));
        }
    }
}
