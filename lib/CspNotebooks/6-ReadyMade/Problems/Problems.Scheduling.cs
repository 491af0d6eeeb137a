namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>Each job is a row of operations, each on a machine that does one at a time. j2o3 starts job 2's third. All should end as soon as possible.</summary>
    public static Problem JobShop(params IReadOnlyList<IReadOnlyList<(int Machine, int Duration)>> jobs)
    {
        var problem = new Problem("Job shop");
        int horizon = Horizon(jobs.SelectMany(job => job).Select(operation => operation.Duration));
        var rows = jobs.Select((job, j) => job.Select((step, o) => (Start: problem.Variable($"j{j + 1}o{o + 1}", 0, horizon - step.Duration), step.Machine, step.Duration)).ToArray()).ToArray();
        foreach (var (earlier, later) in rows.SelectMany(job => job.Zip(job.Skip(1))))
        {
            problem.Require(earlier.Start + earlier.Duration <= later.Start);
        }

        foreach (var machine in rows.SelectMany(job => job).GroupBy(step => step.Machine).OrderBy(machine => machine.Key))
        {
            problem.Require(Constraints.Disjunctive([.. machine.Select(step => step.Start)], [.. machine.Select(step => (Term)step.Duration)]));
        }

        problem.Minimize(Term.Max(rows.Where(job => job is not []).Select(job => job[^1].Start + job[^1].Duration).DefaultIfEmpty(0)));
        problem.Scene = new GanttScene([.. rows.SelectMany((job, j) => job.Select(step => new Bar(step.Start, step.Duration, $"M{step.Machine}", $"{j + 1}"))).OrderBy(bar => bar.Lane.Length).ThenBy(bar => bar.Lane, StringComparer.Ordinal)]);
        return problem;
    }

    /// <summary>A morning's chores, to end as early as possible. The house has 3 kW, and she herself is busy for the dough, the ironing and the cleaning.</summary>
    /// <remarks>The oven heats for 5 minutes and then bakes for 15, after the dough has risen for 1 to 2 hours. Power is in hundreds of watts.</remarks>
    public static Problem Housekeeper(int deadline = 200)
    {
        var problem = new Problem("Housekeeper");
        var (wash, dry, iron, dishes, dough, oven, clean) = (Chore("Wash", 45), Chore("Dry", 60), Chore("Iron", 60), Chore("Dishes", 40), Chore("Dough", 15), Chore("Oven", 20), Chore("Clean", 120));
        Array.ForEach([wash + 45 <= dry, dry + 60 <= iron, dough + 70 <= oven, oven <= dough + 130], condition => problem.Require(condition));
        problem.Require(Constraints.Cumulative([wash, dry, iron, dishes, oven], [45, 60, 60, 40, 20], [17, 10, 20, 18, 20], 30));
        problem.Require(Constraints.Disjunctive([dough, iron, clean], [15, 60, 120]));
        problem.Minimize(Term.Max(iron + 60, dishes + 40, oven + 20, clean + 120));
        return problem;

        Variable Chore(string name, int minutes) => problem.Variable(name, 0, deadline - minutes);
    }

    /// <summary>A Latin square to complete: each of 0..n-1 once in every row and column. A hole is -1.</summary>
    public static Problem LatinSquare(IReadOnlyList<IReadOnlyList<int>> rows)
    {
        int n = rows.Count;
        CheckSize("a Latin square", n, most: 500);
        if (rows.Index().FirstOrDefault(row => row.Item.Count != n || row.Item.Any(entry => entry < -1 || entry >= n)) is { Item: not null } bad)
        {
            throw new ModelException($"Row {bad.Index + 1} must have {n} entries, each from 0 to {n - 1}, or -1 for a hole.");
        }

        var problem = new Problem($"Latin square of order {n}");
        Cell[] cells = [.. rows.SelectMany((row, r) => row.Select((entry, c) => new Cell(r, c, problem.Variable($"r{r + 1}c{c + 1}", Math.Max(entry, 0), entry < 0 ? n - 1 : entry))))];
        foreach (var line in cells.GroupBy(cell => cell.Row).Concat(cells.GroupBy(cell => cell.Column)))
        {
            problem.Require(Constraints.AllDifferent(line.Select(cell => cell.Variable)));
        }

        problem.Scene = new GridScene(GridStyle.Latin, n, n, cells);
        return problem;
    }

    /// <summary>A Latin square with a share of its cells given at random, none clashing with another. It may have no completion.</summary>
    public static Problem RandomLatinSquare(int order, double filled, long seed = 0)
    {
        CheckSize("a Latin square", order, most: 500);
        var random = new SeededRandom(seed);
        int[][] rows = [.. Enumerable.Range(0, order).Select(_ => Enumerable.Repeat(-1, order).ToArray())];
        int[] cells = [.. Enumerable.Range(0, order * order)];
        random.Shuffle<int>(cells);
        foreach (int cell in cells.Take(filled is >= 0 and <= 1 ? (int)Math.Round(filled * cells.Length) : throw new ModelException("The share that is filled must be from 0 to 1.")))
        {
            int[] row = rows[cell / order], free = [.. Enumerable.Range(0, order).Except(row).Except(rows.Select(other => other[cell % order]))];
            row[cell % order] = free is [] ? -1 : free[random.Next(free.Length)];
        }

        return LatinSquare(rows);
    }

    /// <summary>Tasks one after another always fit in the sum of their durations.</summary>
    internal static int Horizon(IEnumerable<int> durations) => durations.All(duration => duration >= 0) && durations.Sum(duration => (long)duration) is <= 1_000_000_000 and var sum
        ? (int)sum
        : throw new ModelException("Durations cannot be negative, or add up to more than 1,000,000,000.");
}
