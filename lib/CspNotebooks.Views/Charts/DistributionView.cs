using System.Globalization;

namespace CspNotebooks.Views;

/// <summary>Run-time distributions: their chart, a row for each algorithm, and how to read them.</summary>
internal static class DistributionView
{
    public static View Of(RunTimeDistribution runs)
    {
        string[] header = ["Algorithm", "Solved", runs.Timed ? "Median seconds" : "Median steps", "Checks a step"];
        string[][] rows = [.. runs.Samples.Select(sample => Row(sample, runs.Timed))];
        string notes = Figure.Lines([.. Notes(runs)]);
        return new View(Draw, () => Figure.Lines(Figure.TextTable(header, rows), notes));

        Markup Draw()
        {
            Markup chart = ChartView.Draw(new DistributionChart(runs).Build());
            return Markup.Join(chart, Figure.Table(header, rows, "numbers"), Figure.Note(notes));
        }
    }

    private static string[] Row(Sample sample, bool timed)
    {
        string solved = $"{sample.Trials.Count(trial => trial.Solved)} of {sample.Trials.Count}";
        long checks = sample.Trials.Sum(trial => trial.Statistics.Checks);
        long steps = sample.Trials.Sum(trial => trial.Steps);
        return [sample.Algorithm, solved, Median(sample, timed), Prose.Number(checks / Math.Max(1, steps))];
    }

    private static string Median(Sample sample, bool timed)
    {
        if (sample.MedianSteps is not long steps)
        {
            return "not reached";
        }

        if (!timed)
        {
            return Prose.Number(steps);
        }

        var seconds = sample.Trials.Where(trial => trial.Solved).Select(trial => trial.Statistics.Seconds);
        double median = seconds.Order().ElementAt((sample.Trials.Count - 1) / 2);
        return median.ToString("0.00000", CultureInfo.InvariantCulture);
    }

    private static IEnumerable<string> Notes(RunTimeDistribution runs)
    {
        yield return "Unsolved runs are counted, so a curve that stops short has some. "
            + "A band is the 95% confidence interval at each point.";

        Trial[] trials = [.. runs.Samples.SelectMany(sample => sample.Trials)];
        if (trials.Any(trial => trial.Statistics.Nodes > 0))
        {
            yield return "A tree search's steps are its nodes.";
        }

        if (runs.Cutoff is long cutoff)
        {
            string share = runs.Samples[0].SolvedWithin(cutoff).ToString("0.00", CultureInfo.InvariantCulture);
            yield return $"The prediction uses p = {share}, "
                + $"the share of the first algorithm's runs solved within {Prose.Count(cutoff, "step")}.";
        }

        int stopped = trials.Count(trial => trial.StoppedBy == StopReason.Cancelled);
        if (stopped > 0)
        {
            string unfinished = Prose.Count(stopped, "run");
            yield return $"The experiment was stopped: {unfinished} did not finish, and count as unsolved.";
        }
    }
}
