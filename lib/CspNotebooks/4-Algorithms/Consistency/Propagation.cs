namespace CspNotebooks;

/// <summary>
/// The domains that one level of inference leaves after some assignments, with the cause of each removal.
/// </summary>
public sealed class Propagation
{
    private const int MostEvents = 100_000;

    private readonly Domain[] domains;
    private readonly List<SearchEvent> events = [];

    internal Propagation(
        Inference level,
        Problem problem,
        IEnumerable<(string Variable, Value Value)> assignments,
        Budget? budget,
        bool keepEvents,
        CancellationToken cancellation
    )
    {
        var steps = assignments
            .Select(step => (Variable: problem[step.Variable], Code: problem[step.Variable].CodeOf(step.Value)))
            .ToArray();
        if (steps.CountBy(step => step.Variable).FirstOrDefault(times => times.Value > 1).Key is { } twice)
        {
            throw new ModelException($"{twice} is assigned twice.");
        }

        var run = new Run(problem, budget, keepEvents ? Keep : null, 0, cancellation) { TracesArcs = true };
        Level = level;
        Problem = run.Problem;
        Assignments = [.. steps.Select(step => (step.Variable, step.Variable.ValueOf(step.Code)))];

        // A run may be stopped before it has a state.
        SearchState? state = null;
        Failed = run.Attempt(() =>
        {
            state = new(run);
            bool starts = state.IsViable() && level.Start(state) && (steps is not [] || level.InferOnce(state));
            if (!starts)
            {
                state.Fail();
                return true;
            }

            return !steps.All(step => Survives(state, step.Variable, step.Code));
        });
        Statistics = run.Statistics;
        StoppedBy = run.StoppedBy;
        domains = [.. Problem.Variables.Select(x => state?.Domains.Snapshot(x) ?? x.Domain)];
    }

    /// <summary>The level of consistency that was enforced.</summary>
    public Inference Level { get; }

    /// <summary>The problem that was propagated.</summary>
    public Problem Problem { get; }

    /// <summary>
    /// Whether a domain became empty or an assignment broke a constraint. The domains are then as they were at that
    /// moment.
    /// </summary>
    public bool Failed { get; }

    /// <summary>
    /// Why propagation ended early, or null. If it did, the domains may hold values that the level would remove.
    /// </summary>
    public StopReason? StoppedBy { get; }

    /// <summary>
    /// What happened, in order. After the first 100,000 events, only assignments and failure are kept.
    /// </summary>
    public IReadOnlyList<SearchEvent> Events => events;

    /// <summary>The work that it took.</summary>
    public Statistics Statistics { get; }

    internal (Variable Variable, Value Value)[] Assignments { get; }

    /// <summary>What is left of the domain of the variable with this name.</summary>
    public Domain this[string name] => this[Problem[name]];

    public Domain this[Variable variable]
    {
        get
        {
            Problem.CheckOwned(variable);
            return domains[variable.Index];
        }
    }

    public override string ToString() =>
        (Failed ? "Failed: " : "") + Prose.Commas(Problem.Variables.Select(x => $"{x} ∈ {this[x]}"));

    private bool Survives(SearchState state, Variable variable, int value)
    {
        if (!state.Domains.Contains(variable.Index, value))
        {
            // The value was pruned earlier, so keeping only it leaves nothing.
            state.Domains.Narrow(variable.Index, value, value);
            state.Run.Observer?.Invoke(new Assigned(variable, variable.ValueOf(value)));
            state.Blame = (null, variable);
            state.Fail();
            return false;
        }

        // Node consistency is about unary constraints alone: it does not compare two assignments.
        state.Filtered = Level == Inference.NodeConsistency;
        return Level.Try(state, variable, value);
    }

    private void Keep(SearchEvent happened)
    {
        if (events.Count < MostEvents || happened is Assigned or CspNotebooks.Failed)
        {
            events.Add(happened);
        }
    }
}
