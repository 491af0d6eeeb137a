using System.Globalization;

namespace CspNotebooks.Views;

/// <summary>Run-time distributions: their chart, a row for each algorithm, and how to read them.</summary>
internal static class DistributionView
{
    public static View Of(RunTimeDistribution runs)
    {
        string[] header = Header(runs);
        string[][] rows = [.. runs.Samples.Select(sample => Row(runs, sample))];
        string notes = Figure.Lines([.. Notes(runs)]);
        return new View(Draw, () => Figure.Lines(Figure.TextTable(header, rows), notes));

        Markup Draw()
        {
            Markup chart = ChartView.Draw(new DistributionChart(runs).Build());
            return Markup.Join(chart, Figure.Table(header, rows, "numbers"), Figure.Note(notes));
        }
    }

    private static bool ShowsComparisons(RunTimeDistribution runs) =>
        runs.Yardstick == Yardstick.Work && runs.Samples.Any(sample => PerStep(sample, work => work.Comparisons) > 0);

    private static string[] Header(RunTimeDistribution runs)
    {
        string[] header = ["Algorithm", "Solved", $"Median {runs.Yardstick.Name}", "Checks a step"];
        return ShowsComparisons(runs) ? [.. header, "Comparisons a step"] : header;
    }

    private static string[] Row(RunTimeDistribution runs, Sample sample)
    {
        string solved = $"{sample.Trials.Count(trial => trial.Solved)} of {sample.Trials.Count}";
        string checks = Prose.Number(PerStep(sample, work => work.Checks));
        string comparisons = Prose.Number(PerStep(sample, work => work.Comparisons));
        string[] row = [sample.Algorithm, solved, Median(sample, runs.Yardstick), checks];
        return ShowsComparisons(runs) ? [.. row, comparisons] : row;
    }

    private static long PerStep(Sample sample, Func<Statistics, long> count)
    {
        long steps = sample.Trials.Sum(trial => trial.Steps);
        return sample.Trials.Sum(trial => count(trial.Statistics)) / Math.Max(1, steps);
    }

    private static string Median(Sample sample, Yardstick yardstick)
    {
        if (yardstick.Median(sample) is not double median)
        {
            return "not reached";
        }

        return yardstick == Yardstick.Seconds
            ? median.ToString("0.00000", CultureInfo.InvariantCulture)
            : Prose.Number((long)median);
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

        if (runs.Yardstick == Yardstick.Work)
        {
            yield return runs.HasComparisons
                ? "Work is checks, plus comparisons in a move rule's priority queue or table."
                : "Work is checks alone: a study does not keep the comparisons in a move rule's queue or table.";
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
