namespace CspNotebooks;

/// <summary>A 0/1 variable that is 1 exactly when a literal is true, for the sake of some constraint.</summary>
internal readonly record struct Indication(Literal Test, int Flag, Constraint? Cause);

/// <summary>
/// For one variable, the 0/1 variables that each say whether a literal on it holds.
/// They follow it; <see cref="Indicator"/> is the way back.
/// </summary>
internal sealed class Indicators(int x, Indication[] entries) : Propagator("indicators", [x], Wake.Domain)
{
    internal override void Propagate()
    {
        int open = entries.Length - Settled;
        Spend(open);
        for (int i = open - 1; i >= 0; i--)
        {
            if (entries[i].Test.Verdict(Domains) is bool truth)
            {
                WorkFor(entries[i].Cause);
                Fix(entries[i].Flag, truth ? 1 : 0);
                if (HasFailed)
                {
                    return;
                }

                SparseSet.Close(entries, i, ref open);
            }
        }

        Settled = entries.Length - open;
    }
}

/// <summary>A 0/1 variable that has its value makes a literal true or false.</summary>
internal sealed class Indicator(int flag, Literal test) : Propagator("indicator", [flag], Wake.Assignment)
{
    internal override void Propagate() => test.Is(Min(flag) == 1).MakeTrue(Store);
}
