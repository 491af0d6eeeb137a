namespace CspNotebooks;

/// <summary>
/// Edge finding for tasks that cannot overlap (Carlier and Pinson, 1994), in O(n²). If a task and a set cannot all run between
/// their earliest start and the set's latest end, the task ends last, and so starts only once the whole set can be done.
/// The same holds with time reversed. Afterwards neither rule moves any task, for any set.
/// </summary>
internal sealed partial class EdgeFinding(int[] starts, int[] durations, bool withSetRules) : Propagator("edge finding", [.. starts, .. durations], Wake.Bounds, Effort.Quadratic)
{
    /// <summary>By earliest start, once for each direction. They stay nearly sorted from run to run.</summary>
    private readonly Task[][] directions = [.. Enumerable.Range(0, 2).Select(_ => starts.Select((_, i) => new Task { Index = i }).ToArray())];

    internal override bool Propagate(Store store) => FindEdges(store, directions[0], forwards: true) && FindEdges(store, directions[1], forwards: false);

    private bool FindEdges(Store store, Task[] tasks, bool forwards)
    {
        Load(store, tasks, forwards);
        foreach (ref Task last in tasks.AsSpan())
        {
            // The set: the tasks that must end by this deadline. Backwards, note how soon those from each task on can be done.
            long deadline = last.Deadline, work = 0, done = long.MinValue;
            for (int i = tasks.Length - 1; i >= 0; i--)
            {
                if (tasks[i].Deadline <= deadline && tasks[i].Duration > 0)
                {
                    work += tasks[i].Duration;
                    done = Math.Max(done, tasks[i].Release + work);
                    if (done > deadline)
                    {
                        return !Explain(store, tasks, -1, i, deadline, forwards);
                    }
                }

                tasks[i].Done = done;
            }

            // Forwards, test each other task against the members that start after it, and against the most crowded set that starts before.
            (long End, int From) crowded = (long.MinValue, 0);
            for (int i = 0; i < tasks.Length; i++)
            {
                ref Task task = ref tasks[i];
                if (task.Deadline <= deadline)
                {
                    crowded = task.Duration > 0 && task.Release + work > crowded.End ? (task.Release + work, i) : crowded;
                    work -= task.Duration;
                    continue;
                }

                var (earliest, from) = crowded.End + task.Duration > deadline ? (done, crowded.From) : task.Release + work + task.Duration > deadline ? (task.Done, i) : (long.MinValue, 0);
                if (earliest > task.Release && task.Duration > 0 && !Push(store, tasks, i, earliest, from, deadline, forwards))
                {
                    return false;
                }
            }
        }

        return !withSetRules || ApplySetRules(store, tasks, forwards);
    }

    private bool Push(Store store, Task[] tasks, int i, long earliest, int from, long deadline, bool forwards)
    {
        int start = starts[tasks[i].Index];
        return forwards
            ? earliest <= store.Min(start) || (Explain(store, tasks, i, from, deadline, forwards) && store.SetMin(start, earliest))
            : -earliest - tasks[i].Duration >= store.Max(start) || (Explain(store, tasks, i, from, deadline, forwards) && store.SetMax(start, -earliest - tasks[i].Duration));
    }

    private void Load(Store store, Task[] tasks, bool forwards)
    {
        store.Run.Spend(tasks.Length * tasks.Length);
        for (int i = 0; i < tasks.Length; i++)
        {
            Task task = tasks[i];
            task.Duration = store.Min(durations[task.Index]);
            long release = store.Min(starts[task.Index]), deadline = store.Max(starts[task.Index]) + task.Duration;
            (task.Release, task.Deadline) = forwards ? (release, deadline) : (-deadline, -release);
            int at = i;
            for (; at > 0 && tasks[at - 1].Release > task.Release; at--)
            {
                tasks[at] = tasks[at - 1];
            }

            tasks[at] = task;
        }
    }

    /// <summary>Always true.</summary>
    private bool Explain(Store store, Task[] tasks, int pushed, int from, long deadline, bool forwards) => store.Reasons is null || Tell(store, tasks, pushed, from, deadline, forwards);

    private bool Tell(Store store, Task[] tasks, int pushed, int from, long deadline, bool forwards)
    {
        Task[] set = [.. tasks.Skip(from).Where(task => task.Deadline <= deadline && task.Duration > 0)];
        if (store.Named(starts) is { } named)
        {
            var (begin, end) = forwards ? (tasks[from].Release, deadline) : (-deadline, -tasks[from].Release);
            store.Reasons?.Invoke(new EdgeFound(
                pushed < 0 ? null : named[tasks[pushed].Index], [.. set.Select(task => task.Index).Order().Select(i => named[i])], forwards, begin, end, set.Sum(task => task.Duration) + (pushed < 0 ? 0 : tasks[pushed].Duration)));
        }

        return true;
    }

    private struct Task
    {
        public int Index;
        public long Release, Deadline, Duration, Done;
    }
}
