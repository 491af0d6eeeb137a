namespace CspNotebooks;

/// <summary>An algorithm that walks a decision tree, and so must choose which variable and which value come next.</summary>
public abstract record TreeSearch : CompleteSolver
{
    private protected TreeSearch()
    {
    }

    /// <summary>Which variable is assigned next. By default, the first that was declared.</summary>
    public VariableOrder VariableOrder { get; init; } = VariableOrder.Input;

    /// <summary>The order in which a variable's values are tried. By default, as its domain has them.</summary>
    public ValueOrder ValueOrder { get; init; } = ValueOrder.Input;

    /// <inheritdoc/>
    public sealed override string Name => Method
        + (VariableOrder == VariableOrder.Input ? "" : $", {VariableOrder.Name}")
        + (ValueOrder == ValueOrder.Input ? "" : $", {ValueOrder.Name}");

    /// <summary>The name without the orders.</summary>
    private protected abstract string Method { get; }

    /// <summary>What is deduced before the first choice, and after each.</summary>
    private protected virtual Inference Level => Inference.None;

    internal sealed override IEnumerable<int[]> Search(Run run) => Prepare(run) is { } state ? Search(state) : [];

    /// <summary>Searches below a root at which nothing has failed yet.</summary>
    internal abstract IEnumerable<int[]> Search(SearchState state);

    /// <summary>The root of the tree, or null if it fails already.</summary>
    private protected SearchState? Prepare(Run run)
    {
        run.RunsUserCode |= !(VariableOrder.IsBuiltIn && ValueOrder.IsBuiltIn && Level.IsBuiltIn);
        var state = new SearchState(run) { Filtered = Level.Filters, LearnsWeights = VariableOrder == VariableOrder.DomOverWdeg };
        if (state.IsViable() && Level.Start(state))
        {
            return state;
        }

        state.Fail();
        return null;
    }
}
