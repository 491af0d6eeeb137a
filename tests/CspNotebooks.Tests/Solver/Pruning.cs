namespace CspNotebooks.Tests;

/// <summary>What the engine left of some domains under a problem's one constraint: null if it failed.</summary>
internal sealed class Pruning(Problem problem, int[][] given, int[][] left)
{
    private readonly Constraint constraint = problem.Constraints[0];

    public bool RemovedSomething => Text(left) != Text(given);

    /// <summary>It must be sound, and as strong as it claims.</summary>
    public void Check(string claim, string model)
    {
        string story = $"{model}\nfrom {Text(given)} the engine left {Text(left)}";
        int[][] tuples = [.. RandomModel.Product(given).Where(constraint.Holds)];
        Assert.True(tuples.All(IsLeft), $"A supported value went.\n{story}");
        if (left is null)
        {
            return;
        }

        if (left.All(domain => domain.Length == 1))
        {
            Assert.True(constraint.Holds([.. left.Select(domain => domain[0])]), $"A violation passed.\n{story}");
        }

        bool reached = claim switch
        {
            "gac" => Text(left) == Text([.. given.Select(Supported)]),
            "ac3" => Text(left) == Text(After(Inference.ArcConsistency, given)),
            "bounds" => Text(left) == Text(After(Inference.BoundsConsistency, given)),
            "at least bounds" => Text(left) == Text(After(Inference.BoundsConsistency, left)),
            "compulsory parts" => FitsOnCompulsoryParts(Windows(), ((Cumulative)constraint).Limit.Low),
            "edge finding" => NoEdgeIsLeft(Windows()) && NoEdgeIsLeft([.. Windows().Select(task => task.Mirrored())]),
            _ => true,
        };
        Assert.True(reached, $"It claims {claim}.\n{story}");

        int[] Supported(int[] domain, int x) => [.. domain.Where(value => tuples.Any(tuple => tuple[x] == value))];
    }

    private static string Text(int[][] domains) =>
        domains is null ? "a failure" : string.Join(' ', domains.Select(RandomModel.List));

    /// <summary>At its earliest and at its latest, each task fits on top of the others' compulsory parts.</summary>
    private static bool FitsOnCompulsoryParts(Window[] tasks, long limit)
    {
        return tasks.All(task => Fits(task, task.Release) && Fits(task, task.LatestStart));

        bool Fits(Window task, long start)
        {
            var times = Enumerable.Range((int)start, (int)task.Duration);
            return times.All(time => task.Need + LoadBeside(task, time) <= limit);
        }

        long LoadBeside(Window task, int time) =>
            tasks.Where(other => other.Index != task.Index && other.SurelyRunsAt(time)).Sum(other => other.Need);
    }

    /// <summary>
    /// The theorem, for every task and every set of others: if the set's deadline leaves no room for the task as well,
    /// the task starts only when every part of the set can be done. A set is a mask of bits.
    /// </summary>
    private static bool NoEdgeIsLeft(Window[] tasks)
    {
        int[] sets = [.. Enumerable.Range(1, (1 << tasks.Length) - 1)];
        return sets.All(set => tasks.All(task => !MustFollow(task, set) || task.Release >= EarliestEnd(set)));

        IEnumerable<Window> Members(int set) => tasks.Where(task => (set & task.Bit) != 0);

        long Done(int set) => Members(set).Min(task => task.Release) + Members(set).Sum(task => task.Duration);

        long EarliestEnd(int set) => sets.Where(part => (part & ~set) == 0).Max(Done);

        bool MustFollow(Window task, int set) =>
            (set & task.Bit) == 0 && Done(set | task.Bit) > Members(set).Max(member => member.Deadline);
    }

    private bool IsLeft(int[] tuple) => left is not null && tuple.Index().All(x => left[x.Index].Contains(x.Item));

    private int[][] After(Inference level, int[][] domains)
    {
        Propagation result = level.Propagate(problem.WithDomains(Narrowed));
        return result.Failed ? null : [.. result.Problem.Variables.Select(x => result[x].Codes.ToArray())];

        Domain Narrowed(Variable x) =>
            new(x.Kind, domains[x.Index].Select(value => new Interval(value, value)), problem.Symbols);
    }

    private Window[] Windows()
    {
        var tasks = ((Cumulative)constraint).Tasks;
        return [.. tasks.Select((task, i) => new Window(i, left[i][0], left[i][^1], task.Duration.Low, task.Need.Low))];
    }

    /// <summary>When a task may still run.</summary>
    private sealed record Window(int Index, long Release, long LatestStart, long Duration, long Need)
    {
        public long Deadline => LatestStart + Duration;

        public int Bit => 1 << Index;

        public bool SurelyRunsAt(int time) => LatestStart <= time && time < Release + Duration;

        /// <summary>The same task when time runs backwards.</summary>
        public Window Mirrored() => this with { Release = -Deadline, LatestStart = -Release - Duration };
    }
}
