namespace CspNotebooks.Formats;

/// <summary>What a reader cannot learn from the file.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// One of <see cref="ProblemFile.Formats"/>. With none, the extension tells, or else the content.
    /// </summary>
    public string? Format { get; init; }

    /// <summary>How many colours a graph may use. With none, the problem asks for the fewest.</summary>
    public int? Colours { get; init; }

    /// <summary>The path of a crossword's word list, which has one word on each line.</summary>
    public string? Words { get; init; }
}
