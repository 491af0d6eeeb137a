using System.Diagnostics;
using System.Text.Json;

namespace CspNotebooks.Benchmarks;

/// <summary>One run of the command: the row of each column's queen, and what finding them took.</summary>
internal sealed record Placement(int[] Rows, double Seconds, double Megabytes, long Steps, long Checks);

/// <summary>
/// The whole command, start-up and output included, on 100,000 queens and on a million. It fails if a board is not
/// valid.
/// </summary>
internal static class MillionQueens
{
    public static int Run()
    {
        Placement smaller = Place(Build.Present, 100_000);
        Print(smaller);
        Placement larger = Place(Build.Present, 1_000_000);
        Print(larger);
        Console.WriteLine($"Ten times the queens take {larger.Seconds / smaller.Seconds:0.0} times as long.");
        return 0;
    }

    public static Placement Place(Build build, int n)
    {
        string[] arguments = [build.Csp, "solve", $"queens:{n}", "--algorithm", "min-conflicts", "--json"];
        var clock = Stopwatch.StartNew();
        using Process csp = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        Task<string> output = csp.StandardOutput.ReadToEndAsync();
        long peak = PeakMemoryUntilExit(csp);
        double seconds = clock.Elapsed.TotalSeconds;

        using var json = JsonDocument.Parse(output.Result);
        JsonElement solution = json.RootElement.GetProperty("solutions")[0];
        int[] rows = [.. solution.EnumerateObject().Select(queen => queen.Value.GetInt32())];
        if (!IsValid(rows, n))
        {
            throw new InvalidOperationException("Two queens attack each other.");
        }

        JsonElement statistics = json.RootElement.GetProperty("statistics");
        long steps = statistics.GetProperty("steps").GetInt64();
        long checks = statistics.GetProperty("checks").GetInt64();
        return new Placement(rows, seconds, peak / 1e6, steps, checks);
    }

    private static void Print(Placement run)
    {
        string work = $"{run.Steps:N0} steps, {run.Checks:N0} checks";
        Console.WriteLine($"{run.Rows.Length, 9:N0} queens: {run.Seconds:0.00} s, {run.Megabytes:0} MB, {work}");
    }

    private static long PeakMemoryUntilExit(Process process)
    {
        long peak = 0;
        while (!process.WaitForExit(10))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }

        return peak;
    }

    private static bool IsValid(int[] rows, int n)
    {
        int LinesTaken(int slope) => rows.Select((row, column) => row + (slope * column)).Distinct().Count();

        bool isOnBoard = rows.All(row => row >= 1 && row <= n);
        return isOnBoard && LinesTaken(-1) == n && LinesTaken(0) == n && LinesTaken(1) == n;
    }
}
