using CspNotebooks.Formats;
using CspNotebooks.Interactive;
using CspNotebooks.Views;

namespace CspNotebooks.Cli;

/// <summary>
/// An experiment's files. Each start writes its runs to a part of its own as they end, and then merges all parts. So
/// jobs can share a folder, and a stop loses nothing.
/// </summary>
internal sealed class ExperimentFolder(string folder, Study study)
{
    private readonly string stem = Path.Combine(folder, study.IsFull ? $"{study.Name}-full" : study.Name);

    public string CsvFile => $"{stem}.csv";

    public string ChartFile => $"{stem}.html";

    private string Parts => $"{stem}.parts";

    /// <summary>Gives the action, for any thread, that adds a run to a new part.</summary>
    public Action<StudyRun> StartPart(string name)
    {
        string part = Path.Combine(Parts, $"{name}-{Guid.NewGuid():N}.csv");
        var turn = new Lock();
        return run =>
        {
            lock (turn)
            {
                Directory.CreateDirectory(Parts);
                File.AppendAllText(part, StudyFiles.Rows(study, [run], withHeader: !File.Exists(part)));
            }
        };
    }

    /// <summary>Writes all runs, with those of some other files, as one CSV file and a chart.</summary>
    public StudyResult Merge(string[] otherFiles)
    {
        StudyResult all = Gather(otherFiles);
        if (all.Runs.Count == 0)
        {
            throw new ModelException($"There are no finished runs of {study.Name} in {folder}.");
        }

        // The mark makes a spreadsheet read the file as UTF-8.
        SafeFile.Write(CsvFile, $"\uFEFF{all.ToCsv()}");
        SafeFile.Write(ChartFile, Show.Of(all).ToPage(study.Title));
        return all;
    }

    /// <summary>The runs in this folder, and in some other files.</summary>
    public StudyResult Gather(params string[] otherFiles)
    {
        var all = new StudyResult(study, []);
        string[] wholeFiles = File.Exists(CsvFile) ? [.. otherFiles, CsvFile] : otherFiles;
        foreach (string file in wholeFiles)
        {
            all = all.Merge(StudyFiles.Load(file));
        }

        IEnumerable<string> parts = Directory.Exists(Parts) ? Folders.Files(Parts, "*.csv") : [];
        foreach (string part in parts)
        {
            string rows = WholeRows(part);
            if (rows != "" && StudyFiles.Read(rows, part) is { } runs)
            {
                all = all.Merge(runs);
            }
        }

        return all;
    }

    /// <summary>Another job may be in the middle of a row, or may have been killed there.</summary>
    private static string WholeRows(string part)
    {
        using var reader = new StreamReader(File.Open(part, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        string text = reader.ReadToEnd();
        return text[..(text.LastIndexOf('\n') + 1)];
    }
}
