namespace CspNotebooks;

/// <summary>Solves each connected component of the constraint graph by itself. Their work adds up, and their counts multiply.</summary>
public sealed record ByComponents : TreeSearch
{
    /// <summary>What is deduced after each assignment. By default, forward checking.</summary>
    public Inference Inference { get; init; } = Inference.ForwardChecking;

    private protected override string Method => $"{Inference.Name} by components";

    private protected override Inference Level => Inference;

    internal override BigInteger CountSolutions(Run run)
    {
        if (Prepare(run) is not { } state)
        {
            return 0;
        }

        BigInteger product = 1;
        foreach (IReadOnlyList<Variable> component in new ConstraintGraph(state.Problem).Components().TakeWhile(_ => !product.IsZero))
        {
            product *= Solve(state, component).LongCount();
        }

        return product;
    }

    internal override IEnumerable<int[]> Search(SearchState state)
    {
        IReadOnlyList<IReadOnlyList<Variable>> components = new ConstraintGraph(state.Problem).Components();
        var searches = new Stack<IEnumerator<int[]>>();
        do
        {
            while (searches.Count < components.Count)
            {
                searches.Push(Solve(state, components[searches.Count]).GetEnumerator());
                if (!searches.Peek().MoveNext())
                {
                    // No choice in another component could help this one.
                    yield break;
                }
            }

            yield return state.World;
            while (searches.Count > 0 && !searches.Peek().MoveNext())
            {
                searches.Pop();
                state.Focus([]);
            }
        }
        while (searches.Count > 0);
    }

    private IEnumerable<int[]> Solve(SearchState state, IReadOnlyList<Variable> component)
    {
        state.Focus(component);
        return new Backtracking { Inference = Inference, VariableOrder = VariableOrder, ValueOrder = ValueOrder }.Search(state);
    }
}
