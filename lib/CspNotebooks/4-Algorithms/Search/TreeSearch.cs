namespace CspNotebooks;

/// <summary>
/// An algorithm that walks a decision tree, and so must choose which variable and which value come next.
/// </summary>
public abstract record TreeSearch : CompleteSolver
{
    private protected TreeSearch() { }

    /// <summary>Which variable is assigned next. By default, the first that was declared.</summary>
    public VariableOrder VariableOrder { get; init; } = VariableOrder.Input;

    /// <summary>The order in which a variable's values are tried. By default, as its domain has them.</summary>
    public ValueOrder ValueOrder { get; init; } = ValueOrder.Input;

    /// <inheritdoc/>
    public sealed override string Name =>
        Method
        + (VariableOrder == VariableOrder.Input ? "" : $", {VariableOrder.Name}")
        + (ValueOrder == ValueOrder.Input ? "" : $", {ValueOrder.Name}");

    /// <summary>The name without the orders.</summary>
    private protected abstract string Method { get; }

    /// <summary>What is deduced before the first choice, and after each.</summary>
    private protected virtual Inference Level => Inference.None;

    private protected bool HasBuiltInOrders => VariableOrder.IsBuiltIn && ValueOrder.IsBuiltIn;

    internal sealed override IEnumerable<int[]> Search(Run run) =>
        Root(run) is { } state ? SolutionsOf(Search(state)) : [];

    /// <summary>Searches below a node at which nothing has failed yet.</summary>
    internal abstract IEnumerable<Step> Search(SearchState state);

    /// <summary>The root of the tree, or null if it fails already.</summary>
    private protected SearchState? Root(Run run)
    {
        run.RunsUserCode |= !HasBuiltInOrders || !Level.IsBuiltIn;
        var state = new SearchState(run) { Filtered = Level.Filters };
        state.Network.LearnsWeights = VariableOrder == VariableOrder.DomOverWdeg;
        return state.FailUnless(state.IsViable() && Level.Start(state)) ? state : null;
    }

    // The three degrees of freedom, by their names in the pseudocode.
    private protected Variable SelectUnassignedVariable(SearchState state) => VariableOrder.SelectChecked(state);

    private protected IEnumerable<int> OrderDomainValues(SearchState state, Variable variable) =>
        ValueOrder.OrderChecked(state, variable);

    private protected bool Infer(SearchState state, Variable variable) =>
        state.FailUnless(Level.Infer(state, variable));

    /// <summary>Backtracking with the same orders.</summary>
    private protected Backtracking BacktrackingWith(Inference inference) =>
        new()
        {
            Inference = inference,
            VariableOrder = VariableOrder,
            ValueOrder = ValueOrder,
        };
}
