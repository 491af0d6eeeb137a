namespace CspNotebooks;

/// <summary>A literal is true exactly when a comparison holds. Whichever is known first decides the other.</summary>
internal sealed class Reified(Literal truth, Linear holds)
    : Propagator("reified", [truth.Variable, .. holds.Variables], effort: holds.Effort, idempotent: true)
{
    private readonly Linear fails = holds.Negated();

    internal override Wake WakesOn(int position) =>
        position == 0 || holds.Relation != Comparator.AtMost ? Wake.Domain : Wake.Bounds;

    internal override void Prepare()
    {
        holds.Attach(Store);
        fails.Attach(Store);
    }

    internal override void Propagate()
    {
        if (truth.Verdict(Domains) is bool known)
        {
            (known ? holds : fails).Propagate();
        }
        else if (holds.Verdict() is bool found)
        {
            truth.Is(found).MakeTrue(Store);
            Retire();
        }
    }
}
