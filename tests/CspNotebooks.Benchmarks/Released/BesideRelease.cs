namespace CspNotebooks.Benchmarks;

/// <summary>
/// A released build and the present one, in turns on the same work. It fails if their answers or their counts differ.
/// </summary>
internal sealed class BesideRelease(Build released, Filters filters, int rounds)
{
    private bool agree = true;

    public static int Run(string path, Filters filters, int rounds = 3)
    {
        var released = Build.Find(path);
        if (released is null)
        {
            Console.Error.WriteLine(
                $"{path} has no csp.dll. Run 'dotnet build lib/CspNotebooks.Cli -c Release' there."
            );
            return 2;
        }

        return new BesideRelease(released, filters, rounds).CompareAll();
    }

    private int CompareAll()
    {
        string[] models = Chosen("models", BackEnd.Models);
        string[] algorithms = Chosen("algorithms", LectureCases.Names);
        string[] million = Chosen("million", ["time and memory"]);
        if (models is [] && algorithms is [] && million is [])
        {
            Console.Error.WriteLine("No case has such a name. The parts are models, algorithms and million.");
            return 2;
        }

        Console.WriteLine("| Case | Ratio | Present | Released | Answer and counts |");
        CompareModels(models);
        CompareAlgorithms(algorithms);
        if (million is not [])
        {
            CompareQueens();
        }

        Console.WriteLine($"The answers and counts {(agree ? "agree" : "DIFFER, or a run did not finish")}.");
        return agree ? 0 : 1;
    }

    private string[] Chosen(string part, IEnumerable<string> names) =>
        [.. names.Where(name => filters.Choose($"{part}/{name}"))];

    private void CompareModels(string[] names)
    {
        if (names is [])
        {
            return;
        }

        using var present = BackEnd.Install(Build.Present);
        using var old = BackEnd.Install(released);
        List<double> ratios = [];
        foreach (string name in names)
        {
            var (now, before) = Turns.Take(rounds, present.Compile(name).Solve, old.Compile(name).Solve);
            agree &= now.Concat(before).All(lap => lap.Answer is not null);
            ratios.Add(Compare($"models/{name}", "s", now.Select(Read), before.Select(Read)));
        }

        Summarize("models", ratios);

        static Reading Read(Lap lap) => new(lap.Seconds, $"{lap.Answer}, {lap.Nodes:N0} nodes");
    }

    private void CompareAlgorithms(string[] names)
    {
        if (names is [])
        {
            return;
        }

        List<double> ratios = [];
        foreach (string name in names)
        {
            var present = new LoadedCase(Build.Present, name);
            var old = new LoadedCase(released, name);

            // Laps are short, so there are more. The first ones also let the runtime optimize the code.
            var (now, before) = Turns.Take(3 * rounds, present.Time, old.Time);
            ratios.Add(Compare($"algorithms/{name}", "ms", now, before));
        }

        Summarize("algorithms", ratios);
    }

    private void CompareQueens()
    {
        const int n = 1_000_000;
        var (now, before) = Turns.Take(
            rounds,
            () => MillionQueens.Place(Build.Present, n),
            () => MillionQueens.Place(released, n)
        );
        int[] firstBoard = before[0].Rows;
        Compare("million/time", "s", now.Select(Time), before.Select(Time));
        Compare("million/memory", "MB", now.Select(Memory), before.Select(Memory));

        Reading Time(Placement run) => new(run.Seconds, $"{run.Steps:N0} steps, {run.Checks:N0} checks");

        Reading Memory(Placement run) =>
            new(run.Megabytes, run.Rows.SequenceEqual(firstBoard) ? "the same board" : "another board");
    }

    /// <summary>
    /// Prints a case's row and returns its ratio. Noise only adds, so each build's least figure counts.
    /// </summary>
    private double Compare(string name, string unit, IEnumerable<Reading> present, IEnumerable<Reading> old)
    {
        double now = present.Min(reading => reading.Figure);
        double before = old.Min(reading => reading.Figure);
        string[] outcomes = [.. present.Concat(old).Select(reading => reading.Outcome).Distinct()];
        agree &= outcomes.Length == 1;

        string figures = $"{now / before:0.00} | {now:0.00} {unit} | {before:0.00} {unit}";
        Console.WriteLine($"| {name} | {figures} | {string.Join(" ≠ ", outcomes)} |");
        return now / before;
    }

    private static void Summarize(string part, List<double> ratios) =>
        Console.WriteLine(
            $"| {part}: geometric mean | {ratios.GeometricMean():0.000} | | | worst {ratios.Max():0.00} |"
        );
}
