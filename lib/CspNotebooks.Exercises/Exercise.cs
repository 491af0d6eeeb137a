using System.Reflection;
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
    /// <param name="check">
    /// Returns a word of praise, or throws <see cref="WrongAnswerException"/> or
    /// <see cref="UnreadableAnswerException"/>.
    /// </param>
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

    /// <summary>Reads an answer that comes as text, where its type alone does not say how.</summary>
    internal Func<string, T>? Reader { get; init; }

    /// <summary>What a function that is handed in must not leave its work to.</summary>
    internal LibraryVersion? LibraryVersion { get; init; }

    /// <summary>The latest answer, if it passed. Later cells may build on it.</summary>
    internal T? Accepted { get; private set; }

    /// <summary>
    /// Judges an answer, and never throws. Null, or a function that throws <see cref="NotImplementedException"/>, is
    /// "not attempted".
    /// </summary>
    public Verdict Check(T? answer) => CheckRead(() => answer);

    public override string ToString() => $"{(IsPractice ? "Practice in" : "Exercise")} {Id}";

    /// <summary>Judges an answer that has yet to be read.</summary>
    internal Verdict CheckRead(Func<T?> read)
    {
        Verdict verdict = Judge(read);
        if (!IsPractice)
        {
            Scoreboard.Record(verdict);
        }

        return verdict;
    }

    private Verdict Judge(Func<T?> read)
    {
        T? answer = default;
        Accepted = default;
        try
        {
            answer = read();
            if (answer is null || (answer is string text && string.IsNullOrWhiteSpace(text)))
            {
                return NotAttempted();
            }

            if (answer is double.NaN)
            {
                throw new UnreadableAnswerException("Your arithmetic gave NaN, which is not a number.");
            }

            string praise = CheckInTime(answer);
            if (answer is Delegate function)
            {
                LibraryVersion?.Refuse(function);
            }

            Accepted = answer;
            return new Verdict(Id, $"{this}", Outcome.Passed, praise, []);
        }
        catch (NotImplementedException stub)
        {
            return Unfinished(answer, stub.TargetSite);
        }
        catch (UnreadableAnswerException error)
        {
            return new Verdict(Id, $"{this}", Outcome.Unreadable, error.Message, []);
        }
        catch (Exception error)
        {
            object? evidence = (error as WrongAnswerException)?.Evidence;
            return new Verdict(Id, $"{this}", Outcome.Failed, Explain(error, answer), hints, evidence);
        }
    }

    private string CheckInTime(T answer)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(CellGuard.Stop);
        limit.CancelAfter(TimeLimit);
        bool hasGuards = CellGuard.IsWatching;
        using (CellGuard.Watch(limit.Token))
        {
            try
            {
                return hasGuards ? check(answer) : CheckUnguarded(answer);
            }
            finally
            {
                // A search that the limit ended gives "unknown", on which no verdict may rest.
                CellGuard.CheckStop();
            }
        }
    }

    /// <summary>An answer from a compiled program has no guards: only aborting it ends its endless loop.</summary>
    private string CheckUnguarded(T answer)
    {
        // Aborting is a risk to the process, so a search first has a second to stop by itself.
        using var lastResort = new CancellationTokenSource(TimeLimit + TimeSpan.FromSeconds(1));

        // .NET aborts no thread that is inside a catch, as an async caller's may well be. A new thread is in none.
        string praise = "";
#pragma warning disable SYSLIB0046
        Task checking = Task.Factory.StartNew(
            () => ControlledExecution.Run(() => praise = check(answer), lastResort.Token),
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

    /// <summary>The function that is still to be written may be one that the answer calls.</summary>
    private Verdict Unfinished(T? answer, MethodBase? stub)
    {
        if (answer is not Delegate { Method: var own } || stub is null || !StudentCode.Includes(stub.DeclaringType))
        {
            return NotAttempted();
        }

        string? name = StudentCode.NameOf(stub);
        if (name is null || name == StudentCode.NameOf(own))
        {
            return NotAttempted();
        }

        string reason = $"Your answer calls {name}, which is not written yet: it throws NotImplementedException.";
        if (stub.Module == own.Module)
        {
            return new Verdict(Id, $"{this}", Outcome.NotAttempted, reason, hints);
        }

        // A cell keeps calling the version that there was when it ran.
        string cure = $"Write {name} in its own cell and run that. Then run this cell again.";
        return new Verdict(Id, $"{this}", Outcome.Failed, $"{reason} {cure}", []);
    }

    private string Explain(Exception error, T? answer) =>
        error switch
        {
            WrongAnswerException or ModelException => error.Message,
            OperationCanceledException or SearchStoppedException when CellGuard.Stop.IsCancellationRequested =>
                "The check was stopped.",
            OperationCanceledException or SearchStoppedException => ExplainTimeout(answer),
            _ => $"Your code threw {error.GetType().Name}: {error.Message}",
        };

    private string ExplainTimeout(T? answer)
    {
        const string smaller = "Use fewer variables, smaller domains, or constraints on fewer variables.";
        string late = $"after {Prose.Real(TimeLimit.TotalSeconds)} seconds";
        return answer switch
        {
            Delegate => $"Your answer was still running {late}. "
                + "Look for a loop that never ends, or for work that is done many times over.",
            Problem model when model.Constraints.Any(constraint => constraint.RunsUserCode) =>
                $"The solver was still searching your model {late}. {smaller} "
                    + "Or one of your lambdas has a loop that never ends.",
            Problem => $"The solver was still searching your model {late}. {smaller}",
            string or Array or ValueType =>
                $"The check was still running {late}, so nothing is known of your answer. Run the cell again.",
            _ => $"Your algorithm was still running {late}. If it has a lambda, look for a loop that never ends.",
        };
    }
}
