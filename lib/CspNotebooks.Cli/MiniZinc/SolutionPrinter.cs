using System.Text;
using CspNotebooks.Formats;

namespace CspNotebooks.Cli;

/// <summary>
/// Prints solutions as MiniZinc reads them. They can come by the hundred thousand a second, so they are passed on in
/// batches, and none waits long.
/// </summary>
internal sealed class SolutionPrinter : IDisposable
{
    private const int BatchLetters = 60_000;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(50);

    private readonly List<Line> lines = [];
    private readonly StringBuilder waiting = new();
    private readonly Lock turn = new();
    private readonly TextWriter output;
    private readonly Timer timer;

    public SolutionPrinter(FlatZincModel model, TextWriter output)
    {
        foreach (var item in model.Outputs)
        {
            Term[] values = Array.ConvertAll(item.Values, model.Number);
            if (item.Ranges is { } ranges)
            {
                string indices = string.Concat(ranges.Select(range => $"{range.Low}..{range.High}, "));
                lines.Add(new Line($"{item.Name} = array{ranges.Length}d({indices}[", values, item.IsBoolean, "]);\n"));
            }
            else
            {
                lines.Add(new Line($"{item.Name} = ", values, item.IsBoolean, ";\n"));
            }
        }

        this.output = output;
        timer = new Timer(_ => Flush(), state: null, LongestWait, LongestWait);
    }

    public void Print(int[] world)
    {
        lock (turn)
        {
            foreach (Line line in lines)
            {
                line.AppendTo(waiting, world);
            }

            waiting.Append("----------\n");
            if (waiting.Length > BatchLetters)
            {
                Flush();
            }
        }
    }

    /// <summary>Writes out what is waiting, and then any last line.</summary>
    public void Flush(string lastLine = "")
    {
        lock (turn)
        {
            waiting.Append(lastLine);
            output.Write(waiting.ToString());
            output.Flush();
            waiting.Clear();
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        Flush();
    }

    /// <summary>One variable or array of the output.</summary>
    private sealed record Line(string Before, Term[] Values, bool IsBoolean, string After)
    {
        public void AppendTo(StringBuilder text, int[] world)
        {
            text.Append(Before);
            for (int i = 0; i < Values.Length; i++)
            {
                if (i > 0)
                {
                    text.Append(", ");
                }

                var value = Values[i].Evaluate(world);
                if (IsBoolean)
                {
                    text.Append(value == 0 ? "false" : "true");
                }
                else
                {
                    text.Append(value);
                }
            }

            text.Append(After);
        }
    }
}
