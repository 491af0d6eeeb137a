using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>How an answer fared.</summary>
public enum Outcome
{
    NotAttempted,
    Passed,
    Failed,
}

/// <summary>What a checker says of an answer.</summary>
public sealed class Verdict : View
{
    internal Verdict(string id, string title, Outcome outcome, string message, string[] hints, object? evidence = null)
        : base(() => Draw(id, outcome, message, hints, evidence), () => $"{title}: {Word(outcome)}. {message}") => (Id, Outcome, Message) = (id, outcome, message);

    /// <summary>The name of the exercise.</summary>
    public string Id { get; }

    /// <summary>Whether the answer passed, failed or was not attempted.</summary>
    public Outcome Outcome { get; }

    /// <summary>Why the answer is right, or wrong.</summary>
    public string Message { get; }

    /// <summary>The outcome as the page and <c>csp grade</c> spell it.</summary>
    internal static string Key(Outcome outcome) => Word(outcome).Replace(' ', '-');

    internal static Markup Badge(Outcome outcome)
    {
        var (tone, title) = outcome switch { Outcome.Passed => ("good", "✓ Passed."), Outcome.Failed => ("bad", "✗ Not yet."), _ => ("soft", "○ Not attempted.") };
        return $"""<b class="{tone}">{title}</b>""";
    }

    internal static string Word(Outcome outcome) => outcome switch { Outcome.Passed => "passed", Outcome.Failed => "failed", _ => "not attempted" };

    private static Markup Draw(string id, Outcome outcome, string message, string[] hints, object? evidence)
    {
        // Each hint holds the next, so they open one at a time, with no script.
        Markup nested = hints.Index().Reverse().Aggregate(Markup.Empty, (later, hint) =>
            $"<details><summary>Hint {hint.Index + 1} of {hints.Length}</summary><p>{hint.Item}</p>{later}</details>");
        return $"""<div class="verdict" data-exercise="{id}" data-result="{Key(outcome)}"><p>{Badge(outcome)} {message}</p>{(evidence is null ? Markup.Empty : Show.Of(evidence).Draw())}{nested}</div>""";
    }
}

/// <summary>Ends a check with the reason why the answer is wrong, and perhaps something to look at.</summary>
internal sealed class WrongAnswerException(string reason, object? evidence = null) : Exception(reason)
{
    public object? Evidence => evidence;

    public static void Unless(bool condition, string reason, object? evidence = null)
    {
        if (!condition)
        {
            throw new WrongAnswerException(reason, evidence);
        }
    }
}
