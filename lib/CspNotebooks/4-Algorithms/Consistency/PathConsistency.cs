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
        bool changed = true;
        while (changed)
        {
            changed = false;
            foreach (var (x, y) in pairs.EveryTwoVariables())
            {
                foreach (var via in pairs.ThirdVariables(x, y))
                {
                    changed |= RevisePath(state, pairs, x, y, via);
                }

                changed |= pairs.RemoveUnpairedValues(x, y);
                changed |= pairs.RemoveUnpairedValues(y, x);
                if (state.Size(x) == 0 || state.Size(y) == 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// Removes each pair of values of x and y that no value of the third variable goes with. True if any went.
    /// </summary>
    private static bool RevisePath(SearchState state, PairMatrices pairs, Variable x, Variable y, Variable via)
    {
        bool revised = false;
        foreach (int a in state.Values(x))
        {
            foreach (int b in state.Values(y))
            {
                if (pairs.Allows(x, a, y, b) && !pairs.HaveCommonSupport(x, a, y, b, via))
                {
                    pairs.Remove(x, a, y, b, via);
                    revised = true;
                }
            }
        }

        return revised;
    }
}
