namespace CspNotebooks;

/// <summary>A constraint with a propagator that a student wrote. Other algorithms see only the constraint.</summary>
internal sealed class Propagated(Constraint meaning, Wake wake, Func<Store, bool> propagate)
    : Constraint(meaning.Variables)
{
    internal override bool RunsUserCode => true;

    public Propagator Create() => new OwnPropagator(meaning, wake, propagate);

    public override string ToString() => $"{meaning}";

    internal override bool Holds(int[] world) => meaning.Holds(world);
}

/// <summary>
/// However little the student's code prunes, and even if it ignores a failure, no wrong solution passes.
/// </summary>
internal sealed class OwnPropagator(Constraint meaning, Wake wake, Func<Store, bool> propagate)
    : Propagator("your propagator", IndicesOf(meaning.Scope), wake | Wake.Assignment, Effort.Linear)
{
    internal override void Propagate()
    {
        bool consistent = propagate(Store) && !HasFailed;
        Fail(when: !consistent || (CountOpen() == 0 && !meaning.Holds(CurrentBox().Lows)));
    }
}
