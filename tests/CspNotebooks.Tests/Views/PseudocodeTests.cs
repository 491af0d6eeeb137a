using System.Globalization;
using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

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
    public void Backtracking_marks_the_line_that_each_step_ends_on()
    {
        SearchTrace plain = new Backtracking().Trace(Problem.Parse("A, B :: 1..2; A > B"));
        var forward = new Backtracking { Inference = Inference.ForwardChecking };
        SearchTrace pruning = forward.Trace(Problem.Parse("A :: 0..2; B :: 1..2; A != 0; A > B"));

        Assert.Equal("- assign test test back assign assign found", Current("backtracking", Show.Of(plain)));
        Assert.Equal("- start assign infer infer assign infer assign found", Current("backtracking", Show.Of(pruning)));
    }

    [Fact]
    public void AC3_marks_a_revision_that_prunes_apart_from_one_that_does_not()
    {
        Propagation cycle = Inference.ArcConsistency.Propagate(Problem.Parse("A, B, C :: 1..2; A < B; B < C"));
        Propagation idle = Inference.ArcConsistency.Propagate(Problem.Parse("A, B :: 1..2; A != B"));
        Propagation chain = Inference.ArcConsistency.Propagate(Problem.Parse("A, B, C :: 1..3; A < B; B < C"));

        // (A, B) and (B, A) prune. So does (B, C), which puts (A, B) back.
        Assert.Equal("- start remove remove requeue remove remove", Current("ac-3", Show.Stepper(chain)));
        Assert.EndsWith("fail", Current("ac-3", Show.Stepper(cycle)));
        Assert.Equal("- start revise revise", Current("ac-3", Show.Stepper(idle)));
    }

    [Fact]
    public void Local_search_marks_moves_refusals_and_the_end()
    {
        var annealing = new LocalSearch { Moves = MoveRule.Annealing(Cooling.Geometric(1, 0.9)), Seed = 1 };
        WalkTrace trace = annealing.Trace(Problems.Queens(5));
        var between = trace
            .Events.Skip(1)
            .SkipLast(1)
            .Cast<Stepped>()
            .Select(step => step.Accepted ? "move" : "accept");

        Assert.Contains("accept", between);
        Assert.Equal(string.Join(' ', ["start", .. between, "found"]), Current("local-search", Show.Of(trace)));
    }

    [Fact]
    public void Another_search_is_not_shown_with_the_code_of_backtracking() =>
        Assert.DoesNotContain("class=\"pseudocode", Show.Of(new Backjumping().Trace(Problems.Queens(4))).ToHtml());

    [Fact]
    public void An_unknown_algorithm_gets_the_nearest_name_and_the_list()
    {
        string message = Assert.Throws<ModelException>(() => Show.Algorithm("backtraking")).Message;

        Assert.StartsWith("No algorithm is called backtraking. Did you mean 'backtracking'?", message);
        Assert.Contains("local-search", message);
    }

    /// <summary>The label of the marked line in each frame of a stepper.</summary>
    private static string Current(string name, View stepper)
    {
        IDocument page = new HtmlParser().ParseDocument(stepper.ToHtml());
        int frames = int.Parse(
            page.QuerySelector(".stepper").GetAttribute("data-frames"),
            CultureInfo.InvariantCulture
        );
        var lines = page.QuerySelectorAll(".pseudocode > span").Zip(Pseudocode.Named(name).Lines).ToList();
        var marked = Enumerable
            .Range(0, frames)
            .Select(frame => lines.SingleOrDefault(line => StateOf(line.First, frame) == "current").Second.Label);
        return string.Join(' ', marked.Select(label => label ?? "-"));
    }

    private static string StateOf(IElement line, int frame)
    {
        if (line.GetAttribute("data-t") is not { } timeline)
        {
            return line.GetAttribute("data-s");
        }

        JsonNode track = JsonNode.Parse(timeline);
        JsonNode[] cue = track[1].AsArray().Chunk(2).Last(change => (int)change[0] <= frame);
        return (string)track[0][(int)cue[1]][0];
    }
}
