using System.Text.RegularExpressions;

namespace CspNotebooks.Cli;

/// <summary>One handed-in notebook's results, as "passed", "failed" or "not-attempted", and what went wrong in running it.</summary>
internal sealed record Grade(string Student, string File, (string Id, string Result)[] Exercises, IReadOnlyList<string> Notes);

/// <summary>Runs a handed-in notebook in a kernel of its own. It believes neither saved outputs nor printed ones: the checkers report through a file.</summary>
internal sealed partial class Grader(Course course, string kernelPath, TimeSpan cellLimit, int megabytes)
{
    private const int CellLimitsInAll = 10, MostKernels = 4;

    private readonly (string Name, string[] Ids)[] syllabus = [.. course.Notebooks
        .Select(Notebook.Load)
        .Select(notebook => (notebook.Name, ExercisesOf(notebook.Cells).Distinct().ToArray()))];

    /// <summary>Builds the library if need be, at no student's expense.</summary>
    public async Task Prepare(CancellationToken cancellation)
    {
        using var kernel = new KernelProcess(kernelPath, course.NotebookFolder);
        await Load(kernel, cancellation);
    }

    public async Task<Grade> Grade(string student, string path, CancellationToken cancellation)
    {
        Dictionary<string, string> results = [];
        List<string> notes = [];
        List<NotebookCell> cells = [];
        try
        {
            cells.AddRange(Notebook.Load(path).Cells.Where(cell => cell.IsCode));
        }
        catch (Exception error) when (error is ModelException or IOException or UnauthorizedAccessException)
        {
            notes.Add(error.Message);
        }

        // A cell that ends its kernel is left out, and the others run again in a new one.
        string[] answered = [.. ExercisesOf(cells)];
        long deadline = Environment.TickCount64 + (long)(CellLimitsInAll * cellLimit.TotalMilliseconds);
        for (int kernels = 1; cells.Count > 0 && await Run(cells, results, notes, deadline, cancellation) is { } fatal; kernels++)
        {
            cells.Remove(fatal);
            if (kernels == MostKernels || Environment.TickCount64 >= deadline)
            {
                notes.Add($"The cells after cell {fatal.Number} were not run.");
                break;
            }
        }

        // A deleted cell must not shorten the list, so that is the course's own.
        string[][] matching = [.. syllabus
            .Select(lesson => lesson.Ids)
            .Where(ids => ids.Intersect(answered.Concat(results.Keys)).Any())];
        string[] ids = [.. (matching is [] ? syllabus.Where(lesson => Path.GetFileName(path).Contains(lesson.Name)).Select(lesson => lesson.Ids) : matching).SelectMany(some => some).Distinct()];
        if (ids is [] && notes is [])
        {
            notes.Add("It has no exercise of this course.");
        }

        return new Grade(student, path, [.. ids.Select(id => (id, results.GetValueOrDefault(id, "not-attempted")))], [.. notes.Distinct()]);
    }

    private static IEnumerable<string> ExercisesOf(IEnumerable<NotebookCell> cells) =>
        cells.SelectMany(cell => cell.Exercises);

    private static async Task Load(KernelProcess kernel, CancellationToken cancellation)
    {
        if ((await kernel.Run("#!import setup.dib", cancellation: cancellation)).Error is { } unfit)
        {
            throw new ModelException($"The course's set-up failed, so nothing can be graded: {unfit}");
        }
    }

    [GeneratedRegex(@"^[ \t]*#!import .*setup\.dib.*$", RegexOptions.Multiline)]
    private static partial Regex Setup { get; }

    /// <summary>Gives the cell that ended the kernel, if one did.</summary>
    private async Task<NotebookCell?> Run(List<NotebookCell> cells, Dictionary<string, string> results, List<string> notes, long deadline, CancellationToken cancellation)
    {
        using var verdicts = new StreamReader(new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 4096, FileOptions.DeleteOnClose));
        using var kernel = new KernelProcess(kernelPath, course.NotebookFolder, ("CSP_VERDICTS", ((FileStream)verdicts.BaseStream).Name), ("DOTNET_GCHeapHardLimit", $"{(long)megabytes << 20:X}")) { KeepsOutputs = false };
        await Load(kernel, cancellation);
        foreach (NotebookCell cell in cells)
        {
            var (error, fatal) = await Run(kernel, cell, TimeSpan.FromMilliseconds(Math.Clamp(deadline - Environment.TickCount64, 0, cellLimit.TotalMilliseconds)), cancellation);
            string[][] judged = [.. (await verdicts.ReadToEndAsync(cancellation)).Split('\n').Select(line => line.Split(' ')).Where(words => words is [_, "passed" or "failed" or "not-attempted"])];
            foreach (string[] verdict in judged)
            {
                results[verdict[0]] = verdict[1] == "not-attempted" ? results.GetValueOrDefault(verdict[0], verdict[1]) : verdict[1];
            }

            if (error is not null)
            {
                notes.Add($"Cell {cell.Number}: {Prose.Shorten(error.Split('\n')[0].Trim(), 160)}");
                foreach (string id in cell.Exercises.Where(id => results.GetValueOrDefault(id) != "passed"))
                {
                    results[id] = "failed";
                }
            }

            if (fatal)
            {
                return cell;
            }
        }

        return null;
    }

    private async Task<(string? Error, bool Fatal)> Run(KernelProcess kernel, NotebookCell cell, TimeSpan time, CancellationToken cancellation)
    {
        string code = Setup.Replace(cell.Source, "");
        if (string.IsNullOrWhiteSpace(code))
        {
            return (null, false);
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(time);
        Task<CellRun> running = kernel.Run(code, cell.Language, cancellation: limit.Token);

        // The runtime holds the heap to the limit. This catches memory from elsewhere, with room for the kernel's own code.
        while (await Task.WhenAny(running, Task.Delay(100, CancellationToken.None)) != running)
        {
            if (kernel.Megabytes > megabytes + 512)
            {
                await limit.CancelAsync();
                return ($"It took more than {megabytes} MB.", true);
            }
        }

        cancellation.ThrowIfCancellationRequested();
        return running.IsCanceled ? ($"It was still running after {Prose.Real(Math.Round(time.TotalSeconds))} seconds.", true) : ((await running).Error, kernel.HasEnded);
    }
}
