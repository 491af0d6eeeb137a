using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>Gathers one cell's outputs, as a notebook's file holds them.</summary>
internal sealed class CellRun
{
    /// <summary>The start of a progress line's display id. Such a line tells a later reader nothing.</summary>
    private const string Progress = "progress-";

    private readonly Dictionary<string, int> displays = [];

    public List<JsonObject> Outputs { get; } = [];

    /// <summary>The first reason why the cell failed, or null.</summary>
    public string? Error { get; private set; }

    public CellRun Fail(string message)
    {
        Keep(CellOutput.Error(message));
        return this;
    }

    /// <summary>Takes one event, and gives its plain text if it showed something.</summary>
    public string? Add(KernelEvent happened)
    {
        if (CellOutput.Of(happened) is not { } output)
        {
            return null;
        }

        if (output.DisplayId?.StartsWith(Progress, StringComparison.Ordinal) != true)
        {
            Keep(output);
        }

        return output.PlainText == "" ? null : output.PlainText;
    }

    private void Keep(CellOutput output)
    {
        var json = (JsonObject)output.Content.DeepClone();
        json.Insert(0, "output_type", output.Type);
        if (output.Type == "error")
        {
            Error ??= $"{json["evalue"]}".Trim();
        }

        if (output.Type == "stream")
        {
            Print(json, output.PlainText);
        }
        else if (output.DisplayId is not { } id)
        {
            Outputs.Add(json);
        }
        else if (displays.TryGetValue(id, out int place))
        {
            Outputs[place] = json;
        }
        else
        {
            displays[id] = Outputs.Count;
            Outputs.Add(json);
        }
    }

    private void Print(JsonObject stream, string text)
    {
        if (Outputs is [.., var last] && $"{last["name"]}" == $"{stream["name"]}" && last["text"] is JsonArray earlier)
        {
            earlier.Add(text);
        }
        else
        {
            stream["text"] = new JsonArray(text);
            Outputs.Add(stream);
        }
    }
}
