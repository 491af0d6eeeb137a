using System.Text.Json;
using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>One output of a cell, in Jupyter's terms. A later one with the same display id takes its place.</summary>
internal sealed record CellOutput(string Type, JsonObject Content, string? DisplayId = null)
{
    /// <summary>The kernel's own assemblies cause these, whatever the student wrote.</summary>
    private static readonly string[] ForeignWarnings = ["warning CS1701", "warning CS1702"];

    public string PlainText => $"{Content["text"] ?? Content["data"]?["text/plain"]}";

    public static CellOutput Stream(string name, string text) =>
        new("stream", new JsonObject { ["name"] = name, ["text"] = text });

    public static CellOutput Error(string message)
    {
        var content = new JsonObject
        {
            ["ename"] = "Error",
            ["evalue"] = message,
            ["traceback"] = new JsonArray(message),
        };
        return new CellOutput("error", content);
    }

    /// <summary>What an event of .NET Interactive shows, if anything.</summary>
    public static CellOutput? Of(KernelEvent happened)
    {
        JsonObject data = Bundle(happened.Body);
        string? id = happened.Body["valueId"]?.ToString();
        return happened.Kind switch
        {
            "StandardOutputValueProduced" => Stream("stdout", $"{data["text/plain"]}"),
            "StandardErrorValueProduced" => Stream("stderr", $"{data["text/plain"]}"),
            "DiagnosticsProduced" => Warnings(happened.Body),

            // The only sign that a cell of an import failed: the importing cell itself is said to succeed.
            "ErrorProduced" => Error($"{happened.Body["message"]}"),
            _ when data.Count == 0 => null,
            "ReturnValueProduced" => Display("execute_result", data, id: null),
            "DisplayedValueProduced" or "DisplayedValueUpdated" => Display("display_data", data, id),
            _ => null,
        };
    }

    public static CellOutput Display(string type, JsonObject data, string? id) =>
        new(type, new JsonObject { ["data"] = data, ["metadata"] = new JsonObject() }, id);

    private static CellOutput? Warnings(JsonObject body)
    {
        IEnumerable<string> warnings = (body["formattedDiagnostics"] as JsonArray ?? [])
            .Select(diagnostic => $"{diagnostic?["value"]}\n")
            .Where(text => text.Contains(": warning ") && !ForeignWarnings.Any(text.Contains));
        string all = string.Concat(warnings);
        return all == "" ? null : Stream("stderr", all);
    }

    private static JsonObject Bundle(JsonObject body)
    {
        var data = new JsonObject();
        foreach (JsonObject value in Json.Objects(body["formattedValues"]))
        {
            string type = $"{value["mimeType"]}";
            string text = $"{value["value"]}";
            if ((bool?)value["suppressDisplay"] != true)
            {
                bool isJson = type == "application/json" || type.EndsWith("+json", StringComparison.Ordinal);
                data[type] = isJson ? Unpack(text) : text;
            }
        }

        return data;
    }

    /// <summary>Jupyter wants JSON as an object, where the kernel sends its text.</summary>
    private static JsonNode? Unpack(string json)
    {
        try
        {
            return JsonNode.Parse(json);
        }
        catch (JsonException)
        {
            return json;
        }
    }
}
