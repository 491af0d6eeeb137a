using Plotly.NET;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A study's chart: a run-time distribution, or each measure against what the study varies.</summary>
internal static class StudyView
{
    /// <summary>The one measure that is a share of the runs, and not a count in each.</summary>
    private const string Soluble = "soluble";

    public static View Of(StudyResult result)
    {
        string missing = Prose.Count(result.Missing, "run");
        string? stopped = result.Missing > 0 ? $"The study was stopped, and {missing} did not finish." : null;
        if (result.Runs is [] || result.Study.XAxis is not { } varied)
        {
            View runs = result.Runs is [] ? Show.Of($"{result}") : DistributionView.Of(result.Distribution());
            return new View(() => Join(runs.Draw(), Figure.Note(stopped)), () => Figure.Lines($"{runs}", stopped));
        }

        var measures = result.Study.Measures;
        double[] xs = [.. result.Runs.Select(run => run.X).Distinct().Order()];
        string notes = Figure.Lines([.. Notes(result), stopped]);
        return new View(Draw, () => Figure.Lines([.. measures.Select(TextTable), notes]));

        Markup Draw()
        {
            var charts = measures.Select(measure => Chart(result, measure, varied));
            var tables = measures.Select(measure => Figure.Table(Header(measure), Rows(measure), "numbers"));
            return Join(ChartView.DrawWithNumbers(charts, tables), Figure.Note(notes));
        }

        string TextTable(string measure) => Figure.TextTable(Header(measure), Rows(measure));

        string[] Header(string measure) => [$"{measure}, by {varied}", .. xs.Select(Prose.Real)];

        IEnumerable<string[]> Rows(string measure)
        {
            foreach (var (name, summaries) in Series(result, measure))
            {
                yield return [name, .. xs.Select(x => Cell(Array.Find(summaries, one => one.X == x), measure))];
            }
        }
    }

    private static IEnumerable<string> Notes(StudyResult result)
    {
        int seeds = result.Runs.DistinctBy(run => run.Seed).Count();
        if (seeds > 1)
        {
            yield return $"A line is the median of {Prose.Count(seeds, "seed")}, "
                + "and its band spans the middle 80% of them.";
        }

        int unknown = result.Runs.Count(run => run.Status == Status.Unknown);
        if (unknown > 0)
        {
            yield return $"{Prose.Count(unknown, "run")} used up the budget, "
                + "and count with what they had spent: the true figures are higher.";
        }
    }

    private static string Cell(Summary? summary, string measure)
    {
        if (summary is null)
        {
            return "";
        }

        return measure == Soluble
            ? $"{Prose.Real(Math.Round(100 * summary.Middle))}%"
            : Prose.Number((long)summary.Middle);
    }

    private static IEnumerable<(string Name, Summary[] Summaries)> Series(StudyResult result, string measure)
    {
        foreach (var series in result.Runs.GroupBy(run => run.Series))
        {
            var summaries = series.GroupBy(run => run.X, (x, runs) => Summarize(x, [.. runs], measure));
            yield return (series.Key, [.. summaries]);
        }
    }

    private static Summary Summarize(double x, StudyRun[] runs, string measure)
    {
        if (measure == Soluble)
        {
            double share = runs.Average(run => run.Status is Status.Satisfiable or Status.Optimal ? 1 : 0);
            var (low, high) = DistributionChart.Confidence(share, runs.Length);
            return new Summary(x, low, share, high);
        }

        long[] sorted = [.. runs.Select(run => Count(run.Statistics, measure)).Order()];
        int tenth = sorted.Length / 10;
        return new Summary(x, sorted[tenth], sorted[(sorted.Length - 1) / 2], sorted[^(1 + tenth)]);
    }

    private static long Count(Statistics work, string measure) =>
        measure switch
        {
            "checks" => work.Checks,
            "failures" => work.Failures,
            "steps" => work.Steps,
            _ => work.Nodes,
        };

    private static GenericChart Chart(StudyResult result, string measure, string varied)
    {
        List<Trace> bands = [];
        List<Trace> lines = [];
        foreach (var (i, (name, summaries)) in Series(result, measure).Index())
        {
            var spreads = summaries.Select(one => new BandPoint(one.X, Shown(one.Low), Shown(one.High)));
            var middles = summaries.Select(one => new LinePoint(one.X, Shown(one.Middle)));
            bands.Add(Plot.Band(i, spreads));
            lines.Add(Plot.Line(name, i, middles, markers: true));
        }

        Trace[] traces = [.. bands, .. lines];
        object xaxis = result.Study.LogX
            ? Plot.Axis($"{varied} (log scale)", new { type = "log" })
            : Plot.Axis(varied, new { type = "linear" });
        if (measure == Soluble)
        {
            string title = $"{result.Study.Title}: share with a solution, with its 95% interval";
            object shares = Plot.Axis("found soluble", new { type = "linear", tickformat = ".0%" });
            return Plot.Of(title, height: 300, traces, new { xaxis, yaxis = shares });
        }

        object counts = Plot.Axis($"{measure} (log scale)", new { type = "log", tickformat = "" });
        return Plot.Of($"{result.Study.Title}: {measure}", height: 400, traces, new { xaxis, yaxis = counts });

        // A logarithmic axis has no 0, so a count of 0 is drawn at 1.
        double Shown(double amount) => measure == Soluble ? amount : Math.Max(1, amount);
    }

    /// <summary>A measure over all seeds at one place: its median or share, and its band.</summary>
    private sealed record Summary(double X, double Low, double Middle, double High);
}
