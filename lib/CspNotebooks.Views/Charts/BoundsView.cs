using Plotly.NET;

namespace CspNotebooks.Views;

/// <summary>
/// The best solution so far and the proved bound of some optimizations. Where the two meet, the optimum is proved.
/// </summary>
internal static class BoundsView
{
    private const string Key =
        "The thick line is the best solution so far, and the thin one the bound: the optimum lies between them.";

    public static View Of(IReadOnlyList<Result> results, bool byTime)
    {
        if (results.FirstOrDefault(result => !result.Optimized) is { } plain)
        {
            throw new ModelException(
                $"The run of {plain.Algorithm} did not optimize, so it has no bounds. "
                    + "Use Best or Solve, on a problem with an objective."
            );
        }

        string[] header = ["Algorithm", "Result", "Work"];
        string[][] rows =
        [
            .. results.Select(result => new[] { result.Algorithm, $"{result}", $"{result.Statistics}" }),
        ];
        return new View(
            () => $"{ChartView.Draw(Chart(results, byTime))}{Figure.Table(header, rows, "list")}{Figure.Note(Key)}",
            () => Figure.TextTable(header, rows)
        );
    }

    private static GenericChart Chart(IReadOnlyList<Result> results, bool byTime)
    {
        List<Trace> lines = [];
        foreach (var (i, result) in results.Index())
        {
            Milestone[] milestones = [.. result.History, new(result.Statistics, result.Objective, result.Bound)];
            var best = milestones.Select(one => new LinePoint(Effort(one.Work), one.Objective));
            var bound = milestones.Select(one => new LinePoint(Effort(one.Work), one.Bound));
            lines.Add(Plot.Line(result.Algorithm, i, best, shape: "hv"));
            lines.Add(Plot.Line("its bound", i, bound, shape: "hv", width: 1));
        }

        var layout = new
        {
            xaxis = Plot.LogAxis(byTime ? "seconds" : "nodes or steps"),
            yaxis = Plot.Axis("objective"),
        };
        return Plot.Of($"{results[0].Problem.Name}: best solution and bound", height: 420, lines, layout);

        // A logarithmic axis has no 0.
        double Effort(Statistics work) => byTime ? Math.Max(1e-5, work.Seconds) : Math.Max(1, work.Nodes + work.Steps);
    }
}
