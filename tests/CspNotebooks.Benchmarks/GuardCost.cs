using System.Globalization;
using CspNotebooks.Cli;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// The same cells in two real kernels, in turns: one that has run setup.dib and so guards them, and a bare one.
/// </summary>
internal static class GuardCost
{
    private const int Rounds = 7;

    private static readonly (string Name, string Code)[] Cells =
    [
        ("An empty loop", "for (int i = 0; i < 300_000_000; i++) { }"),
        ("A sum", "long sum = 0; for (int i = 0; i < 200_000_000; i++) sum += i;"),
        (
            "A sum in a method",
            "long Sum() { long s = 0; for (int i = 0; i < 200_000_000; i++) s += i ^ s; return s; } Sum();"
        ),
        ("A loop over an array", "var xs = new int[1000]; for (int i = 0; i < 200_000; i++) foreach (int x in xs) { }"),
        ("A loop that calls a method", "int Square(int x) => x * x; for (int i = 0; i < 100_000_000; i++) Square(i);"),
        (
            "A loop that calls a lambda",
            "Func<int, int> next = x => x + 1; for (int i = 0; i < 100_000_000; i = next(i)) { }"
        ),
        (
            "Calls two deep",
            "int One(int x) => x + 1; int Two(int x) => One(x) + 1; for (int i = 0; i < 60_000_000; i++) Two(i);"
        ),
        ("Recursion", "int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2); Fib(38);"),
    ];

    public static async Task<int> Run()
    {
        var course = Course.Find();
        string path = course.KernelPath(Console.Out);
        using var bare = new KernelProcess(path, course.NotebookFolder);
        using var guarded = new KernelProcess(path, course.NotebookFolder);
        await Time(guarded, "", before: "#!import setup.dib\n");
        foreach (var (name, code) in Cells)
        {
            List<(double Bare, double Guarded)> times = [];
            for (int round = 0; round < Rounds; round++)
            {
                times.Add((await Time(bare, code), await Time(guarded, code)));
            }

            double without = times.MedianBy(time => time.Bare).Bare;
            double with = times.MedianBy(time => time.Guarded).Guarded;
            Console.WriteLine($"{name, -28} {with / without:0.00}  ({with:0} ms for {without:0} ms)");
        }

        return 0;
    }

    /// <summary>By the cell's own clock, which leaves out its compilation.</summary>
    private static async Task<double> Time(KernelProcess kernel, string code, string before = "")
    {
        string cell = $"""
            {before}var clock = System.Diagnostics.Stopwatch.StartNew();
            {code}
            Console.Write(clock.ElapsedMilliseconds);
            """;
        CellRun run = await kernel.Run(cell);
        if (run.Error is not null)
        {
            throw new InvalidOperationException(run.Error);
        }

        return double.Parse(NotebookCell.Text(run.Outputs[^1]["text"]), CultureInfo.InvariantCulture);
    }
}
