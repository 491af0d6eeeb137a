using System.Text;
using System.Text.Json;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

/// <summary>
/// VS Code's Jupyter extension completes only the languages that one setting lists, and C# is not among them. It
/// ignores that setting in a workspace, so it must go into the user's own file.
/// </summary>
internal static class CompletionSetting
{
    public const string Line = $$"""
        "{{Name}}": { {{Entry}} }
        """;

    private const string Name = "jupyter.completionTriggerCharacters";
    private const string Entry = "\"csharp\": [\".\"]";

    private static readonly JsonReaderOptions WithComments = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    /// <summary>
    /// A remote server, whose folder is called data, takes its settings from the editor in front of it.
    /// </summary>
    public static bool Applies(string userData) => Path.GetFileName(userData) != "data";

    public static bool IsOn(string userData)
    {
        string settings = Read(userData);
        return Add(settings) == settings;
    }

    public static void TurnOn(string userData, TextWriter output)
    {
        if (!Applies(userData) || IsOn(userData))
        {
            return;
        }

        string path = SettingsFile(userData);
        if (Add(Read(userData)) is not { } changed)
        {
            output.WriteLine($"{path} is left alone, because it could not be understood. For completion, add: {Line}");
            return;
        }

        // In place, because people keep this file as a link into a repository.
        string backup = File.Exists(path) ? $" The file as it was is kept as {SafeFile.BackUp(path)}." : "";
        File.WriteAllText(path, changed);
        output.WriteLine($"Turned on the completion of C# in {path}.{backup}");
    }

    /// <summary>Only adds text, so comments and layout stay. Null if the settings are not an object in JSON.</summary>
    public static string? Add(string settings)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(string.IsNullOrWhiteSpace(settings) ? "{\n}\n" : settings);
        try
        {
            var reader = new Utf8JsonReader(bytes, WithComments);
            reader.Read();
            Utf8JsonReader all = reader;
            if (!Find(ref reader, Name))
            {
                return Insert(bytes, all, $"\n    {Line}");
            }

            Utf8JsonReader languages = reader;
            return Find(ref reader, "csharp", "c#") ? settings : Insert(bytes, languages, $" {Entry}");
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string SettingsFile(string userData) => Path.Combine(userData, "User", "settings.json");

    private static string Read(string userData) =>
        File.Exists(SettingsFile(userData)) ? File.ReadAllText(SettingsFile(userData)) : "";

    /// <summary>From the start of an object, moves on to the value of a property, if it has one of these.</summary>
    private static bool Find(ref Utf8JsonReader reader, params string[] names)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException();
        }

        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            bool found = names.Contains(reader.GetString());
            reader.Read();
            if (found)
            {
                return true;
            }

            reader.Skip();
        }

        return false;
    }

    private static string Insert(byte[] bytes, Utf8JsonReader atObject, string property)
    {
        int at = (int)atObject.BytesConsumed;
        atObject.Read();
        string comma = atObject.TokenType == JsonTokenType.EndObject ? "" : ",";
        return Encoding.UTF8.GetString(bytes[..at]) + property + comma + Encoding.UTF8.GetString(bytes[at..]);
    }
}
