namespace CspNotebooks;

/// <summary>
/// Edge finding for tasks that cannot overlap (Carlier and Pinson, 1994), in O(n²). Take a set S and another task o,
/// with i for the earliest start, D for the sum of durations and C for the latest end. If i(S + o) + D(S + o) > C(S),
/// then o follows all of S, and starts no sooner than the greatest i(S') + D(S') of any subset S'. The same holds with
/// time reversed. Afterwards neither rule moves any task, for any set.
/// </summary>
internal sealed class EdgeFinding(int[] starts, int[] durations, bool withSetRules)
    : Propagator("edge finding", [.. starts, .. durations], effort: Effort.Quadratic)
{
    /// <summary>By earliest start, once for each direction. They stay nearly sorted from run to run.</summary>
    private readonly Task[] ahead = TasksOf(starts);
    private readonly Task[] reversed = TasksOf(starts);
    private bool forwards;

    private void FindEdges(Task[] tasks)
    {
        foreach (ref var last in tasks.AsSpan())
        {
            // The sets S with this C(S): the tasks that must end by it, from some position on.
            long latestEnd = last.Deadline;
            MeasureSets(tasks, latestEnd);
            var tightest = (End: long.MinValue, From: 0);
            for (int o = 0; o < tasks.Length && !HasFailed; o++)
            {
                ref var task = ref tasks[o];
                if (task.IsIn(latestEnd))
                {
                    tightest = task.End > tightest.End ? (task.End, o) : tightest;
                }
                else if (tightest.End + task.Duration > latestEnd)
                {
                    // i(S + o) + D(S + o) > C(S), where a task of S starts first.
                    StartAfterSet(tasks, task, tightest.From, latestEnd);
                }
                else if (task.End + task.Duration > latestEnd)
                {
                    // The same, where o starts first.
                    StartAfterSet(tasks, task, o, latestEnd);
                }
            }
        }
    }

    internal override void Propagate()
    {
        for (int pass = 0; pass < 2 && !HasFailed; pass++)
        {
            forwards = pass == 0;
            var tasks = forwards ? ahead : reversed;
            Load(tasks);
            FindEdges(tasks);
            if (withSetRules)
            {
                ApplySetRules(tasks);
            }
        }
    }

    private static Task[] TasksOf(int[] starts) => [.. starts.Select((_, i) => new Task { Index = i })];

    /// <summary>
    /// Notes for each position how soon the set from there on can be done, and fails if that is too late.
    /// </summary>
    private void MeasureSets(Task[] tasks, long latestEnd)
    {
        long work = 0;
        long done = long.MinValue;
        for (int i = tasks.Length - 1; i >= 0; i--)
        {
            ref var task = ref tasks[i];
            if (task.IsIn(latestEnd))
            {
                work += task.Duration;
                done = Math.Max(done, task.Release + work);
            }

            if (done > latestEnd)
            {
                Explain(tasks, null, i, latestEnd);
                Fail();
                return;
            }

            task.End = task.Release + work;
            task.Done = done;
        }
    }

    [MethodImpl(Inline)]
    private void StartAfterSet(Task[] tasks, in Task task, int from, long latestEnd)
    {
        long done = tasks[from].Done;
        if (done > task.Release && task.Duration > 0 && done > Window(task).Release)
        {
            Explain(tasks, task, from, latestEnd);
            Confine(task, done, long.MaxValue);
        }
    }

    /// <summary>
    /// Two more rules on sets (Vilím, 2004). The default search decides the order of each pair instead, and does not
    /// need them.
    /// </summary>
    private void ApplySetRules(Task[] tasks)
    {
        foreach (ref var task in tasks.AsSpan())
        {
            // Some others cannot start after this task's earliest end, and some not after its latest.
            // How soon can each of the two sets be done?
            long before = long.MinValue;
            long crowd = long.MinValue;
            long lastStart = long.MinValue;
            foreach (ref var other in tasks.AsSpan())
            {
                long latestStart = other.Deadline - other.Duration;
                if (other.Index != task.Index && other.Duration > 0 && latestStart < task.Deadline)
                {
                    crowd = Math.Max(crowd, other.Release) + other.Duration;
                    lastStart = Math.Max(lastStart, latestStart);
                    if (latestStart < task.Release + task.Duration)
                    {
                        before = Math.Max(before, other.Release) + other.Duration;
                    }
                }
            }

            // Detectable precedences: it starts after all of the first set.
            // Not-last: if it cannot follow all of the second, it ends before one of them starts.
            bool isNotLast = crowd > task.Deadline - task.Duration;
            if (task.Duration > 0)
            {
                Confine(task, Math.Max(task.Release, before), isNotLast ? lastStart : task.Deadline);
            }
        }
    }

    /// <summary>Reads the domains, and sorts by insertion.</summary>
    private void Load(Task[] tasks)
    {
        Spend(tasks.Length * tasks.Length);
        for (int i = 0; i < tasks.Length; i++)
        {
            var task = tasks[i];
            task.Duration = Min(durations[task.Index]);
            (task.Release, task.Deadline) = Window(task);
            int at = i;
            while (at > 0 && tasks[at - 1].Release > task.Release)
            {
                tasks[at] = tasks[at - 1];
                at--;
            }

            tasks[at] = task;
        }
    }

    /// <summary>Takes a stretch of time between real time and that of the current direction.</summary>
    private (long From, long To) Mirror(long from, long to) => forwards ? (from, to) : (-to, -from);

    private (long Release, long Deadline) Window(in Task task) =>
        Mirror(Min(starts[task.Index]), Max(starts[task.Index]) + task.Duration);

    private void Confine(in Task task, long release, long deadline)
    {
        var (from, to) = Mirror(release, deadline);
        Narrow(starts[task.Index], from, to - task.Duration);
    }

    private void Explain(Task[] tasks, Task? pushed, int from, long latestEnd)
    {
        if (Explains && Store.Named(starts) is { } named)
        {
            var set = tasks[from..].Where(task => task.IsIn(latestEnd)).OrderBy(task => task.Index);
            Variable[] members = [.. set.Select(task => named[task.Index])];
            var moved = pushed is { } one ? named[one.Index] : null;
            long work = set.Sum(task => task.Duration) + (pushed?.Duration ?? 0);
            var (begin, end) = Mirror(tasks[from].Release, latestEnd);
            Tell(new EdgeFound(moved, members, forwards, begin, end, work));
        }
    }

    private struct Task
    {
        public int Index;
        public long Release;
        public long Deadline;
        public long Duration;

        /// <summary>
        /// For the set from this position on: this release plus D(S), and the greatest i(S') + D(S').
        /// </summary>
        public long End;
        public long Done;

        public readonly bool IsIn(long latestEnd) => Deadline <= latestEnd && Duration > 0;
    }
}
