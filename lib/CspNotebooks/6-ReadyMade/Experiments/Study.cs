namespace CspNotebooks;

/// <summary>One run of a study. All but its seconds follow from its seed, on any machine.</summary>
/// <param name="Series">The algorithm: one line of the chart.</param>
/// <param name="X">The size or the setting that the study varies; 0 if it varies none.</param>
/// <param name="Parameters">The problem and the budget, in words.</param>
/// <param name="Seed">It draws the algorithm's choices and, where that is random, the problem.</param>
/// <param name="Status">Unknown if the budget ran out.</param>
/// <param name="Statistics">The work done.</param>
public sealed record StudyRun(string Series, double X, string Parameters, long Seed, Status Status, Statistics Statistics)
{
    internal (string, double, string, long) Key => (Series, X, Parameters, Seed);
}

/// <summary>A performance plot of the course, ready to run again. A notebook and <c>csp experiment</c> share it by its name.</summary>
public sealed partial class Study
{
    private readonly Func<bool, IEnumerable<Case>> cases;
    private readonly (int Quick, int Full) seeds;

    private Study(string name, string title, (int Quick, int Full) seeds, Func<bool, IEnumerable<Case>> cases) => (Name, Title, this.seeds, this.cases) = (name, title, seeds, cases);

    /// <summary>What 'csp experiment' calls it.</summary>
    public string Name { get; }

    /// <summary>The title of its chart.</summary>
    public string Title { get; }

    /// <summary>Whether this is the full size, which takes minutes, and not the quick one.</summary>
    public bool IsFull { get; private set; }

    /// <summary>The same study at its full size.</summary>
    public Study Full
    {
        get
        {
            var full = (Study)MemberwiseClone();
            full.IsFull = true;
            return full;
        }
    }

    /// <summary>It takes the seeds from 1 to this, unless told otherwise.</summary>
    public int Runs => IsFull ? seeds.Full : seeds.Quick;

    /// <summary>What the study varies, or null for a run-time distribution.</summary>
    internal string? XAxis { get; private init; }

    internal bool LogX { get; private init; }

    internal string[] Measures { get; private init; } = ["nodes"];

    /// <summary>Whether its runs are so large that memory holds only one at a time.</summary>
    private bool OneAtATime { get; init; }

    public static Study Named(string name) => All.FirstOrDefault(study => study.Name == name) ?? throw new ModelException(
        $"There is no experiment '{name}'.{Spelling.DidYouMean(name, All.Select(study => study.Name))} The experiments are {Prose.List(All.Select(study => study.Name), most: 20)}.");

    /// <summary>Runs all its seeds, on all cores. If it is stopped, the result has the runs that were finished.</summary>
    public StudyResult Run(CancellationToken cancellation = default) => Run(1, Runs, cancellation);

    /// <summary>Runs the seeds from <paramref name="from"/> to <paramref name="to"/>. Parts merge into the same result as one run.</summary>
    public StudyResult Run(long from, long to, CancellationToken cancellation = default) => Run(from, to, [], _ => { }, Experiment.HostProgress(), cancellation);

    public override string ToString() => $"{Name}: {Title}";

    /// <summary>Skips the runs that are done, and tells of each new one as it ends.</summary>
    internal StudyResult Run(long from, long to, IReadOnlyList<StudyRun> done, Action<StudyRun> finished, Action<int, int>? progress, CancellationToken cancellation)
    {
        if (from < 1 || to < from || to - from >= 100_000)
        {
            throw new ModelException("Seeds start at 1, and a range of them goes upwards, over at most 100,000.");
        }

        var (known, all) = (done.Select(run => run.Key).ToHashSet(), cases(IsFull).ToArray());
        var due = Enumerable.Range(0, (int)(to - from + 1)).SelectMany(i => all.Select(one => (Case: one, Seed: from + i))).Where(one => !known.Contains((one.Case.Series, one.Case.X, one.Case.Parameters, one.Seed))).ToArray();
        var runs = new StudyRun?[due.Length];
        Experiment.ForEach(due.Length, OneAtATime && IsFull ? 1 : null, progress, (i, stop) =>
        {
            var (one, seed) = due[i];
            if (!stop.IsCancellationRequested && one.Task(seed, stop) is { StoppedBy: not StopReason.Cancelled } result)
            {
                finished(runs[i] = new StudyRun(one.Series, one.X, one.Parameters, seed, result.Status, result.Statistics));
            }
        }, cancellation);
        return new StudyResult(this, [.. done, .. runs.OfType<StudyRun>()]) { Missing = runs.Count(run => run is null) };
    }

    /// <summary>The order of the series, for rows and legends.</summary>
    internal List<string> SeriesNames() => [.. cases(IsFull).Select(one => one.Series).Distinct()];

    private sealed record Case(string Series, double X, string Parameters, Func<long, CancellationToken, Result> Task);
}

/// <summary>The runs of a study, in an order that does not depend on how they were shared out. At the end of a cell it shows as the study's chart.</summary>
public sealed class StudyResult
{
    internal StudyResult(Study study, IEnumerable<StudyRun> runs)
    {
        List<string> series = study.SeriesNames();
        (Study, Runs) = (study, [.. runs.GroupBy(run => run.Key, (_, same) => Agreed([.. same])).OrderBy(run => (series.IndexOf(run.Series), run.X, run.Seed))]);
    }

    /// <summary>The study that was run.</summary>
    public Study Study { get; }

    /// <summary>The runs that finished.</summary>
    public IReadOnlyList<StudyRun> Runs { get; }

    /// <summary>How many runs that were asked for did not finish, because the study was stopped.</summary>
    public int Missing { get; internal init; }

    /// <summary>The runs of both. One that is in both is taken once.</summary>
    public StudyResult Merge(StudyResult other) => (other.Study.Name, other.Study.IsFull) == (Study.Name, Study.IsFull)
        ? new StudyResult(Study, [.. Runs, .. other.Runs])
        : throw new ModelException("Only parts of one study, at one size, can be merged.");

    /// <summary>The runs as a run-time distribution for each series. With <paramref name="x"/>, only those at that size or setting.</summary>
    public RunTimeDistribution Distribution(double? x = null) => new(Study.Title, Compare.NotEmpty([.. Runs.Where(run => x is null || run.X == x).GroupBy(run => run.Series, (series, runs) =>
        new Sample(series, [.. runs.Select(run => new Trial(run.Seed, run.Status != Status.Unknown, run.Statistics, null))]))]));

    public override string ToString() => $"{Study.Title}: {Prose.Count(Runs.Count, "run")}";

    private static StudyRun Agreed(StudyRun[] same) => same.DistinctBy(run => (run.Status, run.Statistics with { Seconds = 0 })).Count() == 1 ? same[0]
        : throw new ModelException($"The run of {same[0].Series} with seed {same[0].Seed} is there twice, with different counts. The parts come from different versions of the library, or one was edited.");
}
