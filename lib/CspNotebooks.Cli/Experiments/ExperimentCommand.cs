using System.CommandLine;
using System.Globalization;
using CspNotebooks.Formats;
using CspNotebooks.Views;
using Spectre.Console;

namespace CspNotebooks.Cli;

/// <summary>Each start writes its runs to a file of its own as they end, and then merges all such files. So jobs can share a folder, and a stop loses nothing.</summary>
internal static class ExperimentCommand
{
    public static Command Create()
    {
        Argument<string?> name = new("NAME") { Description = "The experiment. With none, they are listed.", Arity = ArgumentArity.ZeroOrOne };
        Option<string> runs = new("--runs") { Description = "The seeds to run. By default, all of the experiment's.", HelpName = "FROM..TO" };
        Option<bool> full = new("--full") { Description = "Run the full size, and not the notebook's quick one." };
        Option<string> folder = new("--out") { Description = "Where to write.", DefaultValueFactory = _ => "experiments", HelpName = "DIR" };
        Option<string[]> merge = new("--merge") { Description = "Run nothing, but merge the runs in the folder and in any files named.", Arity = ArgumentArity.ZeroOrMore, AllowMultipleArgumentsPerToken = true, HelpName = "CSV" };
        var command = new Command("experiment", "Runs a performance plot of the course again, and writes its chart and its CSV.") { name, runs, full, folder, merge };
        command.SetAction((parsed, cancellation) => Task.Run(() =>
        {
            TextWriter output = parsed.InvocationConfiguration.Output;
            if (parsed.GetValue(name) is not { } chosen)
            {
                output.WriteLine(Figure.TextTable(["Name", "Plot"], Study.All.Select(one => new[] { one.Name, one.Title })));
                return;
            }

            Study study = parsed.GetValue(full) ? Study.Named(chosen).Full : Study.Named(chosen);
            (long, long)? seeds = parsed.GetResult(merge) is null ? Range(parsed.GetValue(runs) ?? $"1..{study.Runs}") : null;
            Run(study, seeds, parsed.GetValue(merge) ?? [], parsed.GetRequiredValue(folder) is [_, ..] given ? given : throw new ModelException("--out needs a folder."), output, cancellation);
        }, CancellationToken.None));
        return command;
    }

    private static (long, long) Range(string text) => text.Split("..") is { Length: 1 or 2 } ends
        && long.TryParse(ends[0], CultureInfo.InvariantCulture, out long from) && long.TryParse(ends[^1], CultureInfo.InvariantCulture, out long to)
        ? (from, to) : throw new ModelException($"--runs takes a range of seeds, as in 1..50, not '{text}'.");

    private static void Run(Study study, (long From, long To)? seeds, string[] others, string folder, TextWriter output, CancellationToken cancellation)
    {
        string stem = Path.Combine(folder, study.Name + (study.IsFull ? "-full" : "")), parts = $"{stem}.parts";
        int missing = 0;
        if (seeds is var (from, to))
        {
            var (part, turn, done) = (Path.Combine(parts, $"{from}-{to}-{Guid.NewGuid():N}.csv"), new Lock(), Gather(study, stem, []).Runs);
            AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(output) }).Progress().Start(progress =>
            {
                ProgressTask bar = progress.AddTask(study.Name);
                missing = study.Run(from, to, done, Keep, (count, total) => bar.Value = 100.0 * count / total, cancellation).Missing;
            });

            void Keep(StudyRun run)
            {
                lock (turn)
                {
                    Directory.CreateDirectory(parts);
                    File.AppendAllText(part, StudyFiles.Rows(study, [run], withHeader: !File.Exists(part)));
                }
            }
        }

        StudyResult all = Gather(study, stem, others) is { Runs.Count: > 0 } found ? found : throw new ModelException($"There are no finished runs of {study.Name} in {folder}.");

        // The mark makes a spreadsheet read the file as UTF-8.
        SafeFile.Write($"{stem}.csv", $"\uFEFF{all.ToCsv()}");
        SafeFile.Write($"{stem}.html", Show.Of(all).ToPage(study.Title));
        output.WriteLine($"{Show.Of(all)}\nWrote {Prose.Count(all.Runs.Count, "run")} to {stem}.csv, and their chart to {stem}.html.");
        output.Write(missing > 0 ? $"It was stopped with {Prose.Count(missing, "run")} to go. The same command goes on from there.\n" : "");
    }

    private static StudyResult Gather(Study study, string stem, string[] others)
    {
        // Another job may be in the middle of a row, or may have been killed there.
        IEnumerable<string> files = Directory.Exists($"{stem}.parts") ? Folders.Files($"{stem}.parts", "*.csv") : [];
        IEnumerable<StudyResult?> parts = files
            .Select(path => (Path: path, Text: ReadShared(path)))
            .Select(part => part.Text[..(part.Text.LastIndexOf('\n') + 1)] is [_, ..] whole ? StudyFiles.Read(whole, part.Path) : null);
        return others.Concat(File.Exists($"{stem}.csv") ? [$"{stem}.csv"] : []).Select(StudyFiles.Load).Concat(parts).OfType<StudyResult>().Aggregate(new StudyResult(study, []), (all, part) => all.Merge(part));
    }

    private static string ReadShared(string path)
    {
        using var reader = new StreamReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd();
    }
}
