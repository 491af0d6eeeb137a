namespace CspNotebooks;

/// <summary>
/// Beside alldifferent, this makes successors one round trip: the end of a path that leaves places out may not lead
/// back to its start.
/// </summary>
internal sealed class NoSubtour(int[] successors, int first)
    : Propagator("no subtour", successors, effort: Effort.Linear)
{
    private readonly bool[] entered = new bool[successors.Length];

    internal override Wake WakesOn(int position) => position == 0 ? Wake.Assignment | Wake.Min : Wake.Assignment;

    internal override void Propagate()
    {
        int places = Variables.Length;
        Array.Clear(entered);
        foreach (int x in Variables)
        {
            Narrow(x, first, first + places - 1L);
            if (IsFixed(x) && !HasFailed)
            {
                Fail(when: entered[Min(x) - first]);
                entered[Min(x) - first] = true;
            }
        }

        // With no start at all, the successors are cycles, and the one through the first place must be the only one.
        bool closed = !entered.Contains(false);
        int covered = closed ? PathFrom(0).Length : 0;
        for (int start = 0; start < places && !HasFailed; start++)
        {
            if (entered[start])
            {
                continue;
            }

            var (last, length) = PathFrom(start);
            covered += length;
            if (length < places)
            {
                Remove(last, first + start);
            }

            // A new assignment makes these paths stale, and it wakes this propagator again.
            if (IsFixed(last))
            {
                return;
            }
        }

        Fail(when: covered < places);
    }

    /// <summary>
    /// Follows the successors that are known. Gives the last one's variable, and the number of places.
    /// </summary>
    private (int Last, int Length) PathFrom(int start)
    {
        int last = Variables[start];
        int length = 1;
        while (IsFixed(last) && Min(last) - first != start)
        {
            last = Variables[Min(last) - first];
            length++;
        }

        return (last, length);
    }
}
