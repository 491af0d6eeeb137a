using System.Text.Json.Nodes;

namespace CspNotebooks.Tests;

public class CommandTests
{
    [Fact]
    public async Task Solve_prints_the_promised_JSON()
    {
        JsonNode json = (await Csp.Run("solve", Repository.Data("australia.csp"), "--algorithm", "fc", "--json")).Json;
        Assert.Equal(["status", "solutions", "statistics"], json.AsObject().Select(member => member.Key));
        Assert.Equal(["nodes", "checks", "failures", "steps", "seconds"], json["statistics"].AsObject().Select(member => member.Key));
        Assert.Equal(("satisfiable", "red"), ((string)json["status"], (string)Assert.Single(json["solutions"].AsArray())["WA"]));
    }

    [Fact]
    public async Task An_optimum_has_its_objective_and_a_count_ignores_costs()
    {
        JsonNode best = (await Csp.Run("solve", Repository.Data("soft.csp"), "--json")).Json, all = (await Csp.Run("solve", Repository.Data("soft.csp"), "--all", "--json")).Json;
        Assert.Equal(("optimal", 2, 1), ((string)best["status"], (int)best["objective"], best["solutions"].AsArray().Count));
        Assert.Equal(("satisfiable", 24, 24, null), ((string)all["status"], (int)all["count"], all["solutions"].AsArray().Count, all["objective"]));
    }

    [Fact]
    public async Task Running_out_of_time_is_an_answer_with_no_count()
    {
        JsonNode json = (await Csp.Run("solve", "queens:30", "--algorithm", "generate-and-test", "--count", "--time-limit", "0.05", "--json")).Json;
        Assert.Equal(("unknown", null), ((string)json["status"], json["count"]));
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
