using System.Runtime.ExceptionServices;

namespace CspNotebooks;

/// <summary>
/// Makes a search that calls back with each solution into a lazy sequence. Ordinary recursion can pause only on a stack
/// of its own, so the search gets a thread. It and its caller take turns, and never run at the same time.
/// </summary>
internal sealed class SearchThread : IDisposable
{
    /// <summary>Room for some tens of thousands of levels. Only what is used takes memory.</summary>
    private const int StackBytes = 16 << 20;

    private readonly SemaphoreSlim searchTurn = new(0);
    private readonly SemaphoreSlim callerTurn = new(0);
    private readonly Thread thread;
    private CancellationToken stopButton;
    private int[]? solution;
    private ExceptionDispatchInfo? error;
    private bool isAbandoned;

    private SearchThread(Action<Action<int[]>> search)
    {
        thread = new Thread(() => Work(search), StackBytes) { IsBackground = true };
        thread.Start();
    }

    public static IEnumerable<int[]> SolutionsOf(Action<Action<int[]>> search)
    {
        using var searching = new SearchThread(search);
        while (searching.Next() is { } world)
        {
            yield return world;
        }
    }

    /// <summary>Ends a search that is paused at a solution.</summary>
    public void Dispose()
    {
        isAbandoned = true;
        searchTurn.Release();
        thread.Join();
        searchTurn.Dispose();
        callerTurn.Dispose();
    }

    /// <summary>Lets the search go on to its next solution. Null if it ends first.</summary>
    private int[]? Next()
    {
        solution = null;

        // A later cell may read on, and it has a stop button of its own.
        stopButton = Budget.HostCancellation;
        searchTurn.Release();
        callerTurn.Wait();
        error?.Throw();
        return solution;
    }

    private void Work(Action<Action<int[]>> search)
    {
        try
        {
            AwaitTurn();
            search(HandOver);
        }
        catch (Exception thrown)
        {
            error = ExceptionDispatchInfo.Capture(thrown);
        }

        callerTurn.Release();
    }

    private void HandOver(int[] world)
    {
        solution = world;
        callerTurn.Release();
        AwaitTurn();
    }

    private void AwaitTurn()
    {
        searchTurn.Wait();
        if (isAbandoned)
        {
            throw new SearchStoppedException(StopReason.Cancelled);
        }

        Budget.HostCancellation = stopButton;
    }
}
