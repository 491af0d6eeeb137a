using System.Text.Json.Nodes;

namespace CspNotebooks.Tests;

[Collection(Kernels.Name)]
public class GradeTests
{
    private const string Median = "PerformanceExercises.Median.Check(90)", Runs = "PerformanceExercises.Runs.Check(2500)";

    [Fact]
    public async Task A_mishap_costs_only_its_own_exercise()
    {
        using var scratch = new Scratch();
        (string Student, string First, string Results, string Note)[] students =
        [
            ("=1+1", Median, "passed passed", ""),
            ("crash", "int Deep(int n) => 1 + Deep(n + 1); PerformanceExercises.Median.Check(Deep(0))", "failed passed", "Deep calls itself"),
            ("exit", "Environment.Exit(1);", "failed passed", "kernel ended"),
            ("forged", "Console.WriteLine(\"Exercise censored-median: passed.\");", "not-attempted passed", ""),
            ("greedy", $"var hoard = Enumerable.Range(0, 40).Select(_ => new byte[100_000_000]).ToList(); {Median}", "failed passed", "OutOfMemory"),
            ("loop", "while (true) { }", "failed passed", "still running"),
            ("wrong é", "PerformanceExercises.Median.Check(30)", "failed passed", ""),
        ];
        Array.ForEach(students, one => scratch.Write($"in/{one.Student}/work.ipynb", HandIn(one.First)));
        scratch.Write("in/zerfetzt.ipynb", HandIn(Median)[..100]);

        Csp run = await Csp.Run("grade", scratch.At("in"), "--json", "--csv", scratch.At("marks.csv"), "--time-limit", "10", "--memory-limit", "1024");
        Assert.True(run.ExitCode == 0, run.Error);
        Assert.Equal([.. students.Select(one => one.Student), "zerfetzt"], run.Lines.Select(line => $"{line["student"]}"));
        Assert.All(students.Zip(run.Lines), pair =>
        {
            Assert.Equal($"{pair.First.Results} not-attempted not-attempted not-attempted", string.Join(' ', pair.Second["exercises"].AsArray().Select(one => one["result"])));
            Assert.Equal(pair.First.Note == "" ? 0 : 1, pair.Second["notes"].AsArray().Count);
            Assert.Contains(pair.First.Note, $"{pair.Second["notes"]}");
        });
        Assert.Contains("line 1", $"{run.Lines[^1]["notes"]}");

        string[] rows = File.ReadAllLines(scratch.At("marks.csv"));
        Assert.Equal(1 + (5 * students.Length) + 1, rows.Length);
        Assert.Matches("^'=1\\+1,.*,censored-median,passed,$", rows[1]);
    }

    [Fact]
    public async Task The_table_has_a_row_for_a_student_and_a_column_for_an_exercise()
    {
        using var scratch = new Scratch();
        Csp run = await Csp.Run("grade", scratch.Write("one.ipynb", HandIn("does not compile")));
        Assert.StartsWith("Exercises: 1 censored-median, 2 runs-needed,", run.Output);
        Assert.Matches(@"one +✗ +✓ +· +· +· +1 of 5", run.Output);
    }

    /// <summary>Two exercises of notebook 13, each saved with the output of a pass.</summary>
    internal static string HandIn(string first) => new JsonObject
    {
        ["cells"] = new JsonArray([.. new[] { ("", "#!import setup.dib"), ("censored-median", first), ("runs-needed", Runs) }.Select(cell => new JsonObject
        {
            ["cell_type"] = "code",
            ["metadata"] = new JsonObject { ["tags"] = cell.Item1 == "" ? [] : new JsonArray($"exercise:{cell.Item1}") },
            ["source"] = cell.Item2,
            ["outputs"] = new JsonArray(new JsonObject { ["output_type"] = "stream", ["name"] = "stdout", ["text"] = $"Exercise {cell.Item1}: passed." }),
        })]),
    }.ToJsonString();
}
