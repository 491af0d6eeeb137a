namespace CspNotebooks;

/// <summary>All of one variable's constraints of the form other ≠ x + offset. When x has its value, each other loses one. GAC.</summary>
internal sealed class Disequalities(int x, (int Other, long Offset, Constraint? Cause)[] rules) : Propagator("disequalities", [x], Wake.Assignment, Effort.Constant)
{
    internal override int Statements => rules.Length;

    internal override bool Propagate(Store store)
    {
        long taken = store.Min(x);
        store.Run.Spend(rules.Length);
        foreach (ref var rule in rules.AsSpan())
        {
            if (store.Contains(rule.Other, taken + rule.Offset))
            {
                if (store.Observer is not null)
                {
                    Constraint = rule.Cause;
                }

                if (!store.RemovePresent(rule.Other, (int)(taken + rule.Offset)))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
