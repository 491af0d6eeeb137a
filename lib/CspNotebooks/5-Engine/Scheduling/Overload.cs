namespace CspNotebooks;

/// <summary>Fails if the tasks that must run between two times need more, as duration times need, than the resource has in that stretch. O(n²).</summary>
internal sealed class Overload(int[] starts, int[] durations, int[] needs, int limit) : Propagator("overload", [.. starts, limit], Wake.Bounds, Effort.Quadratic)
{
    private readonly (long Release, long Deadline, double Energy)[] tasks = new (long, long, double)[starts.Length];

    internal override bool Propagate(Store store)
    {
        for (int i = 0; i < tasks.Length; i++)
        {
            tasks[i] = (store.Min(starts[i]), (long)store.Max(starts[i]) + store.Min(durations[i]), (double)store.Min(durations[i]) * store.Min(needs[i]));
        }

        tasks.AsSpan().Sort(static (a, b) => a.Deadline.CompareTo(b.Deadline));
        store.Run.Spend(tasks.Length * tasks.Length);
        foreach (var (from, _, _) in tasks)
        {
            double energy = 0;
            foreach (var (release, deadline, own) in tasks)
            {
                // The margin covers the rounding of products beyond 53 bits.
                if (release >= from && (energy += own) > store.Max(limit) * (double)(deadline - from) * (1 + 1e-12))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
