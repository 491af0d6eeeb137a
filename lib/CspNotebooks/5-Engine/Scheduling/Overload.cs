namespace CspNotebooks;

/// <summary>
/// Fails if the tasks that must run between two times need more, as duration times need, than the resource has in that
/// stretch. O(n²).
/// </summary>
internal sealed class Overload(int[] starts, int[] durations, int[] needs, int limit)
    : Propagator("overload", [.. starts, limit], effort: Effort.Quadratic)
{
    /// <summary>Covers the rounding of products beyond 53 bits.</summary>
    private const double Margin = 1 + 1e-12;

    private readonly (long Release, long Deadline, double Energy)[] tasks = new (long, long, double)[starts.Length];

    internal override void Propagate()
    {
        for (int i = 0; i < tasks.Length; i++)
        {
            long duration = Min(durations[i]);
            tasks[i] = (Min(starts[i]), Max(starts[i]) + duration, (double)duration * Min(needs[i]));
        }

        tasks.Sort((a, b) => a.Deadline.CompareTo(b.Deadline));
        Spend(tasks.Length * tasks.Length);
        double capacity = Max(limit);
        foreach (var (from, _, _) in tasks)
        {
            double energy = 0;
            foreach (var (release, deadline, own) in tasks)
            {
                energy += release >= from ? own : 0;
                if (release >= from && energy > capacity * (deadline - from) * Margin)
                {
                    Fail();
                    return;
                }
            }
        }
    }
}
