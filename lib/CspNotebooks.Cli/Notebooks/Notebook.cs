using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CspNotebooks.Formats;

namespace CspNotebooks.Cli;

/// <summary>
/// An .ipynb file, kept as its JSON so that what this program does not know survives. The reader in
/// Microsoft.DotNet.Interactive.Documents would drop attachments, and make a raw cell into code that is run.
/// </summary>
internal sealed class Notebook
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonNode json;

    private Notebook(string path, JsonNode? json)
    {
        if (json is not JsonObject || json["cells"] is not JsonArray cells)
        {
            throw new InputException("This is not a notebook: it has no list of cells.", file: path);
        }

        this.json = json;
        Path = path;
        Cells = [.. cells.Select((cell, i) => ReadCell(cell, number: i + 1))];
        FindExercises();
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    public IReadOnlyList<NotebookCell> Cells { get; }

    public static Notebook Load(string path)
    {
        try
        {
            return new Notebook(path, Json.Parse(TextFile.Clean(TextFile.Read(path))));
        }
        catch (JsonException error)
        {
            int? line = (int?)error.LineNumber + 1;
            int? column = (int?)error.BytePositionInLine + 1;
            throw new InputException("This is not a notebook: its JSON is broken here.", line, column, path);
        }
    }

    /// <summary>Puts the reference answer into each exercise's cell, in memory only.</summary>
    public void UseSolutions(params string[] folders)
    {
        foreach (NotebookCell cell in Cells.Where(cell => cell.Exercise is not null))
        {
            string name = System.IO.Path.GetFileName($"{cell.Exercise}.csx");
            var places = folders.Select(folder => System.IO.Path.Combine(folder, "solutions", name));
            if (places.FirstOrDefault(File.Exists) is not { } answer)
            {
                string cause = $"Cell {cell.Number} is the exercise {cell.Exercise}, but there is no solutions/{name}.";
                throw new InputException(cause, file: Path);
            }

            cell.Source = TextFile.Clean(TextFile.Read(answer)).TrimEnd();
        }
    }

    public string ToJson() => json.ToJsonString(Layout) + "\n";

    private NotebookCell ReadCell(JsonNode? node, int number)
    {
        if (node is JsonObject cell && cell["cell_type"] is JsonValue && cell["source"] is JsonValue or JsonArray)
        {
            return new NotebookCell(cell, number);
        }

        throw new InputException($"Cell {number} needs a cell_type and a source.", file: Path);
    }

    /// <summary>Polyglot Notebooks drops tags when it saves, so a cell is also known by the checker it calls.</summary>
    private void FindExercises()
    {
        string?[] tagged = [.. Cells.Select(cell => cell.Tag)];
        foreach (NotebookCell cell in Cells)
        {
            if (cell.Tag is { } id)
            {
                cell.Exercises = [id];
            }
            else if (cell.IsCode)
            {
                cell.Exercises = [.. CheckerCalls.In(cell.Source).Where(called => !tagged.Contains(called))];
            }
        }
    }
}
