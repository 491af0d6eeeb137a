using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace CspNotebooks.Interactive;

/// <summary>Puts the console behind floodgates while one cell runs, and releases what they hold in good time.</summary>
internal sealed class CellConsole : IDisposable, IObserver<KernelEvent>
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly Floodgate output = new(Console.Out);
    private readonly Floodgate errors = new(Console.Error);
    private readonly TextWriter installed;
    private readonly IDisposable[] triggers;

    public CellConsole(KernelInvocationContext cell)
    {
        Console.SetOut(output);
        Console.SetError(errors);
        installed = Console.Out;
        triggers =
        [
            new Timer(_ => Release(), state: null, Interval, Interval),
            cell.CancellationToken.Register(Release),
            cell.KernelEvents.Subscribe(this),
        ];
    }

    /// <summary>
    /// Diagnostics are the kernel's last event before a cell's result, or the error that ends its output.
    /// </summary>
    public void OnNext(KernelEvent value)
    {
        if (value is DiagnosticsProduced)
        {
            Release();
        }
    }

    public void OnCompleted() { }

    public void OnError(Exception error) { }

    public void Dispose()
    {
        foreach (IDisposable trigger in triggers)
        {
            trigger.Dispose();
        }

        Release();

        // After a stop, the kernel has already taken the console back.
        if (Console.Out == installed)
        {
            Console.SetOut(output.Target);
            Console.SetError(errors.Target);
        }

        output.Dispose();
        errors.Dispose();
    }

    private void Release()
    {
        output.Release();
        errors.Release();
    }
}
