namespace CspNotebooks;

/// <summary>
/// Makes the network arc consistent; if that does not settle it, cuts one domain in two and solves each half in turn.
/// The half that holds the value order's first value goes first.
/// </summary>
public sealed record DomainSplitting : TreeSearch
{
    private protected override string Method => "domain splitting";

    private protected override Inference Level => Bounding ?? Inference.GeneralizedArcConsistency;

    private Inference? Bounding { get; init; }

    /// <summary>When optimizing, the engine's soft arc consistency also rules out each half that cannot beat the best so far.</summary>
    internal override IEnumerable<int[]> Improvements(Run run) => (this with { Bounding = Inference.Engine.Optimizing() }).Search(run);

    internal override IEnumerable<int[]> Search(SearchState state)
    {
        var cases = new Stack<Case>();
        bool consistent = true;
        while (true)
        {
            if (consistent && state.SettleSingletons())
            {
                yield return state.World;
            }
            else if (consistent)
            {
                Variable variable = VariableOrder.SelectChecked(state);
                var (first, second) = Halves(state, variable);
                cases.Push(new Case(variable, state.Domains.Mark(), state.Depth, second));
                consistent = Enter(state, variable, first);
                continue;
            }

            // Back to the latest split whose second half is still to do.
            Case last;
            do
            {
                if (!cases.TryPop(out last))
                {
                    yield break;
                }

                state.Rewind(last.Depth, last.Mark);
                state.Run.Observer?.Invoke(new Unassigned(last.Variable));
            }
            while (last.OtherHalf is null);
            cases.Push(last with { OtherHalf = null });
            consistent = Enter(state, last.Variable, last.OtherHalf.Value);
        }
    }

    private bool Enter(SearchState state, Variable variable, Interval half)
    {
        state.Run.CountNode();
        state.Domains.Narrow(variable.Index, half.Low, half.High);
        state.Run.Observer?.Invoke(new Split(variable, state.Domains.Snapshot(variable)));
        return Level.Infer(state, variable) || state.Fail();
    }

    private (Interval First, Interval Second) Halves(SearchState state, Variable variable)
    {
        int x = variable.Index, min = state.Domains.Min(x), max = state.Domains.Max(x), middle = (int)(((long)min + max) >> 1);
        Interval lower = new(min, middle), upper = new(middle + 1, max);
        return ValueOrder.First(state, variable) <= middle ? (lower, upper) : (upper, lower);
    }

    private readonly record struct Case(Variable Variable, Mark Mark, int Depth, Interval? OtherHalf);
}
