namespace CspNotebooks;

/// <summary>
/// What backtracking deduces after each assignment. Pick a ready level, or write your own with <see cref="From"/>.
/// </summary>
public abstract partial class Inference
{
    /// <summary>Standard backtracking: only check the new value against earlier assignments.</summary>
    public static Inference None { get; } = new Lambda("backtracking", (_, _) => true);

    /// <summary>Unary constraints prune, once, before the search.</summary>
    public static Inference NodeConsistency { get; } = new NodeConsistency();

    /// <summary>Each constraint with one unassigned variable left prunes that variable.</summary>
    public static Inference ForwardChecking { get; } = new ForwardChecking();

    /// <summary>Forward checking, then one sweep: each unassigned variable against each later one.</summary>
    public static Inference PartialLookAhead { get; } = new LookAhead(full: false);

    /// <summary>Forward checking, then one sweep: each unassigned variable against every other one.</summary>
    public static Inference FullLookAhead { get; } = new LookAhead(full: true);

    /// <summary>AC-3, until nothing changes. Backtracking with it is MAC: maintaining arc consistency.</summary>
    public static Inference ArcConsistency { get; } = new ArcConsistency();

    /// <summary>
    /// GAC: each constraint on its own, of any arity, until every value is in some tuple that it allows.
    /// </summary>
    public static Inference GeneralizedArcConsistency { get; } = new GeneralizedArcConsistency();

    /// <summary>
    /// Like GAC, but only the two ends of a domain need support, from integers between the other variables' ends.
    /// </summary>
    public static Inference BoundsConsistency { get; } = new BoundsConsistency();

    /// <summary>Strong path consistency: every allowed pair of values extends to every third variable.</summary>
    public static Inference PathConsistency { get; } = new PathConsistency();

    /// <summary>What views and charts call it.</summary>
    public virtual string Name => GetType().Name;

    /// <summary>True when every value left agrees with all assignments, so that a new one needs no check.</summary>
    internal virtual bool Filters => false;

    internal bool IsBuiltIn => this == None || (this is not Lambda && GetType().Assembly == typeof(Inference).Assembly);

    /// <summary>
    /// Your own inference. It gets the state and the variable just assigned, and returns false if that node fails.
    /// </summary>
    public static Inference From(Func<SearchState, Variable, bool> infer, string name = "your inference") =>
        new Lambda(name, infer);

    /// <summary>Prunes before the first assignment. False means that there is no solution.</summary>
    public virtual bool Start(SearchState state) => true;

    /// <summary>Prunes after an assignment. False means that no solution extends it.</summary>
    public abstract bool Infer(SearchState state, Variable assigned);

    /// <summary>
    /// The domains that this level leaves after each assignment in turn, as in <c>Propagate(problem, ("X1", 1), ("X2",
    /// 3))</c>.
    /// </summary>
    public Propagation Propagate(Problem problem, params IEnumerable<(string Variable, Value Value)> assignments) =>
        Propagate(problem, assignments, budget: null);

    /// <summary>Propagates within a budget of its own.</summary>
    public Propagation Propagate(
        Problem problem,
        IEnumerable<(string Variable, Value Value)> assignments,
        Budget? budget,
        CancellationToken cancellation = default
    ) => new(this, problem, assignments, budget, keepEvents: true, cancellation);

    public override string ToString() => Name;

    /// <summary>What the level does when asked to propagate with nothing assigned.</summary>
    internal virtual bool InferOnce(SearchState state) => true;

    /// <summary>This inference, pruning also by the best solution so far if it can.</summary>
    internal virtual Inference Optimizing() => this;

    /// <summary>At the root, reports the lower bound that it has found, which holds for the whole problem.</summary>
    internal virtual void ProveBound(SearchState state) { }

    /// <summary>
    /// One node of a search: assigns, checks, infers. On failure the assignment still has to be taken back.
    /// </summary>
    internal bool Try(SearchState state, Variable variable, int value)
    {
        state.Assign(variable, value);
        bool isConsistent = Filters || state.IsConsistent(variable);
        return isConsistent && state.FailUnless(Infer(state, variable));
    }

    private sealed class Lambda(string name, Func<SearchState, Variable, bool> infer) : Inference
    {
        public override string Name => name;

        public override bool Infer(SearchState state, Variable assigned) => infer(state, assigned);
    }
}
