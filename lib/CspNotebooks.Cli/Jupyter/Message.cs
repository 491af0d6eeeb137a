using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>A message from a front end.</summary>
/// <param name="Channel">Where it came in: "shell", "control" or "stdin".</param>
/// <param name="Sender">The frames that route a reply back.</param>
/// <param name="Header">Goes back, as it is, with all that the message causes.</param>
/// <param name="Content">Its arguments.</param>
internal sealed record Message(string Channel, byte[][] Sender, JsonObject Header, JsonObject Content)
{
    public string Type => $"{Header["msg_type"]}";

    public string Code => $"{Content["code"]}";

    public bool Flag(string name, bool otherwise) =>
        Content[name] is JsonValue value && value.TryGetValue(out bool flag) ? flag : otherwise;
}
