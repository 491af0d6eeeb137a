namespace CspNotebooks.Formats;

/// <summary>What a reader works on, and where it leaves its warnings.</summary>
internal sealed record Source(string Text, string? Path, ReadOptions Options)
{
    public string Name => Path is null ? "Problem" : System.IO.Path.GetFileName(Path);

    public List<string> Warnings { get; } = [];

    /// <summary>The warning is about this file, unless another is named.</summary>
    public void Warn(string cause, int? line, string? file = null) =>
        Warnings.Add(InputException.Locate(cause, line, column: null, file ?? Path));

    /// <summary>A last line with no end may have lost digits, and nothing else would show it.</summary>
    public void WarnIfCut(int line)
    {
        if (!char.IsWhiteSpace(Text[^1]) && Text.Count('\n') + 1 == line)
        {
            Warn("The last line has no line end, so its last number may be cut short.", line);
        }
    }
}
