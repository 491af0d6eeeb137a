using System.Text.Json.Nodes;

namespace CspNotebooks.Tests;

/// <summary>One run of the csp command, or of another program.</summary>
internal sealed record Csp(int ExitCode, string Output, string Error)
{
    /// <summary>What to hand to dotnet, to run the command in a process of its own.</summary>
    public static string Assembly => typeof(Cli.Program).Assembly.Location;

    public JsonNode[] Lines =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];

    public JsonNode Json => ExitCode == 0 ? Assert.Single(Lines) : throw new InvalidOperationException(Error);

    /// <summary>Runs the command in this process.</summary>
    public static async Task<Csp> Run(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int code = await Cli.Program.Run(arguments, TextWriter.Synchronized(output), TextWriter.Synchronized(error));
        return new Csp(code, output.ToString(), error.ToString());
    }

    /// <summary>Runs the command with --json. It must succeed and print one line.</summary>
    public static async Task<JsonNode> RunJson(params string[] arguments)
    {
        Csp run = await Run([.. arguments, "--json"]);
        return run.Json;
    }
}
