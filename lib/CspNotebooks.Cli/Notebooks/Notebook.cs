using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CspNotebooks.Formats;

namespace CspNotebooks.Cli;

/// <summary>An .ipynb file, kept as its JSON so that what this program does not know survives.</summary>
internal sealed class Notebook
{
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, IndentSize = 1, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly JsonNode json;

    private Notebook(string path, JsonNode json, NotebookCell[] cells)
    {
        (Path, this.json, Cells) = (path, json, cells);

        // Polyglot Notebooks drops tags when it saves, so a cell is also known by the checker that it calls.
        string?[] tagged = [.. cells.Select(cell => cell.Tag)];
        foreach (NotebookCell cell in cells)
        {
            IEnumerable<string> called = cell.IsCode ? CheckerCalls.In(cell.Source) : [];
            cell.Exercises = cell.Tag is { } id ? [id] : [.. called.Where(one => !tagged.Contains(one))];
        }
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public IReadOnlyList<NotebookCell> Cells { get; }

    public static Notebook Load(string path)
    {
        try
        {
            JsonNode? json = JsonNode.Parse(TextFile.Clean(TextFile.Read(path)), documentOptions: new() { AllowDuplicateProperties = false });
            return json is JsonObject && json["cells"] is JsonArray cells
                ? new Notebook(path, json, [.. cells.Select((cell, i) => NotebookCell.Read(cell, i + 1) ?? throw new InputException($"Cell {i + 1} needs a cell_type and a source.", file: path))])
                : throw new InputException("This is not a notebook: it has no list of cells.", file: path);
        }
        catch (JsonException error)
        {
            throw new InputException("This is not a notebook: its JSON is broken here.", (int?)error.LineNumber + 1, (int?)error.BytePositionInLine + 1, path);
        }
    }

    /// <summary>Puts the reference answer into each exercise's cell, in memory only.</summary>
    public void UseSolutions(params string[] folders)
    {
        foreach (NotebookCell cell in Cells.Where(cell => cell.Exercise is not null))
        {
            string name = System.IO.Path.GetFileName($"{cell.Exercise}.csx");
            cell.Source = folders.Select(folder => System.IO.Path.Combine(folder, "solutions", name)).FirstOrDefault(File.Exists) is { } answer
                ? TextFile.Clean(TextFile.Read(answer)).TrimEnd()
                : throw new InputException($"Cell {cell.Number} is the exercise {cell.Exercise}, but there is no solutions/{name}.", file: Path);
        }
    }

    public string ToJson() => json.ToJsonString(Layout) + "\n";
}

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

    public string Language => (Metadata?["polyglot_notebook"] as JsonObject)?["kernelName"] is { } name ? Text(name) : "csharp";

    /// <summary>
    /// The exercises that this cell answers. It is more than one only where a student has merged cells.
    /// </summary>
    public IReadOnlyList<string> Exercises { get; set; } = [];

    public string? Exercise => Exercises is [var only] ? only : null;

    public string? Tag =>
        (Metadata?["tags"] as JsonArray)?.Select(Text).FirstOrDefault(tag => tag.StartsWith(ExerciseTag, StringComparison.Ordinal))?[ExerciseTag.Length..];

    public IEnumerable<JsonObject> Outputs => (json["outputs"] as JsonArray ?? []).OfType<JsonObject>();

    private JsonObject? Metadata => json["metadata"] as JsonObject;

    public static NotebookCell? Read(JsonNode? json, int number) =>
        json is JsonObject cell && cell["cell_type"] is JsonValue && cell["source"] is JsonValue or JsonArray ? new NotebookCell(cell, number) : null;

    /// <summary>The format lets any text be a string or a list of lines.</summary>
    public static string Text(JsonNode? text) => text is JsonArray lines ? string.Concat(lines.Select(Text)) : text?.ToString() ?? "";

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
