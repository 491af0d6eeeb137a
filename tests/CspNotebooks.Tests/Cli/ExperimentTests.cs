namespace CspNotebooks.Tests;

public class ExperimentTests
{
    private const string Name = "soft-bounds";

    [Fact]
    public async Task Parts_merge_into_the_same_result_as_one_run()
    {
        using var scratch = new Scratch();
        await Run(scratch.At("whole"), "--runs", "1..3");
        await Task.WhenAll(Run(scratch.At("shared"), "--runs", "2..3"), Run(scratch.At("apart"), "--runs", "1..2"));
        await Run(scratch.At("shared"), "--merge", scratch.At($"apart/{Name}.csv"));
        Assert.Equal(Counts(scratch.At("whole")), Counts(scratch.At("shared")));

        StudyResult merged = Study.Named(Name).Run(3, 3).Merge(Study.Named(Name).Run(1, 2));
        Assert.Equal(Timeless(merged), Timeless(StudyFiles.Load(scratch.At($"whole/{Name}.csv"))));
        Assert.Contains("data-start=\"plot\"", File.ReadAllText(scratch.At($"whole/{Name}.html")));
    }

    [Fact]
    public async Task A_study_that_was_killed_keeps_its_finished_runs_and_goes_on()
    {
        using var scratch = new Scratch();
        string[] rows = Study.Named(Name).Run(1, 1).ToCsv().Split('\n');
        string kept = $"{rows[1][..rows[1].LastIndexOf(',')]},123.000000";
        scratch.Write($"{Name}.parts/1-1-killed.csv", $"{rows[0]}\n{kept}\n{rows[2][..^12]}");
        await Run(scratch.Folder, "--runs", "1");
        string[] merged = File.ReadAllLines(scratch.At($"{Name}.csv"));
        Assert.Equal((rows.Length - 1, kept), (merged.Length, merged[1]));
    }

    [Fact]
    public void A_stopped_study_says_what_is_missing_and_parts_that_disagree_are_refused()
    {
        StudyResult stopped = Study.Named(Name).Run(1, 1, new CancellationToken(canceled: true));
        Assert.Contains("16 runs did not finish", Show.Of(stopped).ToString());

        StudyResult one = Study.Named(Name).Run(1, 1);
        var other = new StudyResult(one.Study, [one.Runs[0] with { Statistics = new() }]);
        Expect.Refusal("different counts", () => one.Merge(other));
    }

    /// <summary>
    /// A file as a release wrote it. It must always open, and while the algorithms stay, a rerun must give its counts.
    /// </summary>
    [Fact]
    public void A_stored_file_opens_also_after_a_spreadsheet_has_saved_it()
    {
        using var scratch = new Scratch();
        string text = File.ReadAllText(Repository.TestData("stored/queens-work.csv"));
        StudyResult stored = StudyFiles.Load(Repository.TestData("stored/queens-work.csv"));
        Assert.Equal(Timeless(Study.Named("queens-work").Run()), Timeless(stored));
        Assert.Equal(13_024, stored.Runs.Single(run => run is { Series: "forward checking", X: 8 }).Statistics.Checks);

        string italian = "Results\r\n" + text.Replace(',', '\t').Replace('.', ',').Replace("\n", "\r\n");
        Assert.Equal(stored.Runs, StudyFiles.Load(scratch.Write("italian.csv", italian)).Runs);
    }

    [Fact]
    public void Restarts_keep_a_search_complete()
    {
        foreach (var (seed, model) in RandomModel.Many(300, binary: true).Index())
        {
            Result result = new RandomRestarts { Cutoff = attempt => attempt, Seed = seed }.Solve(model.Problem);
            Assert.Equal(model.Solutions.Any() ? Status.Satisfiable : Status.Unsatisfiable, result.Status);
            Assert.All(result.Solutions, solution => Assert.Contains(solution.World, model.Solutions));
        }
    }

    private static async Task Run(string folder, params string[] options) =>
        Assert.Equal("", (await Csp.Run(["experiment", Name, "--out", folder, .. options])).Error);

    private static IEnumerable<string> Counts(string folder) =>
        File.ReadLines(Path.Combine(folder, $"{Name}.csv")).Select(row => row[..row.LastIndexOf(',')]);

    private static IEnumerable<StudyRun> Timeless(StudyResult result) =>
        result.Runs.Select(run => run with { Statistics = run.Statistics with { Seconds = 0 } });
}
