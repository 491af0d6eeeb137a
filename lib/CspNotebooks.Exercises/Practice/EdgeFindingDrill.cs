using CspNotebooks.Formats;
using static CspNotebooks.Exercises.RandomModels;

namespace CspNotebooks.Exercises;

/// <summary>Edge finding on one machine, worked as on paper: by trying the rule on every set.</summary>
internal static class EdgeFindingDrill
{
    private static readonly PropagationEngine Engine = new() { Precedences = false };

    /// <summary>Draws one problem. Null unless it has the catch that <see cref="Practice"/> promises.</summary>
    public static Drill? Attempt(SeededRandom random, bool bySubset)
    {
        Job[] tasks = [.. Names(4).Select(name => Draw(random, name))];
        Push[] pushes = [.. tasks.SelectMany(task => Pushes(task, tasks))];
        if (pushes.DistinctBy(push => push.Task).Count() != 1)
        {
            return null;
        }

        Push push = pushes.MaxBy(one => one.Start)!;
        bool allOthersWouldDo = push.Start == SoonestEnd([.. tasks.Except([push.Task])]);
        bool subsetDecides = push.Start > SoonestEnd(push.Set);
        if (push.Set.Length < 2 || allOthersWouldDo || subsetDecides != bySubset)
        {
            return null;
        }

        var windows = tasks.Select(task => $"{task.Name} :: {task.Earliest}..{task.Latest}");
        string machine =
            $"disjunctive({List(tasks.Select(task => task.Name))}, {List(tasks.Select(task => task.Duration))})";
        string model = $"{string.Join('\n', windows)}\n{machine}";
        Propagation left = Engine.Propagate(Problem.Parse(model));

        // Courses differ on the rule with time reversed, so it must add nothing, and nor may compulsory parts.
        Job[] pushed = [.. tasks.Select(task => task == push.Task ? task with { Earliest = push.Start } : task)];
        bool AgreesWithPaper(Job task) => left[task.Name].Size == task.Latest - task.Earliest + 1;
        if (left.Failed || !pushed.All(AgreesWithPaper) || Models.Judge.Find(left.Problem).Solution is null)
        {
            return null;
        }

        Drill drill = DomainDrills.AskForDomains(
            model,
            left,
            question: "The lists are starts and durations. Which starts does edge finding leave",
            hint: "Write down each latest end. Look for a set that must end early, and a task that cannot join it "
                + "in time. Then ask how soon each subset of the set can be done."
        );
        var ranges = pushed.Select(task => $"{task.Name} :: {task.Earliest}..{task.Latest}");
        return drill with
        {
            Example = Prose.Commas(windows),
            Answer = Prose.Commas(ranges),
            Steps = Steps(tasks, push),
        };
    }

    /// <summary>A task that may start a whole duration late has no compulsory part.</summary>
    private static Job Draw(SeededRandom random, string name)
    {
        int duration = 2 + random.Next(4);
        int earliest = random.Next(8);
        int spare = random.Next(2) == 0 ? random.Next(3) : 8 + random.Next(8);
        return new Job(name, earliest, earliest + duration + spare, duration);
    }

    /// <summary>What each set that the task must follow does to its start, smallest set first.</summary>
    private static IEnumerable<Push> Pushes(Job task, Job[] tasks)
    {
        foreach (Job[] set in SetsOf([.. tasks.Except([task])]))
        {
            if (SoonestEnd([.. set, task]) <= LatestEnd(set))
            {
                continue;
            }

            // In a tie, the larger subset is the one that a student would name.
            Job[] slowest = SetsOf(set).Reverse().MaxBy(SoonestEnd)!;
            if (SoonestEnd(slowest) > task.Earliest)
            {
                yield return new Push(task, set, slowest, SoonestEnd(slowest));
            }
        }
    }

    private static IEnumerable<Job[]> SetsOf(Job[] tasks) => Combinations.Subsets(tasks).Skip(1);

    private static int SoonestEnd(Job[] set) => set.Min(task => task.Earliest) + set.Sum(task => task.Duration);

    private static int LatestEnd(Job[] set) => set.Max(task => task.Latest + task.Duration);

    private static string[] Steps(Job[] tasks, Push push)
    {
        var ends = tasks.Select(task => $"{task} by {LatestEnd([task])}");
        string set = Prose.List(push.Set);
        return
        [
            $"No task has a compulsory part. They must end in time: {Prose.List(ends)}.",
            $"{set} must be over by {LatestEnd(push.Set)}. With {push.Task} too, the work ends no sooner than "
                + $"{Sum([.. push.Set, push.Task])}. So {push.Task} comes after {set}.",
            $"Of that set's subsets, {{{Prose.Commas(push.Slowest)}}} is done latest: no sooner than "
                + $"{Sum(push.Slowest)}. That is the earliest start of {push.Task}.",
            "The rule moves no other task, with any set.",
        ];
    }

    private static string Sum(Job[] set)
    {
        string durations = string.Join(" + ", set.Select(task => task.Duration));
        return $"{set.Min(task => task.Earliest)} + {durations} = {SoonestEnd(set)}";
    }

    /// <summary>A task, with its earliest and latest start.</summary>
    private sealed record Job(string Name, int Earliest, int Latest, int Duration)
    {
        public override string ToString() => Name;
    }

    /// <summary>The task follows the set, whose slowest subset gives it a new earliest start.</summary>
    private sealed record Push(Job Task, Job[] Set, Job[] Slowest, int Start);
}
