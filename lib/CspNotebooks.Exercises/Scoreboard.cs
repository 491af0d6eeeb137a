using System.Collections.Concurrent;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The latest verdict on each exercise that was attempted in this process.</summary>
internal static class Scoreboard
{
    private const string Note = "This counts the cells run since the kernel started. Run this cell again to update it.";

    private static readonly ConcurrentDictionary<string, Outcome> Latest = [];

    public static event Action<Verdict>? Judged;

    public static void Record(Verdict verdict)
    {
        if (verdict.Outcome != Outcome.NotAttempted)
        {
            Latest[verdict.Id] = verdict.Outcome;
        }

        Judged?.Invoke(verdict);
    }

    /// <summary>A notebook's exercises, in its order, as they stand now.</summary>
    public static View Of(params string[] ids)
    {
        (string Id, Outcome Outcome)[] rows = [.. ids.Select(id => (id, Latest.GetValueOrDefault(id)))];
        int passed = rows.Count(row => row.Outcome == Outcome.Passed);
        string total = $"{passed} of {Prose.Count(rows.Length, "exercise")} passed";
        return new View(Draw, Tell);

        Markup Draw()
        {
            var items = rows.Select(row => Markup.Html($"<li>{Verdict.Badge(row.Outcome)} {row.Id}</li>"));
            return $"{Figure.Heading("Your progress", total)}<ol>{items}</ol>{Figure.Note(Note)}";
        }

        string Tell()
        {
            var lines = rows.Select((row, i) => $"{i + 1}. {row.Id}: {Verdict.Word(row.Outcome)}");
            return Figure.Lines([$"Your progress: {total}", .. lines]);
        }
    }
}
