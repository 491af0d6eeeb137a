using System.Text;
using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>
/// A place in a cell. Jupyter counts code points; .NET counts UTF-16 units, as <paramref name="At"/> does.
/// </summary>
internal sealed record Cursor(string Code, int At)
{
    public int CodePoints => Code[..At].EnumerateRunes().Count();

    public int Column => At - Back(letter => letter != '\n').At;

    /// <summary>The start of the name that is being typed.</summary>
    public Cursor WordStart => Back(IsInName);

    public bool IsOnName => At < Code.Length && IsInName(Code[At]) && !char.IsDigit(Code[WordStart.At]);

    public static Cursor AtEnd(string code) => new(code, code.Length);

    public static Cursor Of(Message request)
    {
        if (request.Content["cursor_pos"] is not JsonValue given || !given.TryGetValue(out int codePoints))
        {
            return AtEnd(request.Code);
        }

        IEnumerable<Rune> before = request.Code.EnumerateRunes().Take(codePoints);
        return new Cursor(request.Code, before.Sum(letter => letter.Utf16SequenceLength));
    }

    /// <summary>Goes left over all the letters of a kind.</summary>
    public Cursor Back(Func<char, bool> passes)
    {
        int at = At;
        while (at > 0 && passes(Code[at - 1]))
        {
            at--;
        }

        return new Cursor(Code, at);
    }

    /// <summary>A question about this place, for .NET Interactive.</summary>
    public JsonObject ToCommand() =>
        new()
        {
            ["code"] = Code,
            ["targetKernelName"] = "csharp",
            ["linePosition"] = new JsonObject { ["line"] = Code.AsSpan(0, At).Count('\n'), ["character"] = Column },
        };

    private static bool IsInName(char letter) => char.IsLetterOrDigit(letter) || letter == '_';
}
