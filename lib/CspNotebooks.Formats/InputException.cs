namespace CspNotebooks.Formats;

/// <summary>A mistake in a file or a model's text, with its place.</summary>
public sealed class InputException : ModelException
{
    internal InputException(string cause, int? line = null, int? column = null, string? file = null)
        : base(Locate(cause, line, column, file))
    {
        Cause = cause;
        Line = line;
        Column = column;
        File = file;
    }

    /// <summary>What is wrong, without its place.</summary>
    public string Cause { get; }

    /// <summary>The file's path, or null for a text that came from none.</summary>
    public string? File { get; }

    /// <summary>From 1.</summary>
    public int? Line { get; }

    /// <summary>From 1.</summary>
    public int? Column { get; }

    internal static string Locate(string cause, int? line, int? column, string? file)
    {
        string?[] parts = [file, line is null ? null : $"line {line}", column is null ? null : $"column {column}"];
        string place = string.Join(", ", parts.OfType<string>());
        return place.Length == 0 ? cause : $"{place}: {cause}";
    }
}
