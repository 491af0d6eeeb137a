namespace CspNotebooks;

/// <summary>
/// cumulative by time-tabling. From its latest start to its earliest end, a task runs wherever it starts: that is its
/// compulsory part. Afterwards each task, at its least duration and need, fits on the others' compulsory parts at its
/// earliest start and at its latest.
/// </summary>
internal sealed class CompulsoryParts(int[] starts, int[] durations, int[] needs, int limit)
    : Propagator("compulsory parts", [.. starts, .. durations, .. needs, limit], effort: Effort.Linear)
{
    private readonly Stretch[] parts = new Stretch[starts.Length];
    private readonly List<(long Time, long Change)> changes = [];
    private readonly List<Stretch> profile = [];

    internal override void Propagate()
    {
        for (int task = 0; task < starts.Length; task++)
        {
            long latestStart = Max(starts[task]);
            long earliestEnd = (long)Min(starts[task]) + Min(durations[task]);
            parts[task] = new(From: latestStart, To: earliestEnd, Need: Min(needs[task]));
        }

        // The resource must bear the sum of the compulsory parts.
        AddUpParts();
        foreach (var stretch in profile)
        {
            RaiseLimitTo(stretch);
        }

        // No task can run where the parts of the others leave no room for it.
        for (int task = 0; task < starts.Length && !HasFailed; task++)
        {
            MoveOffFullStretches(task);
        }
    }

    /// <summary>Makes the profile: stretches of time with the same need.</summary>
    private void AddUpParts()
    {
        changes.Clear();
        foreach (var (from, to, need) in parts)
        {
            if (from < to && need > 0)
            {
                changes.Add((from, need));
                changes.Add((to, -need));
            }
        }

        changes.Sort((a, b) => a.Time.CompareTo(b.Time));
        profile.Clear();
        long height = 0;
        for (int i = 1; i < changes.Count; i++)
        {
            var (from, change) = changes[i - 1];
            height += change;
            if (height > 0 && from < changes[i].Time)
            {
                profile.Add(new(from, changes[i].Time, height));
            }
        }

        Spend(starts.Length * profile.Count / 4);
    }

    private void RaiseLimitTo(Stretch stretch)
    {
        if (stretch.Need > Min(limit))
        {
            Explain(stretch, pushed: null);
            SetMin(limit, stretch.Need);
        }
    }

    /// <summary>Pushes the earliest start forwards, and the latest backwards, past each stretch without room.</summary>
    private void MoveOffFullStretches(int task)
    {
        int start = starts[task];
        long duration = Min(durations[task]);
        long room = (long)Max(limit) - Min(needs[task]);
        if (room < 0)
        {
            SetMax(durations[task], 0);
        }

        if (room < 0 || duration == 0)
        {
            return;
        }

        var own = parts[task];
        for (int i = 0; i < profile.Count && profile[i].From < Min(start) + duration; i++)
        {
            if (profile[i].To > Min(start) && profile[i].NeedBeside(own) > room)
            {
                Explain(profile[i], task);
                SetMin(start, profile[i].To);
            }
        }

        for (int i = profile.Count - 1; i >= 0 && profile[i].To > Max(start); i--)
        {
            if (profile[i].From < Max(start) + duration && profile[i].NeedBeside(own) > room)
            {
                Explain(profile[i], task);
                SetMax(start, profile[i].From - duration);
            }
        }

        SetMax(needs[task], Max(limit));
    }

    private void Explain(Stretch stretch, int? pushed)
    {
        if (!Explains)
        {
            return;
        }

        List<int> running = [];
        long need = 0;
        foreach (var (task, part) in parts.Index())
        {
            if (task != pushed && part.Need > 0 && part.Covers(stretch.From))
            {
                running.Add(starts[task]);
                need += part.Need;
            }
        }

        if (Store.Named(running) is { } named)
        {
            var moved = pushed is int task ? Store.Named(starts[task]) : null;
            Tell(new CompulsoryPart(named, stretch.From, stretch.To, need, moved));
        }
    }

    private readonly record struct Stretch(long From, long To, long Need)
    {
        public bool Covers(long time) => From <= time && time < To;

        public long NeedBeside(Stretch part) => part.Covers(From) ? Need - part.Need : Need;
    }
}
