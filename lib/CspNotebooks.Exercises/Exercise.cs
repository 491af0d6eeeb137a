using System.Runtime;

namespace CspNotebooks.Exercises;

/// <summary>
/// A question whose answer is a <typeparamref name="T"/>. Its checker works the right answer out; it stores none.
/// </summary>
public sealed class Exercise<T>
{
    private readonly Func<T, string> check;
    private readonly string[] hints;

    /// <param name="id">The name in the cell's tag, and of the reference answer's file.</param>
    /// <param name="check">Returns a word of praise, or throws <see cref="WrongAnswerException"/>.</param>
    /// <param name="hints">From a nudge to nearly the answer.</param>
    internal Exercise(string id, Func<T, string> check, params string[] hints)
    {
        Id = id;
        this.check = check;
        this.hints = hints;
    }

    /// <summary>The exercise's name in a cell's tag, in the progress list and in a teacher's marks.</summary>
    public string Id { get; }

    /// <summary>Far above what a right answer needs, even on a slow and busy machine.</summary>
    internal TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    internal bool IsPractice { get; init; }

    /// <summary>
    /// Judges an answer, and never throws. Null, or a function that throws <see cref="NotImplementedException"/>, is
    /// "not attempted".
    /// </summary>
    public Verdict Check(T? answer)
    {
        Verdict verdict = Judge(answer);
        if (!IsPractice)
        {
            Scoreboard.Record(verdict);
        }

        return verdict;
    }

    public override string ToString() => $"{(IsPractice ? "Practice in" : "Exercise")} {Id}";

    private Verdict Judge(T? answer)
    {
        if (answer is null || (answer is string text && string.IsNullOrWhiteSpace(text)))
        {
            return NotAttempted();
        }

        try
        {
            string praise = CheckInTime(answer);
            return new Verdict(Id, $"{this}", Outcome.Passed, praise, []);
        }
        catch (NotImplementedException)
        {
            return NotAttempted();
        }
        catch (Exception error)
        {
            object? evidence = (error as WrongAnswerException)?.Evidence;
            return new Verdict(Id, $"{this}", Outcome.Failed, Explain(error), hints, evidence);
        }
    }

    private string CheckInTime(T answer)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(CellGuard.Stop);
        limit.CancelAfter(TimeLimit);
        if (!CellGuard.IsWatching)
        {
            return CheckUnguarded(answer, limit.Token);
        }

        using (CellGuard.Watch(limit.Token))
        {
            try
            {
                return check(answer);
            }
            finally
            {
                // A search that the limit ended gives "unknown", on which no verdict may rest.
                CellGuard.CheckStop();
            }
        }
    }

    /// <summary>An answer from a compiled program has no guards: only aborting it ends its endless loop.</summary>
    private string CheckUnguarded(T answer, CancellationToken limit)
    {
        // .NET aborts no thread that is inside a catch, as an async caller's may well be. A new thread is in none.
        string praise = "";
#pragma warning disable SYSLIB0046
        Task checking = Task.Factory.StartNew(
            () => ControlledExecution.Run(() => praise = check(answer), limit),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
#pragma warning restore SYSLIB0046
        checking.GetAwaiter().GetResult();
        return praise;
    }

    private Verdict NotAttempted() =>
        new(Id, $"{this}", Outcome.NotAttempted, "Write your answer in this cell and run it again.", hints);

    private string Explain(Exception error) =>
        error switch
        {
            WrongAnswerException or ModelException => error.Message,
            OperationCanceledException or SearchStoppedException when CellGuard.Stop.IsCancellationRequested =>
                "The check was stopped.",
            OperationCanceledException or SearchStoppedException =>
                $"Your answer was still running after {Prose.Real(TimeLimit.TotalSeconds)} seconds. "
                    + "Look for a loop that never ends, or for domains that are far too large.",
            _ => $"Your code threw {error.GetType().Name}: {error.Message}",
        };
}
