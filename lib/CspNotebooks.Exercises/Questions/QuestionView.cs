using CspNotebooks.Views;
using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Exercises;

/// <summary>A question whose options unfold, which needs neither a kernel nor a script.</summary>
internal static class QuestionView
{
    public static View Of(Question question)
    {
        string[] claims = Claims(question);
        return new View(Draw, Tell);

        Markup Draw()
        {
            Markup heading = Figure.Heading("Why?", "Decide first, then open your choice.");
            Markup options = Each(claims, (claim, place) => Option(question, claim, place));
            return $"""<div class="question">{heading}<p>{question.Text}</p>{options}</div>""";
        }

        string Tell() => Figure.Lines([question.Text, .. claims.Select(Lettered)]);
    }

    /// <summary>The options. Where the right one stands looks random, and is the same each time.</summary>
    public static string[] Claims(Question question)
    {
        long seed = question.Id.Aggregate(0L, (hash, letter) => unchecked((31 * hash) + letter));
        List<string> claims = [.. question.Misconceptions.Select(wrong => wrong.Claim)];
        claims.Insert(new SeededRandom(seed).Next(claims.Count + 1), question.Answer);
        return [.. claims];
    }

    private static string Lettered(string claim, int place) => $"{(char)('a' + place)}) {claim}";

    private static Markup Option(Question question, string claim, int place)
    {
        Misconception? wrong = Array.Find(question.Misconceptions, one => one.Claim == claim);
        Markup reply = wrong is null ? Praise(question) : Refutation(wrong.Refute());
        return $"<details><summary>{Lettered(claim, place)}</summary>{reply}</details>";
    }

    private static Markup Praise(Question question) =>
        $"""<div class="reply right"><p><b class="good">✓ Right.</b> {question.Reason}</p></div>""";

    private static Markup Refutation(Counterexample example)
    {
        Markup evidence = Show.Of(example.Evidence).Draw();
        return $"""<div class="reply"><p><b class="bad">✗ No.</b> {example.Reply}</p>{evidence}</div>""";
    }
}
