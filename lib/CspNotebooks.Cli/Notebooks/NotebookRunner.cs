namespace CspNotebooks.Cli;

/// <summary>Runs notebooks, each in a fresh kernel.</summary>
internal sealed class NotebookRunner(Course course, string kernelPath, bool exercisesMustPass)
{
    private static readonly TimeSpan LongestCell = TimeSpan.FromMinutes(15);

    /// <summary>
    /// A kernel that lives for one notebook spends more on profiling its code than it gains. And with several side by
    /// side, none should collect its garbage on all cores.
    /// </summary>
    private static readonly (string, string)[] ShortLived = [("DOTNET_TieredPGO", "0"), ("DOTNET_gcServer", "0")];

    /// <summary>Fills in the outputs, up to the first cell that fails. Gives the reason if one does.</summary>
    public async Task<string?> Run(Notebook notebook, Action<int, string> progress, CancellationToken cancellation)
    {
        NotebookCell[] cells = [.. notebook.Cells.Where(cell => cell.IsCode)];
        foreach (NotebookCell cell in cells)
        {
            cell.SetOutputs(null, []);
        }

        using var kernel = new KernelProcess(kernelPath, WorkingFolder(notebook), ShortLived);
        foreach (var (i, cell) in cells.Index())
        {
            progress(i, "");

            // Only the first cell has news worth showing: how far the library's build is.
            CellRun run = await RunCell(kernel, cell, shown => progress(i, i == 0 ? shown : ""), cancellation);
            cell.SetOutputs(i + 1, run.Outputs);
            if ((run.Error ?? Unsolved(cell)) is { } error)
            {
                string firstLine = Prose.Shorten(cell.Source.Trim().Split('\n')[0], 60);
                return $"{notebook.Path}, cell {cell.Number} ({firstLine}): {error}";
            }
        }

        progress(cells.Length, "");
        return null;
    }

    /// <summary>A notebook that lies elsewhere runs among the course's own, so that it finds setup.dib.</summary>
    private string WorkingFolder(Notebook notebook)
    {
        bool needsSetup = notebook.Cells.Any(cell => cell.IsCode && cell.Source.Contains(Course.FirstCell));
        bool hasSetup = File.Exists(Path.Combine(notebook.Folder, "setup.dib"));
        return needsSetup && !hasSetup ? course.NotebookFolder : notebook.Folder;
    }

    private static async Task<CellRun> RunCell(
        KernelProcess kernel,
        NotebookCell cell,
        Action<string> onDisplay,
        CancellationToken cancellation
    )
    {
        if (string.IsNullOrWhiteSpace(cell.Source))
        {
            return new CellRun();
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(LongestCell);
        try
        {
            return await kernel.Run(cell.Source, cell.Language, onDisplay, limit.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new CellRun().Fail($"The cell was still running after {LongestCell.TotalMinutes} minutes.");
        }
    }

    private string? Unsolved(NotebookCell cell)
    {
        if (!exercisesMustPass || cell.Exercise is not { } id)
        {
            return null;
        }

        string[] texts = [.. cell.Outputs.Select(output => NotebookCell.Text(output["data"]?["text/plain"]))];
        bool passed = texts.Any(text => text.StartsWith($"Exercise {id}: passed.", StringComparison.Ordinal));
        return passed ? null : $"The reference answer does not pass. {texts.LastOrDefault()}";
    }
}
