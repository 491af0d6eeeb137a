namespace CspNotebooks;

/// <summary>
/// Solves each connected component of the constraint graph by itself. Their work adds up, and their counts multiply.
/// </summary>
public sealed record ByComponents : TreeSearch
{
    /// <summary>What is deduced after each assignment. By default, forward checking.</summary>
    public Inference Inference { get; init; } = Inference.ForwardChecking;

    private protected override string Method => $"{Inference.Name} by components";

    private protected override Inference Level => Inference;

    internal override BigInteger CountSolutions(Run run)
    {
        if (Root(run) is not { } state)
        {
            return 0;
        }

        BigInteger product = 1;
        foreach (var component in new ConstraintGraph(state.Problem).Components().TakeWhile(_ => !product.IsZero))
        {
            product *= Solve(state, component).LongCount();
        }

        return product;
    }

    internal override IEnumerable<Step> Search(SearchState state)
    {
        var components = new ConstraintGraph(state.Problem).Components();
        return Combine(0);

        // Each solution of one component, with each solution of the later ones.
        IEnumerable<Step> Combine(int first)
        {
            if (first == components.Count)
            {
                yield return Found(state.World);
                yield break;
            }

            bool isSolvable = false;
            foreach (var _ in Solve(state, components[first]))
            {
                isSolvable = true;
                yield return Recurse(Combine(first + 1));
            }

            state.Assignment.Focus([]);
            if (!isSolvable)
            {
                // No choice in another component could help this one.
                yield return Unwind(callsKept: 0);
            }
        }
    }

    private IEnumerable<int[]> Solve(SearchState state, IReadOnlyList<Variable> component)
    {
        state.Assignment.Focus(component);
        return SolutionsOf(BacktrackingWith(Inference).Search(state));
    }
}
