namespace CspNotebooks.Tests;

public class SourceViewTests
{
    private const string Wrapped = """
        /// <summary>Wraps.</summary>
        [Obsolete]
        private static (
            int First,
            int Second
        ) Pick<TOne, TOther>(
            TOne one,
            int limit = 3
        )
            where TOne : class
        {
            Prepare();

            return (1, 2);
        }
        """;

    private const string Brief = """
        public int Pick(
            int one
        ) =>
            one switch
            {
                _ => Other(one),
            };
        """;

    private const string Extension = "public int Pick() => 2;";

    private static readonly Dictionary<string, string[]> Successors = new()
    {
        ["ForwardChecking:Infer"] = ["ArcConsistency:Ac3"],
        ["ForwardChecking:Former"] = ["ForwardChecking:Revise"],
        ["Former"] = ["ForwardChecking"],
    };

    [Fact]
    public void A_method_is_found_however_it_is_laid_out()
    {
        var file = new SourceFile(
            "Sample",
            $$"""
            internal static class Sample
            {
                public int Field = Make(1);

                public int Property
                {
                    get { return Make(2); }
                }

            {{Indented(Wrapped, 4)}}

            {{Indented(Brief, 4)}}

                extension(int number)
                {
                    {{Extension}}
                }

                private sealed class Nested
                {
                    public int Pick() => 3;

                    public int Inner() => 4;
                }
            }
            """
        );
        Assert.Equal(["Pick", "Inner"], file.MethodNames);
        Assert.Equal([Wrapped, Brief, Extension], file.Overloads("Pick").Select(excerpt => excerpt.Code));
        Assert.Equal("public int Inner() => 4;", Assert.Single(file.Overloads("Inner")).Code);
    }

    [Theory]
    [InlineData("ForwardChecking", "Infer", "Infer")]
    [InlineData("ForwardChecking", "Former", "Revise")]
    [InlineData("ForwardChecking", "Revise Former", "Revise")]
    [InlineData("Former", "Revise", "Revise")]
    [InlineData("Former.cs", "", "")]
    public void Only_a_name_that_is_gone_shows_its_successor_and_only_once(string file, string asked, string shown)
    {
        View view = SourceView.Of(file, Words(asked), Successors);
        Assert.Equal(Show.Source("ForwardChecking", Words(shown)).ToHtml(), view.ToHtml());
    }

    [Fact]
    public void An_unknown_method_gets_the_list_of_those_there_are()
    {
        string message = Assert.Throws<ModelException>(() => SourceView.Of("Former", ["Nope"], Successors)).Message;
        Assert.StartsWith("Former.cs has no method Nope. It has ", message);
        Assert.Contains("Revise", message);
    }

    [Fact]
    public void Every_successor_of_a_former_name_exists()
    {
        foreach (string successor in FormerNames.Successors.Values.SelectMany(names => names))
        {
            string[] parts = successor.Split(':');
            Assert.NotEmpty(SourceView.Of(parts[0], parts[1..], successors: []).ToString());
        }
    }

    [Fact]
    public void Every_released_file_and_method_can_still_be_shown()
    {
        Assert.Contains("Advance", FormerNames.Released["Backtracking"]);
        foreach (var (file, methods) in FormerNames.Released)
        {
            Assert.NotEmpty(Show.Source(file).ToString());
            Assert.All(methods, method => Assert.NotEmpty(Show.Source(file, method).ToString()));
        }
    }

    [Fact]
    public void A_released_method_with_no_one_successor_shows_its_file() =>
        Assert.Equal(Show.Source("ArcConsistency").ToString(), Show.Source("ArcConsistency", "Enqueue").ToString());

    [Theory]
    [InlineData("ArcConsistency", "Ac3")]
    [InlineData("Backtracking", "Backtrack Advance")]
    [InlineData("BranchAndBound", "Search")]
    [InlineData("ConflictDirectedBackjumping", "Culprit")]
    [InlineData("ElementOfNumbers", "Propagate")]
    [InlineData("Engine", "Fixpoint Changed")]
    [InlineData("ForwardChecking", "Infer Revise")]
    [InlineData("GeneralizedArcConsistency", "Gac Process Requeue")]
    [InlineData("GeneticAlgorithm", "Next")]
    [InlineData("GradientDescent", "Descend")]
    [InlineData("LocalSearch", "Search")]
    [InlineData("LookAhead", "Infer Sweep")]
    [InlineData("ValueFlow", "Propagate")]
    [InlineData("VariableElimination", "Eliminate")]
    public void What_the_released_notebooks_ask_for_is_still_shown_as_methods(string file, string methods)
    {
        string code = Show.Source(file, Words(methods)).ToString();
        Assert.Contains($" {Words(methods)[0]}", code);
        Assert.DoesNotContain(Show.Source(file).ToString(), code);
    }

    [Fact]
    public void A_raw_string_is_coloured_as_one_and_no_character_changes()
    {
        const string model = "\"\"\"\n    A < B // not a comment, in 1..4\n    \"\"\"";
        const string code = $"var a =\n{model}\n;\n\nvar b = Parse({model}); // <done>";

        var page = new AngleSharp.Html.Parser.HtmlParser().ParseDocument($"{Highlighter.Draw(code)}");

        Assert.Equal(code, page.Body.TextContent);
        Assert.Equal([model, model], page.QuerySelectorAll(".string").Select(text => text.TextContent));
        Assert.Equal(2, page.QuerySelectorAll(".keyword").Length);
    }

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string Indented(string code, int spaces) =>
        string.Join("\n", code.Split('\n').Select(line => new string(' ', spaces) + line));
}
