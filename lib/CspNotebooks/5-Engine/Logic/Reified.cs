namespace CspNotebooks;

/// <summary>A literal is true exactly when a comparison holds. Whichever becomes known first decides the other.</summary>
internal sealed class Reified(Literal truth, Linear holds, Linear fails)
    : Propagator("reified", [truth.Variable, .. holds.Variables], Wake.Bounds, holds.Effort)
{
    internal override Wake WakesOn(int position) => position == 0 || holds.Relation != Comparator.AtMost ? Wake.Domain : Wake.Bounds;

    internal override void Attach(Store store)
    {
        Idempotent = Variables.Distinct().Count() == Variables.Length;
        holds.Attach(store);
        fails.Attach(store);
    }

    internal override bool Propagate(Store store) => truth.Verdict(store) is bool known ? (known ? holds : fails).Propagate(store)
        : holds.Verdict(store) is not bool found || ((found ? truth : !truth).MakeTrue(store) && store.Retire());
}
