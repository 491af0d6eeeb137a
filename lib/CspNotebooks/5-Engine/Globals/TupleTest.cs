namespace CspNotebooks;

/// <summary>
/// For a constraint that has only its test: forward checking, and a look at the ranges where the constraint can use
/// them.
/// </summary>
internal sealed class TupleTest(Constraint constraint)
    : Propagator("tuple test", IndicesOf(constraint.Scope), effort: Effort.Linear)
{
    private const int MostValues = 100_000;

    internal override void Propagate()
    {
        var box = CurrentBox();
        int open = CountOpen();
        int last = open == 1 ? Array.Find(Variables, x => !IsFixed(x)) : 0;
        if (open != 1 || Size(last) > MostValues)
        {
            Fail(when: open == 0 ? !constraint.Holds(box.Lows) : !constraint.MayHold(box));
            return;
        }

        foreach (int value in Values(last))
        {
            box.Lows[last] = value;
            Spend(1);
            if (!constraint.Holds(box.Lows))
            {
                Remove(last, value);
            }
        }

        Retire();
    }
}
