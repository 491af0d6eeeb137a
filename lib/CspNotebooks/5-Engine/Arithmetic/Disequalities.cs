namespace CspNotebooks;

/// <summary>
/// All of one variable's constraints of the form other ≠ x + offset. When x has its value, each other loses one. GAC.
/// </summary>
internal sealed class Disequalities(int x, (int Other, long Offset, Constraint? Cause)[] rules)
    : Propagator("disequalities", [x], Wake.Assignment)
{
    internal override int Statements => rules.Length;

    internal override void Propagate()
    {
        long taken = Min(x);
        Spend(rules.Length);
        foreach (var (other, offset, cause) in rules)
        {
            if (Contains(other, taken + offset) && !HasFailed)
            {
                WorkFor(cause);
                Store.Remove(other, (int)(taken + offset));
            }
        }
    }
}
