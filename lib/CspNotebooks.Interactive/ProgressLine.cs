using System.Diagnostics;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace CspNotebooks.Interactive;

/// <summary>
/// One line under the running cell that says how far an experiment is. A quick experiment shows none. No editor can
/// take an output back, so the line ends with the whole count; a built notebook leaves it out, by its id.
/// </summary>
internal sealed class ProgressLine(KernelInvocationContext cell)
{
    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private readonly string id = $"progress-{Guid.NewGuid()}";
    private readonly Lock turn = new();
    private int shown;

    public void Report(int done, int total)
    {
        lock (turn)
        {
            bool due = sinceShown.ElapsedMilliseconds > 700 || (done == total && shown > 0);
            if (done > shown && due)
            {
                Show($"Runs done: {Prose.Number(done)} of {Prose.Number(total)}.");
                shown = done;
                sinceShown.Restart();
            }
        }
    }

    /// <summary>
    /// Display() and Update() give their events different ids in this kernel, so these are made here.
    /// </summary>
    private void Show(string text)
    {
        FormattedValue[] plain = [new(PlainTextFormatter.MimeType, text)];
        KernelEvent news =
            shown == 0
                ? new DisplayedValueProduced(text, cell.Command, plain, id)
                : new DisplayedValueUpdated(text, id, cell.Command, plain);
        cell.Publish(news);
    }
}
