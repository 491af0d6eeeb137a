using Plotly.NET;

namespace CspNotebooks.Views;

/// <summary>The share of all runs solved so far, on a logarithmic axis, with 95% confidence bands.</summary>
internal sealed class DistributionChart
{
    private const int MostPoints = 300;

    private readonly RunTimeDistribution runs;
    private readonly double start;
    private readonly double end;

    public DistributionChart(RunTimeDistribution runs)
    {
        this.runs = runs;
        double[] efforts = [.. runs.Samples.SelectMany(sample => sample.Trials).Select(Spent)];
        start = Math.Max(IsTimed ? 0 : 1, efforts.Min() / 2);

        // An axis that ended before 10 steps could be numbered in fractions of a step.
        end = Math.Max(IsTimed ? 0 : 10, 1.3 * efforts.Max());
    }

    private bool IsTimed => runs.Yardstick == Yardstick.Seconds;

    /// <summary>Wilson's interval, which unlike the usual one stays honest near 0 and 1.</summary>
    public static (double Low, double High) Confidence(double share, int runs)
    {
        double z2 = 1.96 * 1.96 / runs;
        double centre = share + (z2 / 2);
        double reach = Math.Sqrt((z2 * share * (1 - share)) + (z2 * z2 / 4));
        return (Math.Max(0, (centre - reach) / (1 + z2)), Math.Min(1, (centre + reach) / (1 + z2)));
    }

    public GenericChart Build()
    {
        List<Trace> bands = [];
        List<Trace> lines = [];
        foreach (var (i, sample) in runs.Samples.Index())
        {
            var corners = Corners(sample);
            var points = corners.Select(corner => new LinePoint(corner.Effort, Shown(corner.Share)));
            bands.Add(Plot.Band(i, Stairs(corners, sample.Trials.Count)));
            lines.Add(Plot.Line(sample.Algorithm, i, points, shape: "hv"));
        }

        if (runs.Cutoff is long cutoff)
        {
            lines.Add(Plot.Line("predicted: 1 − (1 − p)ⁿ", runs.Samples.Count, Prediction(cutoff)));
        }

        var axes = new { xaxis = Plot.LogAxis(runs.Yardstick.Name), yaxis = ShareAxis() };
        return Plot.Of($"{runs.Problem}: run-time distribution", height: 450, [.. bands, .. lines], axes);
    }

    /// <summary>A logarithmic axis has no 0, so a run that needed no step is drawn at 1.</summary>
    private double Spent(Trial trial) => Math.Max(IsTimed ? 1e-6 : 1, runs.Yardstick.Of(trial));

    private double Shown(double share) => runs.ShowsTail ? Math.Max(1e-9, 1 - share) : share;

    /// <summary>The two ends of an algorithm's curve, and between them the places where it rises.</summary>
    private List<(double Effort, double Share)> Corners(Sample sample)
    {
        double[] solved = [.. sample.Trials.Where(trial => trial.Solved).Select(Spent).Order()];
        List<(double, double)> corners = [(start, 0)];

        // Many runs are thinned, in such a way that the last one stays.
        int every = (solved.Length / MostPoints) + 1;
        for (int count = 1; count <= solved.Length; count++)
        {
            if ((solved.Length - count) % every == 0)
            {
                corners.Add((solved[count - 1], (double)count / sample.Trials.Count));
            }
        }

        // Beyond the effort at which its runs were given up, nothing is known of an algorithm.
        double last = solved.Length == sample.Trials.Count ? end : sample.Trials.Max(Spent);
        corners.Add((last, (double)solved.Length / sample.Trials.Count));
        return corners;
    }

    /// <summary>The confidence band, which stays level from each corner to the next.</summary>
    private IEnumerable<BandPoint> Stairs(List<(double Effort, double Share)> corners, int trials)
    {
        foreach (var (corner, next) in corners.Zip(corners.Skip(1)))
        {
            var (low, high) = Confidence(corner.Share, trials);
            yield return new BandPoint(corner.Effort, Shown(low), Shown(high));
            yield return new BandPoint(next.Effort, Shown(low), Shown(high));
        }
    }

    /// <summary>What the first algorithm would solve with restarts, for numbers of tries that grow by 6%.</summary>
    private IEnumerable<LinePoint> Prediction(long cutoff)
    {
        double share = runs.Samples[0].SolvedWithin(cutoff);
        foreach (long tries in Enumerable.Range(0, 400).Select(k => (long)Math.Ceiling(Math.Pow(1.06, k))).Distinct())
        {
            // Try n ends at step n·(cutoff + 1) − 1, because a restart is a step too.
            double steps = Math.Max(1, (tries * (cutoff + 1.0)) - 1);
            if (steps > end)
            {
                yield break;
            }

            yield return new LinePoint(steps, RunTimeDistribution.AfterTries(share, tries));
        }
    }

    private object ShareAxis()
    {
        if (!runs.ShowsTail)
        {
            double[] all = [-0.01, 1.02];
            return Plot.Axis(
                "runs solved",
                new
                {
                    type = "linear",
                    tickformat = ".0%",
                    range = all,
                }
            );
        }

        double halfARun = 0.5 / runs.Samples.Max(sample => sample.Trials.Count);
        double[] powers = [Math.Log10(halfARun), 0.05];
        return Plot.Axis(
            "share unsolved (log scale)",
            new
            {
                type = "log",
                tickformat = "",
                range = powers,
            }
        );
    }
}
