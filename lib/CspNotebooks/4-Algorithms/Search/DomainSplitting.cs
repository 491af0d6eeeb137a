namespace CspNotebooks;

/// <summary>
/// Makes the network arc consistent; if that does not settle it, cuts one domain in two and solves each half in turn.
/// The half that holds the value order's first value goes first.
/// </summary>
public sealed record DomainSplitting : TreeSearch
{
    /// <summary>Cuts a domain into its single values, in the value order, and not into two halves.</summary>
    public bool EachValue { get; init; }

    private protected override string Method => EachValue ? "domain splitting by values" : "domain splitting";

    private protected override Inference Level => Bounding ?? Inference.GeneralizedArcConsistency;

    private Inference? Bounding { get; init; }

    /// <summary>
    /// When optimizing, the engine's soft arc consistency also rules out each half that cannot beat the best so far.
    /// </summary>
    internal override IEnumerable<int[]> Improvements(Run run) =>
        (this with { Bounding = Inference.Bounding() }).Search(run);

    internal override IEnumerable<Step> Search(SearchState state) => Solve(state, justSplit: null);

    private IEnumerable<Step> Solve(SearchState state, Variable? justSplit)
    {
        if (!MakeArcConsistent(state, justSplit))
        {
            yield break;
        }

        if (AllDomainsAreSingletons(state))
        {
            yield return Found(state.World);
            yield break;
        }

        var variable = SelectUnassignedVariable(state);
        foreach (var part in Partition(state, variable))
        {
            var before = KeepOnly(state, variable, part);
            yield return Recurse(Solve(state, justSplit: variable));
            Restore(state, variable, before);
        }
    }

    /// <summary>GAC, from the arcs around the domain that was split. The root is consistent already.</summary>
    private bool MakeArcConsistent(SearchState state, Variable? justSplit) =>
        justSplit is null || Infer(state, justSplit);

    /// <summary>Assigns each variable that has one value left. That is no choice, so it is no node.</summary>
    private static bool AllDomainsAreSingletons(SearchState state)
    {
        state.Run.Spend(state.Assignment.Remaining);
        foreach (var variable in state.Unassigned)
        {
            if (state.Size(variable) == 1)
            {
                state.Assignment.Push(variable, state.Domains.Min(variable.Index));
            }
        }

        return state.IsComplete;
    }

    private IEnumerable<Interval> Partition(SearchState state, Variable variable)
    {
        if (EachValue)
        {
            return OrderDomainValues(state, variable).Select(value => new Interval(value, value));
        }

        int min = state.Domains.Min(variable.Index);
        int max = state.Domains.Max(variable.Index);
        int middle = (int)(((long)min + max) >> 1);
        var lower = new Interval(min, middle);
        var upper = new Interval(middle + 1, max);
        return OrderDomainValues(state, variable).First() <= middle ? [lower, upper] : [upper, lower];
    }

    /// <summary>One node. The pseudocode copies the domains; here the trail notes the point to come back to.</summary>
    private static (int Depth, Mark Mark) KeepOnly(SearchState state, Variable variable, Interval part)
    {
        var before = (state.Depth, state.Domains.Mark());
        state.Run.CountNode();
        state.Domains.Narrow(variable.Index, part.Low, part.High);
        state.Run.Observer?.Invoke(new Split(variable, state.Domains.Snapshot(variable)));
        return before;
    }

    private static void Restore(SearchState state, Variable variable, (int Depth, Mark Mark) before)
    {
        state.Assignment.PopTo(before.Depth);
        state.Domains.Undo(before.Mark);
        state.Run.Observer?.Invoke(new Unassigned(variable));
    }
}
