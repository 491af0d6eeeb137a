using System.CommandLine;
using System.Globalization;
using CspNotebooks.Views;
using Spectre.Console;

namespace CspNotebooks.Cli;

internal sealed class ExperimentCommand : Command
{
    private readonly Argument<string?> name = new("NAME")
    {
        Description = "The experiment. With none, they are listed.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> runs = new("--runs")
    {
        Description = "The seeds to run. By default, all of the experiment's.",
        HelpName = "FROM..TO",
    };
    private readonly Option<bool> full = new("--full")
    {
        Description = "Run the full size, and not the notebook's quick one.",
    };
    private readonly Option<string> outFolder = new("--out")
    {
        Description = "Where to write.",
        DefaultValueFactory = _ => "experiments",
        HelpName = "DIR",
    };
    private readonly Option<string[]> merge = new("--merge")
    {
        Description = "Run nothing, but merge the runs in the folder and in any files named.",
        Arity = ArgumentArity.ZeroOrMore,
        AllowMultipleArgumentsPerToken = true,
        HelpName = "CSV",
    };

    public ExperimentCommand()
        : base("experiment", "Runs a performance plot of the course again, and writes its chart and its CSV.")
    {
        Add(name);
        Add(runs);
        Add(full);
        Add(outFolder);
        Add(merge);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), CancellationToken.None));
    }

    private void Run(ParseResult parsed, CancellationToken cancellation)
    {
        TextWriter output = parsed.InvocationConfiguration.Output;
        if (parsed.GetValue(name) is not { } chosen)
        {
            var rows = Study.All.Select(one => new[] { one.Name, one.Title });
            output.WriteLine(Figure.TextTable(["Name", "Plot"], rows));
            return;
        }

        Study study = parsed.GetValue(full) ? Study.Named(chosen).Full : Study.Named(chosen);
        bool onlyMerges = parsed.GetResult(merge) is not null;
        Seeds? seeds = onlyMerges ? null : ReadSeeds(parsed.GetValue(runs) ?? $"1..{study.Runs}");
        var folder = new ExperimentFolder(Folders.CheckOut(parsed.GetRequiredValue(outFolder)), study);
        int missing = seeds is null ? 0 : RunSeeds(study, seeds, folder, output, cancellation);

        StudyResult all = folder.Merge(parsed.GetValue(merge) ?? []);
        string count = Prose.Count(all.Runs.Count, "run");
        output.WriteLine($"{Show.Of(all)}\nWrote {count} to {folder.CsvFile}, and their chart to {folder.ChartFile}.");
        if (missing > 0)
        {
            string toGo = Prose.Count(missing, "run");
            output.Write($"It was stopped with {toGo} to go. The same command goes on from there.\n");
        }
    }

    private static Seeds ReadSeeds(string text)
    {
        string[] ends = text.Split("..");
        if (
            ends.Length <= 2
            && long.TryParse(ends[0], CultureInfo.InvariantCulture, out long from)
            && long.TryParse(ends[^1], CultureInfo.InvariantCulture, out long to)
        )
        {
            return new Seeds(from, to);
        }

        throw new ModelException($"--runs takes a range of seeds, as in 1..50, not '{text}'.");
    }

    /// <summary>Does the runs that the folder lacks. Gives how many are still missing, after a stop.</summary>
    private static int RunSeeds(
        Study study,
        Seeds seeds,
        ExperimentFolder folder,
        TextWriter output,
        CancellationToken cancellation
    )
    {
        var done = folder.Gather().Runs;
        Action<StudyRun> keep = folder.StartPart($"{seeds.From}-{seeds.To}");
        var screen = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(output) });
        return screen.Progress().Start(RunWithBar);

        int RunWithBar(ProgressContext bars)
        {
            ProgressTask bar = bars.AddTask(study.Name);
            void Advance(int count, int total) => bar.Value = 100.0 * count / total;
            return study.Run(seeds.From, seeds.To, done, keep, Advance, cancellation).Missing;
        }
    }

    private sealed record Seeds(long From, long To);
}
