using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CspNotebooks.Cli;

/// <summary>
/// Jupyter's wire format: routing frames, a delimiter, a signature, and then the header, the parent's header, the
/// metadata and the content as JSON.
/// </summary>
internal sealed partial class Wire(Connection connection)
{
    public const string ProtocolVersion = "5.4";

    private const int MostRemembered = 65_536;
    private static readonly byte[] Delimiter = "<IDS|MSG>"u8.ToArray();
    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly string session = Guid.NewGuid().ToString();
    private readonly HashSet<string> seen = [];
    private readonly Queue<string> seenInOrder = [];

    /// <summary>An escaped backslash, a whole pair of surrogates, or one that is alone.</summary>
    [GeneratedRegex(@"\\\\|\\ud[89ab]..\\ud[c-f]..|(?<alone>\\ud[89a-f]..)", RegexOptions.IgnoreCase)]
    private static partial Regex Escape { get; }

    /// <exception cref="InvalidDataException">The message must be dropped.</exception>
    public Message Decode(string channel, List<byte[]> frames)
    {
        int delimiter = frames.FindIndex(frame => frame.AsSpan().SequenceEqual(Delimiter));
        if (delimiter < 0 || frames.Count < delimiter + 6)
        {
            throw new InvalidDataException("it lacks some frames");
        }

        List<byte[]> parts = frames.GetRange(delimiter + 2, 4);
        Verify(frames[delimiter + 1], parts);
        return new Message(channel, [.. frames.Take(delimiter)], Parse(parts[0]), Parse(parts[3]));
    }

    public byte[][] Encode(byte[][] route, string type, Message? parent, JsonObject content)
    {
        var header = new JsonObject
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["session"] = session,
            ["username"] = "csp",
            ["date"] = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'", CultureInfo.InvariantCulture),
            ["msg_type"] = type,
            ["version"] = ProtocolVersion,
        };
        JsonObject[] dictionaries = [header, parent?.Header ?? [], [], content];
        byte[][] parts = [.. dictionaries.Select(json => Encoding.UTF8.GetBytes(json.ToJsonString(Compact)))];
        return [.. route, Delimiter, connection.Sign(parts), .. parts];
    }

    private static JsonObject Parse(byte[] part)
    {
        try
        {
            // Half an emoji is legal in JSON and in a browser's strings, but .NET refuses to read it.
            string text = Escape.Replace(Encoding.UTF8.GetString(part), Mend);
            return Json.Parse(text) as JsonObject
                ?? throw new InvalidDataException("a part of it is not a JSON object");
        }
        catch (JsonException)
        {
            throw new InvalidDataException("its JSON is broken");
        }
    }

    private static string Mend(Match escape) => escape.Groups["alone"].Success ? "\uFFFD" : escape.Value;

    private void Verify(byte[] signature, List<byte[]> parts)
    {
        byte[] expected = connection.Sign(parts);
        if (expected is [])
        {
            return;
        }

        if (!CryptographicOperations.FixedTimeEquals(signature, expected))
        {
            throw new InvalidDataException("its signature is wrong");
        }

        // Each message has an id of its own, so a signature that comes twice is a recording.
        string text = Encoding.ASCII.GetString(signature);
        bool isNew = seen.Add(text);
        if (!isNew)
        {
            throw new InvalidDataException("it has come before");
        }

        seenInOrder.Enqueue(text);
        if (seenInOrder.Count > MostRemembered)
        {
            seen.Remove(seenInOrder.Dequeue());
        }
    }
}
