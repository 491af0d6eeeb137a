using System.ComponentModel;

namespace CspNotebooks.Cli;

/// <summary>
/// The .NET Interactive process behind the Jupyter kernel. One that has ended is replaced for the next cell.
/// </summary>
internal sealed class Backend : IDisposable
{
    private readonly KernelProcess.Editor editor;
    private Task<KernelProcess> process;

    public Backend(KernelProcess.Editor editor)
    {
        this.editor = editor;
        process = Task.Run(Start);
    }

    /// <summary>The process, if it is running.</summary>
    public KernelProcess? Alive =>
        process is { IsCompletedSuccessfully: true, Result.HasEnded: false } started ? started.Result : null;

    /// <summary>The process, which may have ended since the last cell.</summary>
    /// <exception cref="ModelException">It could not be started. The next call tries again.</exception>
    public async Task<KernelProcess> Get()
    {
        if (process.IsFaulted)
        {
            Restart();
        }

        return await process;
    }

    public void Restart()
    {
        Dispose();
        process = Task.Run(Start);
    }

    public void Dispose()
    {
        // A start takes a moment, and a process that appeared after this program's end would run for ever.
        Task.WaitAny([process], TimeSpan.FromSeconds(2));
        if (process.IsCompletedSuccessfully)
        {
            process.Result.Dispose();
        }
    }

    private KernelProcess Start()
    {
        string folder = Environment.CurrentDirectory;
        try
        {
            string kernelPath = KernelTool.ForWorkingFolder.Restore(folder, TextWriter.Null);
            return new KernelProcess(kernelPath, folder, editor, []);
        }
        catch (Exception error) when (error is Win32Exception or IOException or UnauthorizedAccessException)
        {
            throw new ModelException($"{error.Message} 'csp doctor' says what is missing.");
        }
    }
}
