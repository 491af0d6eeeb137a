using Plotly.NET;

namespace CspNotebooks.Views;

/// <summary>The course of one local search or of one population, as panels over a shared axis.</summary>
internal static class CurvesView
{
    private const int AcceptancePoints = 50;

    public static View Of(WalkCurves curves)
    {
        IReadOnlyList<Stretch> stretches = curves.Stretches;
        if (stretches is [])
        {
            return Framed(curves.Result, chart: null, note: "");
        }

        string most = Prose.Real(stretches.Max(stretch => stretch.Most));
        string fewest = Prose.Real(stretches.Min(stretch => stretch.Fewest));
        string note = $"{(curves.Result.Optimized ? "Cost" : "Conflicts")}: at most {most}, at best {fewest}.";
        if (stretches is [_, { FirstStep: > 1 } second, ..])
        {
            string steps = Prose.Count(second.FirstStep, "step");
            note += $"\nEach point stands for {steps}, and the band spans their lowest and highest.";
        }

        return Framed(curves.Result, () => Chart(curves), note);
    }

    public static View Of(Evolution evolution)
    {
        if (evolution.Generations is [])
        {
            return Framed(evolution.Result, chart: null, note: "");
        }

        Generation first = evolution.Generations[0];
        Generation last = evolution.Generations[^1];
        string note =
            $"Best {Prose.Real(first.Best)} at first and {Prose.Real(last.Best)} at last; "
            + $"diversity {Markup.Number(first.Diversity)} at first and {Markup.Number(last.Diversity)} at last.";
        return Framed(evolution.Result, () => Chart(evolution), note);
    }

    private static string Measure(Result result) => result.Optimized ? "cost" : "conflicts";

    private static View Framed(Result result, Func<GenericChart>? chart, string note)
    {
        return new View(Draw, () => Figure.Lines($"{result.Algorithm}: {ResultView.Summary(result)}", note));

        Markup Draw()
        {
            Markup heading = Figure.Heading(result.Algorithm, ResultView.Summary(result));
            return Markup.Join(heading, chart is null ? null : ChartView.Draw(chart()), Figure.Note(note));
        }
    }

    private static GenericChart Chart(Evolution evolution)
    {
        Trace[] lines =
        [
            Plot.Line("best", series: 0, Points(generation => generation.Best)),
            Plot.Line("mean", series: 1, Points(generation => generation.Mean)),
            Plot.Line("diversity", series: 2, Points(generation => generation.Diversity), axis: "y2"),
        ];
        var panels = new
        {
            xaxis = Plot.Axis("generation", new { anchor = "y2" }),
            yaxis = Plot.AxisFromZero(Measure(evolution.Result), from: 0.42, to: 1),
            yaxis2 = Plot.AxisFromZero("diversity", from: 0, to: 0.35),
        };
        return Plot.Of($"{evolution.Result.Problem.Name}: by generation", height: 480, lines, panels);

        IEnumerable<LinePoint> Points(Func<Generation, double> measure) =>
            evolution.Generations.Select(one => new LinePoint(one.Number, Math.Round(measure(one), 3)));
    }

    private static GenericChart Chart(WalkCurves curves)
    {
        IReadOnlyList<Stretch> stretches = curves.Stretches;
        string title = $"{curves.Result.Problem.Name}: one run";
        string measure = Measure(curves.Result);
        var extremes = stretches.Select(stretch => new BandPoint(stretch.FirstStep, stretch.Fewest, stretch.Most));
        Trace current = Plot.Band(series: 0, extremes, name: $"current {measure}");
        Trace best = Plot.Line("best so far", series: 2, BestSoFar(stretches), shape: "hv");
        if (stretches.All(stretch => stretch.Temperature is null))
        {
            var axes = new { xaxis = Plot.AxisFromZero("step"), yaxis = Plot.AxisFromZero(measure) };
            return Plot.Of(title, height: 360, [current, best], axes);
        }

        var temperatures = stretches.Select(stretch => new LinePoint(stretch.FirstStep, stretch.Temperature));
        var acceptance = stretches.Chunk((stretches.Count / AcceptancePoints) + 1).Select(Acceptance);
        Trace temperature = Plot.Line("temperature", series: 1, temperatures, axis: "y2");
        Trace accepted = Plot.Line("worse moves accepted", series: 3, acceptance, axis: "y3");
        double[] domain = [0, 0.23];
        var panels = new
        {
            xaxis = Plot.Axis("step", new { anchor = "y3" }),
            yaxis2 = Plot.AxisFromZero("temperature", from: 0.78, to: 1),
            yaxis = Plot.AxisFromZero(measure, from: 0.28, to: 0.73),
            yaxis3 = Plot.Axis(
                "accepted",
                new
                {
                    domain,
                    tickformat = ".0%",
                    rangemode = "tozero",
                }
            ),
        };
        return Plot.Of(title, height: 620, [temperature, current, best, accepted], panels);
    }

    private static IEnumerable<LinePoint> BestSoFar(IReadOnlyList<Stretch> stretches)
    {
        double best = double.PositiveInfinity;
        foreach (Stretch stretch in stretches)
        {
            best = Math.Min(best, stretch.Fewest);
            yield return new LinePoint(stretch.FirstStep, best);
        }
    }

    /// <summary>The share of the worse moves that were accepted, in the middle of some stretches.</summary>
    private static LinePoint Acceptance(Stretch[] stretches)
    {
        double worse = stretches.Sum(stretch => stretch.Worse);
        double accepted = stretches.Sum(stretch => stretch.WorseAccepted);
        return new LinePoint(stretches.Average(stretch => stretch.FirstStep), worse > 0 ? accepted / worse : null);
    }
}
