namespace CspNotebooks;

/// <summary>
/// A performance plot of the course, ready to run again. A notebook and <c>csp experiment</c> share it by its name.
/// </summary>
public sealed class Study
{
    private readonly Func<bool, IEnumerable<Case>> cases;
    private readonly (int Quick, int Full) seeds;

    internal Study(string name, string title, (int, int) seeds, Func<bool, IEnumerable<Case>> cases)
    {
        Name = name;
        Title = title;
        this.seeds = seeds;
        this.cases = cases;
    }

    /// <summary>The course's studies.</summary>
    public static IReadOnlyList<Study> All => Studies.All;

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
    internal string? XAxis { get; init; }

    internal bool LogX { get; init; }

    internal string[] Measures { get; init; } = ["nodes"];

    /// <summary>Whether its runs are so large that memory holds only one at a time.</summary>
    internal bool OneAtATime { get; init; }

    public static Study Named(string name)
    {
        var names = All.Select(study => study.Name);
        return All.FirstOrDefault(study => study.Name == name)
            ?? throw new ModelException(
                $"There is no experiment '{name}'.{Spelling.DidYouMean(name, names)} "
                    + $"The experiments are {Prose.List(names, most: 20)}."
            );
    }

    /// <summary>
    /// Runs all its seeds, on all cores. If it is stopped, the result has the runs that were finished.
    /// </summary>
    public StudyResult Run(CancellationToken cancellation = default) => Run(1, Runs, cancellation);

    /// <summary>
    /// Runs the seeds from <paramref name="from"/> to <paramref name="to"/>. Parts merge into the same result as one
    /// run.
    /// </summary>
    public StudyResult Run(long from, long to, CancellationToken cancellation = default) =>
        Run(from, to, [], _ => { }, Experiment.HostProgress(), cancellation);

    public override string ToString() => $"{Name}: {Title}";

    /// <summary>Skips the runs that are done, and tells of each new one as it ends.</summary>
    internal StudyResult Run(
        long from,
        long to,
        IReadOnlyList<StudyRun> done,
        Action<StudyRun> finished,
        Action<int, int>? progress,
        CancellationToken cancellation
    )
    {
        if (from < 1 || to < from || to - from >= 100_000)
        {
            throw new ModelException("Seeds start at 1, and a range of them goes upwards, over at most 100,000.");
        }

        var known = done.Select(run => run.Key).ToHashSet();
        var all = cases(IsFull).ToList();
        var seeded = Enumerable.Sequence(from, to, 1).SelectMany(seed => all.Select(one => one with { Seed = seed }));
        var due = seeded.Where(one => !known.Contains((one.Series, one.X, one.Parameters, one.Seed)));
        var runs = Experiment.InParallel([.. due], OneAtATime && IsFull ? 1 : null, progress, Finish, cancellation);
        return new(this, [.. done, .. runs.OfType<StudyRun>()]) { Missing = runs.Count(run => run is null) };

        StudyRun? Finish(Case one, CancellationToken stop)
        {
            var result = stop.IsCancellationRequested ? null : one.Run(stop);
            if (result is null or { StoppedBy: StopReason.Cancelled })
            {
                return null;
            }

            // A run must equal its own row of a CSV file, which has no column for the comparisons.
            var counts = result.Statistics with { Comparisons = 0 };
            StudyRun run = new(one.Series, one.X, one.Parameters, one.Seed, result.Status, counts);
            finished(run);
            return run;
        }
    }

    /// <summary>The order of the series, for rows and legends.</summary>
    internal List<string> SeriesNames() => [.. cases(IsFull).Select(one => one.Series).Distinct()];
}

/// <summary>One point of a study's chart: an algorithm on the problem that a seed builds.</summary>
internal sealed record Case(Solver Solver, double X, string Description, Func<long, Problem> Build)
{
    public string Series { get; init; } = Solver.Name;

    public long Seed { get; init; }

    public long? Nodes { get; init; }

    public long? Steps { get; init; }

    /// <summary>Whether the task is to count the solutions, and not to solve.</summary>
    public bool Counts { get; init; }

    public string Parameters =>
        Description
        + this switch
        {
            { Nodes: > 0 } => $"; at most {Nodes} nodes",
            { Steps: > 0 } => $"; at most {Steps} steps",
            _ => Counts ? "; all solutions" : "",
        };

    public Result Run(CancellationToken stop)
    {
        var solver = Solver with
        {
            Seed = Seed,
            Budget = new() { Nodes = Nodes, Steps = Steps },
        };
        return Counts ? ((CompleteSolver)solver).Count(Build(Seed), stop) : solver.Solve(Build(Seed), stop);
    }
}
