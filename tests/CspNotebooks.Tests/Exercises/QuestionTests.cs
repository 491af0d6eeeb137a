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
    public void An_unknown_question_gets_the_nearest_name()
    {
        string message = Assert.Throws<ModelException>(() => Why.Ask("same-solution")).Message;

        Assert.Contains("same-solutions", message);
    }
}
