using CspNotebooks.Views;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace CspNotebooks.Interactive;

/// <summary>
/// In a notebook, Plotly.NET.Interactive renders a chart, and plotly.js comes from a file beside the notebook.
/// </summary>
internal static class NotebookCharts
{
    private static ITypeFormatter? ours;

    public static void Register()
    {
        string plotly = Path.GetFullPath(Assets.PlotlyFile);
        ChartView.Renderer = chart =>
        {
            if (!NotebookHost.IsUnattended)
            {
                Provide(plotly);
            }

            return Plotly.NET.Interactive.Formatters.toInteractiveHTML(chart);
        };
        ours = CurrentFormatter();
    }

    /// <summary>
    /// Loading Plotly.NET.Interactive from NuGet registers it bare, and then its charts need a network.
    /// </summary>
    public static void StayOffline()
    {
        if (CurrentFormatter() != ours)
        {
            Formatters.Register(typeof(GenericChart));
            ours = CurrentFormatter();
        }
    }

    private static ITypeFormatter? CurrentFormatter()
    {
        var registered = Formatter.RegisteredFormatters(includeDefaults: false);
        var ofCharts = registered.Where(formatter => formatter.Type == typeof(GenericChart));
        return ofCharts.FirstOrDefault(formatter => formatter.MimeType == HtmlFormatter.MimeType);
    }

    /// <summary>Whole or not at all: another kernel may be writing it too, and a page may be reading it.</summary>
    private static void Provide(string path)
    {
        if (File.Exists(path))
        {
            return;
        }

        try
        {
            SafeFile.Write(path, Assets.Plotly);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // In a folder that cannot be written to, charts stay stills, and say why.
        }
    }
}
