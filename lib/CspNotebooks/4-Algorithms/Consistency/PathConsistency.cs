namespace CspNotebooks;

/// <summary>
/// Strong path consistency (Montanari, 1974). A pair of values stays only while every third variable has a value that
/// goes with both; and a value stays only while it is in some pair with every other variable.
/// </summary>
internal sealed class PathConsistency : ForwardChecking
{
    public override string Name => "path consistency";

    public override bool Start(SearchState state) => base.Start(state) && Enforce(state);

    public override bool Infer(SearchState state, Variable assigned) => base.Infer(state, assigned) && Enforce(state);

    private static bool Enforce(SearchState state)
    {
        var pairs = new PairMatrices(state);
        Variable[] all = pairs.Variables;
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (var (x, y) in all.SelectMany(x => all.Where(y => y.Index > x.Index).Select(y => (x, y))))
            {
                foreach (Variable via in all.Where(via => !via.Equals(x) && !via.Equals(y)))
                {
                    changed |= RevisePath(state, pairs, x, y, via);
                }

                changed |= pairs.RemoveUnpaired(x, y) | pairs.RemoveUnpaired(y, x);
                if (state.Size(x) == 0 || state.Size(y) == 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static bool RevisePath(SearchState state, PairMatrices pairs, Variable x, Variable y, Variable via)
    {
        bool revised = false;
        foreach (int a in state.Values(x))
        {
            foreach (int b in state.Values(y))
            {
                if (pairs.Allows(x, a, y, b) && !pairs.HaveCommonSupport(x, a, y, b, via))
                {
                    pairs.Forbid(x, a, y, b);
                    state.ArcObserver?.Invoke(new PairRemoved(x, x.ValueOf(a), y, y.ValueOf(b), via));
                    revised = true;
                }
            }
        }

        return revised;
    }
}
