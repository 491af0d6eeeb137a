namespace CspNotebooks;

/// <summary>One run of an experiment. It is solved if it ended with its answer.</summary>
/// <param name="Seed">The run's seed.</param>
/// <param name="Solved">Whether it ended with its answer.</param>
/// <param name="Statistics">The work that it took.</param>
/// <param name="StoppedBy">Why it was stopped, or null.</param>
public sealed record Trial(long Seed, bool Solved, Statistics Statistics, StopReason? StoppedBy)
{
    /// <summary>Its steps or, for a systematic algorithm, its nodes.</summary>
    public long Steps => Statistics.Steps + Statistics.Nodes;

    /// <summary>Its checks and its comparisons together.</summary>
    public long Work => Statistics.Checks + Statistics.Comparisons;
}

/// <summary>All runs of one algorithm, unsolved ones included.</summary>
/// <param name="Algorithm">The algorithm's name.</param>
/// <param name="Trials">Its runs, by seed.</param>
public sealed record Sample(string Algorithm, IReadOnlyList<Trial> Trials)
{
    /// <summary>The share of all runs that were solved within so many steps.</summary>
    public double SolvedWithin(long steps) => (double)SolvedSteps.Count(taken => taken <= steps) / Trials.Count;

    /// <summary>The steps by which half of all runs were solved, or null if fewer ever were.</summary>
    public long? MedianSteps => (long?)Yardstick.Steps.Median(this);

    private IEnumerable<long> SolvedSteps => from trial in Trials where trial.Solved select trial.Steps;

    public override string ToString() =>
        $"{Algorithm}: {SolvedSteps.Count()} of {Prose.Count(Trials.Count, "run")} solved";
}

/// <summary>
/// For each algorithm, the share of its runs that are solved within each number of steps, or each time.
/// </summary>
public sealed record RunTimeDistribution
{
    internal RunTimeDistribution(string problem, IReadOnlyList<Sample> samples)
    {
        Problem = problem;
        Samples = samples;
    }

    /// <summary>The runs of each algorithm, in the order given.</summary>
    public IReadOnlyList<Sample> Samples { get; }

    internal string Problem { get; }

    internal Yardstick Yardstick { get; private init; } = Yardstick.Steps;

    /// <summary>False for the runs of a study, whose CSV files have no column for them.</summary>
    internal bool HasComparisons { get; init; } = true;

    internal bool ShowsTail { get; private init; }

    internal long? Cutoff { get; private init; }

    /// <summary>
    /// The chance that one of <paramref name="tries"/> independent tries succeeds, if each does with probability
    /// <paramref name="p"/>.
    /// </summary>
    public static double AfterTries(double p, long tries) => 1 - Math.Pow(1 - p, tries);

    /// <summary>The same runs, shown against seconds.</summary>
    public RunTimeDistribution ByTime() => this with { Yardstick = Yardstick.Seconds, Cutoff = null };

    /// <summary>
    /// The same runs, shown against their <see cref="Trial.Work"/>. Like seconds, it is fair to algorithms whose steps
    /// differ in cost; unlike seconds, it is the same on every machine.
    /// </summary>
    public RunTimeDistribution ByWork() => this with { Yardstick = Yardstick.Work, Cutoff = null };

    /// <summary>
    /// The share of runs still unsolved, on logarithmic axes. There a heavy tail is a nearly straight line.
    /// </summary>
    public RunTimeDistribution Tail() => this with { ShowsTail = true, Cutoff = null };

    /// <summary>
    /// Adds the curve that 1 − (1 − p)ⁿ predicts if the first algorithm were restarted after so many steps, with p
    /// measured from its runs.
    /// </summary>
    public RunTimeDistribution PredictRestarts(long after) =>
        this with
        {
            Yardstick = Yardstick.Steps,
            ShowsTail = false,
            Cutoff = RestartRule.CheckedLength(after),
        };

    public override string ToString() => string.Join("\n", Samples);
}
