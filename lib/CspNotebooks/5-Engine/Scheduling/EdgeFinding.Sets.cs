namespace CspNotebooks;

// Two more rules on sets of tasks (Vilím, 2004), in O(n²). The default search decides the order of each pair instead, and does not need them.
internal sealed partial class EdgeFinding
{
    private bool ApplySetRules(Store store, Task[] tasks, bool forwards)
    {
        for (int i = 0; i < tasks.Length; i++)
        {
            // Some others cannot start after this task's earliest end, and some not after its latest. How soon can each set be done?
            var (task, before, crowd, lastStart) = (tasks[i], long.MinValue, long.MinValue, long.MinValue);
            for (int j = 0; j < tasks.Length && task.Duration > 0; j++)
            {
                ref Task other = ref tasks[j];
                long latestStart = other.Deadline - other.Duration;
                if (j != i && other.Duration > 0 && latestStart < task.Deadline)
                {
                    (crowd, lastStart) = (Math.Max(crowd, other.Release) + other.Duration, Math.Max(lastStart, latestStart));
                    before = latestStart < task.Release + task.Duration ? Math.Max(before, other.Release) + other.Duration : before;
                }
            }

            // Detectable precedences: it starts after all of the first set. Not-last: if it cannot follow all of the second, it ends before one starts.
            long release = Math.Max(task.Release, before), deadline = crowd > task.Deadline - task.Duration ? lastStart : task.Deadline;
            if (!store.Limit(starts[task.Index], forwards ? release : -deadline, (forwards ? deadline : -release) - task.Duration))
            {
                return false;
            }
        }

        return true;
    }
}
