using System.Text.Json.Nodes;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>The real kernel, and what its cells show.</summary>
internal static class TestKernel
{
    public const string Setup = "#!import setup.dib";

    public static KernelProcess Start(string folder, params (string, string)[] environment) =>
        new(Repository.Course.KernelPath(TextWriter.Null), folder, environment);

    /// <summary>Runs a cell that must not fail, and gives the text that it shows.</summary>
    public static async Task<string> Succeed(this KernelProcess kernel, string code)
    {
        CellRun run = await kernel.Run(code);
        Assert.Null(run.Error);
        return run.Outputs.Shown();
    }

    /// <summary>The outputs in one media type. What a cell printed counts as plain text.</summary>
    public static string Shown(this IEnumerable<JsonObject> outputs, string type = "text/plain")
    {
        return string.Join("\n", outputs.Select(Text));

        string Text(JsonObject output)
        {
            JsonNode printed = type == "text/plain" ? output["text"] : null;
            return NotebookCell.Text(output["data"]?[type] ?? printed);
        }
    }
}
