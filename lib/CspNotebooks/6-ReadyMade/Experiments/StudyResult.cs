namespace CspNotebooks;

/// <summary>One run of a study. All but its seconds follow from its seed, on any machine.</summary>
/// <param name="Series">The algorithm: one line of the chart.</param>
/// <param name="X">The size or the setting that the study varies; 0 if it varies none.</param>
/// <param name="Parameters">The problem and the budget, in words.</param>
/// <param name="Seed">It draws the algorithm's choices and, where that is random, the problem.</param>
/// <param name="Status">Unknown if the budget ran out.</param>
/// <param name="Statistics">The work done, without the comparisons, which the CSV files do not keep.</param>
public sealed record StudyRun(
    string Series,
    double X,
    string Parameters,
    long Seed,
    Status Status,
    Statistics Statistics
)
{
    internal (string, double, string, long) Key => (Series, X, Parameters, Seed);
}

/// <summary>
/// The runs of a study, in an order that does not depend on how they were shared out. At the end of a cell it shows as
/// the study's chart.
/// </summary>
public sealed class StudyResult
{
    internal StudyResult(Study study, IEnumerable<StudyRun> runs)
    {
        var series = study.SeriesNames();
        var distinct = runs.GroupBy(run => run.Key, (_, copies) => Agreed(copies));
        Study = study;
        Runs = [.. distinct.OrderBy(run => (series.IndexOf(run.Series), run.X, run.Seed))];
    }

    /// <summary>The study that was run.</summary>
    public Study Study { get; }

    /// <summary>The runs that finished.</summary>
    public IReadOnlyList<StudyRun> Runs { get; }

    /// <summary>How many runs that were asked for did not finish, because the study was stopped.</summary>
    public int Missing { get; internal init; }

    /// <summary>The runs of both. One that is in both is taken once.</summary>
    public StudyResult Merge(StudyResult other) =>
        (other.Study.Name, other.Study.IsFull) == (Study.Name, Study.IsFull)
            ? new(Study, [.. Runs, .. other.Runs])
            : throw new ModelException("Only parts of one study, at one size, can be merged.");

    /// <summary>
    /// The runs as a run-time distribution for each series. With <paramref name="x"/>, only those at that size or
    /// setting.
    /// </summary>
    public RunTimeDistribution Distribution(double? x = null)
    {
        var samples =
            from run in Runs
            where x is null || run.X == x
            group new Trial(run.Seed, run.Status != Status.Unknown, run.Statistics, null) by run.Series into trials
            select new Sample(trials.Key, [.. trials]);
        return new(Study.Title, Compare.NotEmpty([.. samples])) { HasComparisons = false };
    }

    public override string ToString() => $"{Study.Title}: {Prose.Count(Runs.Count, "run")}";

    private static StudyRun Agreed(IEnumerable<StudyRun> copies)
    {
        var run = copies.First();
        var versions = copies.DistinctBy(copy => (copy.Status, copy.Statistics with { Seconds = 0 }));
        return versions.Count() == 1
            ? run
            : throw new ModelException(
                $"The run of {run.Series} with seed {run.Seed} is there twice, with different counts. "
                    + "The parts come from different versions of the library, or one was edited."
            );
    }
}
