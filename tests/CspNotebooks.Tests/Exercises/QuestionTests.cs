using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

public class QuestionTests
{
    public static TheoryData<string> Ids => [.. Why.All.Select(question => question.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Each_wrong_option_has_a_counterexample_that_refutes_it(string id)
    {
        Question question = Why.All.Single(one => one.Id == id);

        Assert.InRange(question.Misconceptions.Length, 2, 3);
        Assert.All(question.Misconceptions, wrong => Assert.True(wrong.Refute().Refutes, wrong.Claim));
        Assert.Contains("✓ Right.", Why.Ask(id).ToHtml());
        Assert.DoesNotContain(question.Reason, Why.Ask(id).ToString());
    }

    [Fact]
    public void Neither_its_length_nor_its_place_gives_the_right_option_away()
    {
        Question[] all = [.. Why.All];
        int longest = all.Count(one => QuestionView.Claims(one).MaxBy(claim => claim.Length) == one.Answer);
        var places = all.CountBy(one => Array.IndexOf(QuestionView.Claims(one), one.Answer));

        Assert.InRange(longest, 1, all.Length / 2);
        Assert.All(places, place => Assert.InRange(place.Value, 1, all.Length / 2));
    }

    [Fact]
    public void An_unknown_question_gets_the_nearest_name()
    {
        string message = Assert.Throws<ModelException>(() => Why.Ask("same-solution")).Message;

        Assert.Contains("same-solutions", message);
    }
}
