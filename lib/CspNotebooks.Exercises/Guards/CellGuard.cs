using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CspNotebooks.Exercises;

/// <summary>
/// What the guards call that a notebook writes into a student's loops and functions. Through them, the stop button and
/// a checker's time limit end a loop, and endless recursion is an error like any other. It is not for calling by hand.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CellGuard
{
    /// <summary>Whether any code is being stopped. While none is, a guard does nothing but read this.</summary>
    [SuppressMessage("Usage", "CA2211", Justification = "A property would be a call in every turn of a loop.")]
    public static volatile bool Alarm;

    /// <summary>The deepest that this thread's stack has been, with room to spare.</summary>
    [ThreadStatic]
    private static nuint safeDepth;

    /// <summary>The token that stops the calling code.</summary>
    internal static CancellationToken Stop => Budget.HostCancellation;

    /// <summary>Whether the calling code runs in a notebook's cell, and so has guards.</summary>
    internal static bool IsWatching => Stop.CanBeCanceled;

    /// <summary>Ends the calling code, if it is what is being stopped.</summary>
    public static void CheckStop()
    {
        // A search takes this exception for its own stop, and so still gives its result so far.
        if (Stop.IsCancellationRequested)
        {
            throw new SearchStoppedException(StopReason.Cancelled);
        }
    }

    /// <summary>Begins a function: it ends one that is being stopped, or that has nearly filled the stack.</summary>
    /// <returns>Always true, so that it can stand in an expression.</returns>
    public static bool Enter(string function)
    {
        // The stack grows towards lower addresses. Asking .NET how much is left costs more than most functions do.
        byte local = 0;
        nuint depth = ~(nuint)Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local);
        if (depth > safeDepth || Alarm)
        {
            CheckStop();
            CheckStack(function, depth);
        }

        return true;
    }

    /// <summary>Whether a student's handler of all exceptions may have this one.</summary>
    public static bool MayCatch(Exception error) =>
        error switch
        {
            RecursionException => false,
            SearchStoppedException or OperationCanceledException => !Stop.IsCancellationRequested,
            _ => true,
        };

    /// <summary>A Thread.Sleep that can be stopped.</summary>
    public static void Sleep(int millisecondsTimeout) => Sleep(TimeSpan.FromMilliseconds(millisecondsTimeout));

    /// <summary>A Thread.Sleep that can be stopped.</summary>
    public static void Sleep(TimeSpan timeout)
    {
        using var never = new ManualResetEventSlim();
        never.Wait(timeout, Stop);
    }

    /// <summary>A task whose await can be stopped.</summary>
    public static Task Stoppable(Task task) => Shed(task).WaitAsync(Stop);

    /// <summary>A task whose await can be stopped.</summary>
    public static Task<T> Stoppable<T>(Task<T> task) => Shed(task).WaitAsync(Stop);

    /// <summary>Until the result is disposed, the token stops the calling code, and all that it starts.</summary>
    internal static IDisposable Watch(CancellationToken stop) => new Watchman(stop);

    private static void CheckStack(string function, nuint depth)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw RecursionException.In(function);
        }

        safeDepth = Math.Max(safeDepth, depth);
    }

    /// <summary>
    /// Each await copies an exception's whole trace. Out of a deep recursion that would take minutes.
    /// </summary>
    private static T Shed<T>(T task)
        where T : Task =>
        task.Exception?.InnerException is RecursionException deep ? throw new RecursionException(deep.Message) : task;

    private sealed class Watchman : IDisposable
    {
        /// <summary>How long the alarm outlasts the stopped code, for the threads that it started to see.</summary>
        private static readonly TimeSpan Echo = TimeSpan.FromMilliseconds(500);

        private static readonly Lock Counting = new();
        private static int alarms;

        private readonly CancellationToken outer = Stop;
        private readonly CancellationTokenRegistration registration;
        private bool raised;

        public Watchman(CancellationToken stop)
        {
            Budget.HostCancellation = stop;
            registration = stop.Register(() =>
            {
                raised = true;
                CountAlarm(+1);
            });
        }

        public void Dispose()
        {
            registration.Dispose();
            Budget.HostCancellation = outer;
            if (raised)
            {
                _ = Task.Delay(Echo).ContinueWith(_ => CountAlarm(-1), TaskScheduler.Default);
            }
        }

        private static void CountAlarm(int change)
        {
            lock (Counting)
            {
                alarms += change;
                Alarm = alarms > 0;
            }
        }
    }
}
