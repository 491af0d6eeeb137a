namespace CspNotebooks;

/// <summary>Beside alldifferent, this makes successors one round trip: the end of a path that leaves places out may not lead back to its start.</summary>
internal sealed class NoSubtour(int[] successors, int first) : Propagator("no subtour", successors, Wake.Assignment, Effort.Linear)
{
    private readonly bool[] entered = new bool[successors.Length];

    internal override Wake WakesOn(int position) => position == 0 ? Wake.Assignment | Wake.Min : Wake.Assignment;

    internal override bool Propagate(Store store)
    {
        int n = Variables.Length, covered = 0;
        Array.Clear(entered);
        foreach (int x in Variables)
        {
            if (!store.Limit(x, first, first + n - 1L) || (store.IsFixed(x) && entered[store.Min(x) - first]))
            {
                return false;
            }

            entered[store.Min(x) - first] |= store.IsFixed(x);
        }

        // With no start at all, the successors are cycles, and the one through the first place must be the only one.
        bool closed = !entered.AsSpan().Contains(false);
        long before = store.Domains.Changes;
        for (int start = 0; start < (closed ? 1 : n) && before == store.Domains.Changes; start++)
        {
            var (end, length) = (start, 1);
            while ((closed || !entered[start]) && store.IsFixed(Variables[end]) && store.Min(Variables[end]) - first != start)
            {
                (end, length) = (store.Min(Variables[end]) - first, length + 1);
            }

            covered += closed || !entered[start] ? length : 0;
            if (!closed && !entered[start] && length < n && !store.Remove(Variables[end], first + start))
            {
                return false;
            }

            // Only a new assignment makes these paths stale, and it wakes this propagator again.
            before = store.IsFixed(Variables[end]) ? before : store.Domains.Changes;
        }

        return covered == n || before != store.Domains.Changes;
    }
}
