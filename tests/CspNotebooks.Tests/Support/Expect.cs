namespace CspNotebooks.Tests;

/// <summary>Assertions that many tests share.</summary>
internal static class Expect
{
    /// <summary>The library must refuse the call with a message that has these words.</summary>
    public static void Refusal(string words, Func<object> call) =>
        Assert.Contains(words, Assert.Throws<ModelException>(call).Message);

    public static void Close(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < tolerance);
}
