namespace CspNotebooks;

/// <summary>What a run-time distribution measures its runs in.</summary>
internal sealed record Yardstick(string Name, Func<Trial, double> Of)
{
    public static Yardstick Steps { get; } = new("steps", trial => trial.Steps);

    public static Yardstick Work { get; } = new("work", trial => trial.Work);

    public static Yardstick Seconds { get; } = new("seconds", trial => trial.Statistics.Seconds);

    /// <summary>The effort by which half of all runs were solved, or null if fewer ever were.</summary>
    public double? Median(Sample sample)
    {
        double[] solved = [.. sample.Trials.Where(trial => trial.Solved).Select(Of).Order()];
        int middle = (sample.Trials.Count - 1) / 2;
        return middle < solved.Length ? solved[middle] : null;
    }
}
