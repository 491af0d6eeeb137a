namespace CspNotebooks;

/// <summary>
/// The inference of real solvers: each constraint brings a propagator of its own. Switch parts off to see what they
/// deduce.
/// </summary>
public sealed class PropagationEngine : Inference
{
    /// <summary>With none, matching is used wherever it is cheap enough.</summary>
    public AllDifferentStrength? AllDifferent { get; init; }

    /// <summary>Whether an "or" of comparisons removes the values that none of its sides can keep.</summary>
    public bool ConstructiveDisjunction { get; init; } = true;

    /// <summary>Whether tasks that cannot overlap are reasoned about in sets.</summary>
    public bool EdgeFinding { get; init; } = true;

    /// <summary>
    /// Whether two tasks that cannot overlap get a hidden choice of which goes first, which the search can branch on.
    /// </summary>
    public bool Precedences { get; init; } = true;

    /// <summary>The bound on soft constraints, in a search that optimizes.</summary>
    public SoftConsistency Costs { get; init; } = SoftConsistency.Directional;

    /// <inheritdoc/>
    public override string Name =>
        "engine"
        + (AllDifferent is null ? "" : $", alldifferent by {AllDifferent}".ToLowerInvariant())
        + (ConstructiveDisjunction ? "" : ", no constructive disjunction")
        + (EdgeFinding ? "" : ", no edge finding")
        + (Precedences ? "" : ", no precedences");

    /// <summary>A prescribed search gains nothing from what only guides the default one.</summary>
    internal static PropagationEngine ForPlannedSearch { get; } =
        new()
        {
            Planned = true,
            ConstructiveDisjunction = false,
            Tabulates = false,
        };

    /// <summary>
    /// Whether the search is prescribed. Then tasks get further rules, and alldifferent's dear reasoning runs only as
    /// often as it pays, unless the model asks for it.
    /// </summary>
    internal bool Planned { get; init; }

    /// <summary>Whether small constraints that have no good propagator become tables.</summary>
    internal bool Tabulates { get; init; } = true;

    /// <summary>
    /// Whether it prunes by the best solution so far. Only a search that visits each node once may ask for that.
    /// </summary>
    internal bool Optimizes { get; set; }

    internal override bool Filters => true;

    public override bool Start(SearchState state) => WithBlame(state, Of(state).Start());

    public override bool Infer(SearchState state, Variable assigned) => WithBlame(state, Of(state).Tighten());

    internal override void ProveBound(SearchState state) => Of(state).ProveBound();

    internal override Inference Optimizing()
    {
        var copy = (PropagationEngine)MemberwiseClone();
        copy.Optimizes = true;
        return copy;
    }

    private Engine Of(SearchState state) => state.Shared(Create);

    private Engine Create(SearchState state)
    {
        var engine = new Engine(state.Run, state.Domains, this, Optimizes && state.Run.Incumbent is not null);
        if (engine.Model.CostBound is { } bound)
        {
            state.Prices = x => bound.Prices(x.Index) ? value => bound.CostOf(x.Index, value) : null;
        }

        return engine;
    }

    /// <summary>Passes on the outcome of a propagation, and tells the state why one failed.</summary>
    private bool WithBlame(SearchState state, bool consistent)
    {
        if (!consistent)
        {
            state.Blame = Of(state).Blame();
        }

        return consistent;
    }
}
