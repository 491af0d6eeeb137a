namespace CspNotebooks;

/// <summary>A constraint with a propagator that a student wrote. Other algorithms see only the constraint.</summary>
internal sealed class Propagated(Constraint meaning, Wake wake, Func<Store, bool> propagate) : Constraint(meaning.Variables)
{
    internal override bool RunsUserCode => true;

    public Propagator Create(Box box) => new Own(meaning, wake, propagate, box);

    public override string ToString() => $"{meaning}";

    internal override bool Holds(int[] world) => meaning.Holds(world);

    private sealed class Own(Constraint meaning, Wake wake, Func<Store, bool> propagate, Box box)
        : Propagator("your propagator", [.. meaning.Variables.Select(variable => variable.Index)], wake | Wake.Assignment, Effort.Linear)
    {
        /// <summary>However little the student's code prunes, and even if it ignores a failure, no wrong solution gets through.</summary>
        internal override bool Propagate(Store store)
        {
            if (!propagate(store) || Variables.Any(x => store.Size(x) == 0))
            {
                return false;
            }

            Array.ForEach(Variables, x => box.Lows[x] = store.Min(x));
            return !Variables.All(store.IsFixed) || meaning.Holds(box.Lows);
        }
    }
}
