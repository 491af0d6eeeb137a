using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>One cell. Its number counts all cells, from 1.</summary>
internal sealed class NotebookCell(JsonObject json, int number)
{
    private const string ExerciseTag = "exercise:";

    public int Number => number;

    public bool IsCode => Text(json["cell_type"]) == "code";

    public bool IsMarkdown => Text(json["cell_type"]) == "markdown";

    public string Source
    {
        get => Text(json["source"]);
        set => json["source"] = value;
    }

    public string Language => Polyglot?["kernelName"] is { } name ? Text(name) : "csharp";

    /// <summary>
    /// The exercises that this cell answers. It is more than one only where a student has merged cells.
    /// </summary>
    public IReadOnlyList<string> Exercises { get; set; } = [];

    public string? Exercise => Exercises is [var only] ? only : null;

    /// <summary>The exercise that the cell's tags name.</summary>
    public string? Tag
    {
        get
        {
            var tags = (Metadata?["tags"] as JsonArray ?? []).Select(Text);
            string? found = tags.FirstOrDefault(tag => tag.StartsWith(ExerciseTag, StringComparison.Ordinal));
            return found?[ExerciseTag.Length..];
        }
    }

    public IEnumerable<JsonObject> Outputs => Json.Objects(json["outputs"]);

    private JsonObject? Metadata => json["metadata"] as JsonObject;

    private JsonObject? Polyglot => Metadata?["polyglot_notebook"] as JsonObject;

    /// <summary>The format lets any text be a string or a list of lines.</summary>
    public static string Text(JsonNode? text) =>
        text is JsonArray lines ? string.Concat(lines.Select(Text)) : text?.ToString() ?? "";

    public void SetOutputs(int? count, IEnumerable<JsonObject> outputs)
    {
        json["execution_count"] = count;
        json["outputs"] = new JsonArray([.. outputs]);
        foreach (JsonObject result in Outputs.Where(output => Text(output["output_type"]) == "execute_result"))
        {
            result["execution_count"] = count;
        }
    }
}
