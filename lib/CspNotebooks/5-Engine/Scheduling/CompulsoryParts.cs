namespace CspNotebooks;

/// <summary>
/// cumulative by time-tabling. From its latest start to its earliest end, a task runs wherever it starts: that is its compulsory part.
/// Afterwards each task, at its least duration and need, fits on the others' compulsory parts at its earliest start and at its latest.
/// </summary>
internal sealed class CompulsoryParts(int[] starts, int[] durations, int[] needs, int limit)
    : Propagator("compulsory parts", [.. starts, .. durations, .. needs, limit], Wake.Bounds, Effort.Linear)
{
    private readonly (long From, long To, long Need)[] parts = new (long, long, long)[starts.Length];
    private readonly List<(long Time, long Change)> changes = [];
    private readonly List<(long From, long To, long Height)> profile = [];

    internal override bool Propagate(Store store)
    {
        BuildProfile(store);
        foreach (var stretch in profile)
        {
            if (stretch.Height > store.Min(limit) && !(Explain(store, stretch, -1) && store.SetMin(limit, stretch.Height)))
            {
                return false;
            }
        }

        for (int task = 0; task < starts.Length; task++)
        {
            if (!Fit(store, task))
            {
                return false;
            }
        }

        store.Run.Spend(starts.Length * profile.Count / 4);
        return true;
    }

    /// <summary>The sum of the compulsory parts, as stretches of equal height.</summary>
    private void BuildProfile(Store store)
    {
        changes.Clear();
        profile.Clear();
        for (int task = 0; task < starts.Length; task++)
        {
            var (from, to, need) = parts[task] = (store.Max(starts[task]), (long)store.Min(starts[task]) + store.Min(durations[task]), store.Min(needs[task]));
            if (from < to && need > 0)
            {
                changes.Add((from, need));
                changes.Add((to, -need));
            }
        }

        changes.Sort(static (a, b) => a.Time.CompareTo(b.Time));
        long height = 0;
        for (int i = 0; i + 1 < changes.Count; i++)
        {
            if ((height += changes[i].Change) > 0 && changes[i].Time < changes[i + 1].Time)
            {
                profile.Add((changes[i].Time, changes[i + 1].Time, height));
            }
        }
    }

    /// <summary>Pushes a task's earliest start forwards, and its latest backwards, past each stretch that has no room for it.</summary>
    private bool Fit(Store store, int task)
    {
        int start = starts[task];
        long duration = store.Min(durations[task]), need = store.Min(needs[task]), room = store.Max(limit) - need;
        if (duration == 0 || room < 0)
        {
            return room >= 0 || store.SetMax(durations[task], 0);
        }

        for (int i = 0; i < profile.Count && profile[i].From < store.Min(start) + duration; i++)
        {
            if (profile[i].To > store.Min(start) && Others(task, i) > room && !(Explain(store, profile[i], task) && store.SetMin(start, profile[i].To)))
            {
                return false;
            }
        }

        for (int i = profile.Count - 1; i >= 0 && profile[i].To > store.Max(start); i--)
        {
            if (profile[i].From < store.Max(start) + duration && Others(task, i) > room && !(Explain(store, profile[i], task) && store.SetMax(start, profile[i].From - duration)))
            {
                return false;
            }
        }

        return store.SetMax(needs[task], store.Max(limit));
    }

    /// <summary>The height of a stretch without a task's own part.</summary>
    private long Others(int task, int stretch) => profile[stretch].Height - (Covers(task, profile[stretch].From) ? parts[task].Need : 0);

    private bool Covers(int task, long time) => parts[task].From <= time && time < parts[task].To;

    /// <summary>Always true.</summary>
    private bool Explain(Store store, (long From, long To, long Height) stretch, int pushed) => store.Reasons is null || Tell(store, stretch.From, stretch.To, pushed);

    private bool Tell(Store store, long from, long to, int pushed)
    {
        int[] running = [.. Enumerable.Range(0, starts.Length).Where(task => task != pushed && parts[task].Need > 0 && Covers(task, from))];
        if (store.Named(running.Select(task => starts[task])) is { } named)
        {
            store.Reasons?.Invoke(new CompulsoryPart(named, from, to, running.Sum(task => parts[task].Need), pushed < 0 ? null : store.Named([starts[pushed]])?[0]));
        }

        return true;
    }
}
