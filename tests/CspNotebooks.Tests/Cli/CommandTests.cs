using System.Text.Json.Nodes;

namespace CspNotebooks.Tests;

public class CommandTests
{
    [Fact]
    public async Task Solve_prints_the_promised_JSON()
    {
        JsonNode json = await Csp.RunJson("solve", Repository.Data("australia.csp"), "--algorithm", "fc");
        Assert.Equal(["status", "solutions", "statistics"], Keys(json));
        Assert.Equal(["nodes", "checks", "failures", "steps", "seconds"], Keys(json["statistics"]));
        Assert.Equal("satisfiable", (string)json["status"]);
        Assert.Equal("red", (string)Assert.Single(json["solutions"].AsArray())["WA"]);

        static IEnumerable<string> Keys(JsonNode node) => node.AsObject().Select(member => member.Key);
    }

    [Fact]
    public async Task An_optimum_has_its_objective_and_a_count_ignores_costs()
    {
        JsonNode best = await Csp.RunJson("solve", Repository.Data("soft.csp"));
        Assert.Equal("optimal", (string)best["status"]);
        Assert.Equal(2, (int)best["objective"]);
        Assert.Single(best["solutions"].AsArray());

        JsonNode all = await Csp.RunJson("solve", Repository.Data("soft.csp"), "--all");
        Assert.Equal("satisfiable", (string)all["status"]);
        Assert.Equal(24, (int)all["count"]);
        Assert.Equal(24, all["solutions"].AsArray().Count);
        Assert.Null(all["objective"]);
    }

    [Fact]
    public async Task Running_out_of_time_is_an_answer_with_no_count()
    {
        const string command = "solve queens:30 --algorithm generate-and-test --count --time-limit 0.05";
        JsonNode json = await Csp.RunJson(command.Split(' '));
        Assert.Equal("unknown", (string)json["status"]);
        Assert.Null(json["count"]);
    }

    [Theory]
    [InlineData("solve queens:8 --algorithm backtraking", "Did you mean 'backtracking'?")]
    [InlineData("solve queens:8 --algoritm fc", "Did you mean '--algorithm'?")]
    [InlineData("solve queens:eight", "whole number")]
    [InlineData("solve queens:0", "from 1")]
    [InlineData("solve queens:8 --all --count", "not both")]
    [InlineData("solve queens:8 --time-limit -1", "negative")]
    [InlineData("solve queens:8 --seed x", "--seed")]
    [InlineData("solve missing.csp", "missing.csp: There is no such file")]
    [InlineData("solve", "Required argument")]
    [InlineData("slove", "Did you mean 'solve'?")]
    [InlineData("propagate queens:4", "--level")]
    [InlineData("propagate queens:4 --level fc --assign X1=9", "not in the domain of X1")]
    [InlineData("propagate queens:4 --level fc --assign x1=1", "Did you mean 'X1'?")]
    [InlineData("propagate queens:4 --level fc --assign X1", "as in X1=3")]
    [InlineData("build 99", "The course has 00-start-here")]
    public async Task Bad_usage_gets_one_message_and_exit_code_2(string arguments, string cause)
    {
        Csp run = await Csp.Run(arguments.Split(' '));
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, Assert.Single(run.Error.Trim().Split('\n')));
    }

    [Fact]
    public async Task A_mistake_in_a_file_names_the_file_and_the_place()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("bad.csp", "Apple :: 1..3\nAple > 1");
        Assert.StartsWith($"csp: {file}, line 2, column 1: ", (await Csp.Run("solve", file)).Error);
    }

    [Fact]
    public async Task The_kernelspec_starts_our_kernel_and_keeps_the_one_that_it_replaces()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("share/jupyter/kernels/.net-csharp/kernel.json", "{\"mine\": true}");
        Assert.Equal(0, (await Csp.Run("install", "jupyter", "--prefix", scratch.Folder)).ExitCode);
        JsonNode spec = JsonNode.Parse(File.ReadAllText(path));
        Assert.Equal(["kernel", "{connection_file}"], spec["argv"].AsArray().Select(word => (string)word).TakeLast(2));
        Assert.Equal("message", (string)spec["interrupt_mode"]);
        Assert.Equal("{\"mine\": true}", File.ReadAllText($"{path}.1.bak"));
    }
}
