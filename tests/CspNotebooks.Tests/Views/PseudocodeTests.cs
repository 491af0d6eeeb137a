using CspNotebooks.Views;

namespace CspNotebooks.Tests;

public class PseudocodeTests
{
    public static TheoryData<string> Names => [.. Pseudocode.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_algorithm_is_short_and_stands_beside_methods_that_exist(string name)
    {
        var pseudocode = Pseudocode.Named(name);
        string shown = Show.Algorithm(name).ToString();

        Assert.InRange(pseudocode.Lines.Length, 2, 20);
        Assert.All(pseudocode.Lines, line => Assert.InRange(line.Text.Length, 0, 56));
        Assert.NotEmpty(pseudocode.Sources);
        foreach (var (file, methods) in pseudocode.Sources)
        {
            Assert.Contains(SourceView.Of(file, methods, successors: []).ToString(), shown);
            Assert.All(methods, method => Assert.Contains(method, SourceFile.Find(file).MethodNames));
        }
    }

    [Fact]
    public void An_unknown_algorithm_gets_the_nearest_name_and_the_list()
    {
        string message = Assert.Throws<ModelException>(() => Show.Algorithm("backtraking")).Message;

        Assert.StartsWith("No algorithm is called backtraking. Did you mean backtracking?", message);
        Assert.Contains("local-search", message);
    }
}
