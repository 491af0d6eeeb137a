using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>
/// A job shop to finish early. As arrays, a solution has a row for each job, with the starts of its operations.
/// </summary>
public sealed class JobShopChallenge : Challenge
{
    private const int Shortest = 5;
    private const int Longest = 95;

    /// <summary>All operations, job after job.</summary>
    private readonly Operation[] operations;

    /// <summary>
    /// The jobs are cut from a hidden schedule in which one machine never rests, so none can be shorter. The others do
    /// rest, or propagation alone would find it from the bound. A job may come back to a machine.
    /// </summary>
    internal JobShopChallenge(int jobs, int machines, int makespan, long seed)
        : base($"the shop of {jobs} jobs")
    {
        var random = new SeededRandom(seed);
        List<(int Machine, int Duration)>[] rows = [.. Enumerable.Range(0, jobs).Select(_ => new List<(int, int)>())];
        Planted = [.. rows.Select(_ => new List<int>())];
        int busiest = random.Next(machines);
        int[] jobFree = new int[jobs];
        int[] machineFree = new int[machines];
        while (machineFree.Min() is int now && now < makespan)
        {
            int machine = machineFree.IndexOf(now);
            var waiting = Enumerable.Range(0, jobs).Where(job => jobFree[job] <= now);
            int[] drawn = RandomModels.Shuffled(random, waiting);
            int next = drawn.MinBy(job => rows[job].Count(step => step.Machine == machine));
            int duration = Math.Min(Shortest + random.Next(Longest - Shortest + 1), makespan - now);
            int rest = machine == busiest ? 0 : random.Next(1 + (duration / 4));
            rows[next].Add((machine, duration - rest));
            Planted[next].Add(now);
            jobFree[next] = now + duration;
            machineFree[machine] = now + duration;
        }

        Jobs = [.. rows.Select(row => row.AsReadOnly())];
        operations = [.. rows.SelectMany((row, job) => row.Select((step, i) => new Operation(job, i, step)))];
    }

    /// <summary>Each job's operations, in the order in which they must run. Machines are numbered from 0.</summary>
    public IReadOnlyList<IReadOnlyList<(int Machine, int Duration)>> Jobs { get; }

    /// <summary>The starts in the hidden schedule.</summary>
    internal List<int>[] Planted { get; }

    /// <summary>That of <c>Problems.JobShop</c>: j1o1 is the start of the first job's first operation.</summary>
    public override Problem Model() => Problems.JobShop(Jobs);

    internal override string Describe(int value) => $"makespan {Prose.Plain(value)}";

    /// <summary>
    /// The operation that can start first goes next. Of several, that of the job with the most work left.
    /// </summary>
    internal override int[] Greedy()
    {
        int[] jobFree = new int[Jobs.Count];
        int[] machineFree = new int[operations.Max(operation => operation.Machine) + 1];
        int[] starts = new int[operations.Length];
        List<Operation> left = [.. operations];
        while (left.Count > 0)
        {
            var firstOfEachJob = left.DistinctBy(one => one.Job);
            Operation next = firstOfEachJob.MinBy(one => (Earliest(one), -WorkLeft(one)))!;
            int start = Earliest(next);
            starts[Array.IndexOf(operations, next)] = start;
            jobFree[next.Job] = start + next.Duration;
            machineFree[next.Machine] = start + next.Duration;
            left.Remove(next);
        }

        return starts;

        int Earliest(Operation operation) => Math.Max(jobFree[operation.Job], machineFree[operation.Machine]);

        int WorkLeft(Operation operation) => Jobs[operation.Job].Skip(operation.Position).Sum(step => step.Duration);
    }

    /// <summary>The work of the busiest machine.</summary>
    private protected override int LowerBound() =>
        operations.GroupBy(one => one.Machine, one => one.Duration).Max(Enumerable.Sum);

    private protected override int[] Numbers(object answer)
    {
        if (answer is not IEnumerable<IEnumerable<int>?> given)
        {
            return base.Numbers(answer);
        }

        int[][] rows = [.. given.Select(row => row?.ToArray() ?? [])];
        Unless(rows.Length == Jobs.Count, $"each job needs one row of starts, and you gave {rows.Length}");
        foreach (var (job, row) in rows.Index())
        {
            int wanted = Jobs[job].Count;
            Unless(row.Length == wanted, $"Jobs[{job}] has {wanted} operations, and its row has {row.Length} starts");
        }

        return [.. rows.SelectMany(row => row)];
    }

    private protected override int Measure(int[] numbers)
    {
        int wanted = operations.Length;
        Unless(numbers.Length == wanted, $"its {wanted} operations need one start each, and you gave {numbers.Length}");
        Booking[] bookings = [.. operations.Zip(numbers, (operation, start) => new Booking(operation, start))];
        foreach (var booking in bookings)
        {
            Unless(booking.Start >= 0, $"time begins at 0, but {booking}");
        }

        foreach (var job in bookings.GroupBy(booking => booking.Operation.Job))
        {
            CheckInTurn([.. job], "a job's operations run in their order");
        }

        foreach (var machine in bookings.GroupBy(booking => booking.Operation.Machine))
        {
            CheckInTurn(
                [.. machine.OrderBy(booking => booking.Start)],
                $"machine {machine.Key} does one thing at a time"
            );
        }

        return int.CreateSaturating(bookings.Max(booking => booking.End));
    }

    private static void CheckInTurn(Booking[] bookings, string rule)
    {
        foreach (var (first, second) in bookings.Zip(bookings.Skip(1)))
        {
            Unless(first.End <= second.Start, $"{rule}, but {first} and {second}");
        }
    }

    private sealed record Operation(int Job, int Position, (int Machine, int Duration) Step)
    {
        public int Machine => Step.Machine;

        public int Duration => Step.Duration;
    }

    private sealed record Booking(Operation Operation, long Start)
    {
        public long End => Start + Operation.Duration;

        public override string ToString() =>
            $"Jobs[{Operation.Job}][{Operation.Position}] runs from {Prose.Plain(Start)} to {Prose.Plain(End)}";
    }
}
