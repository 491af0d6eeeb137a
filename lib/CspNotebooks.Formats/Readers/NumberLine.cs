using System.Globalization;

namespace CspNotebooks.Formats;

/// <summary>A line of whole numbers.</summary>
internal sealed record NumberLine(int Line, int[] Numbers)
{
    /// <summary>Null if the line holds anything else.</summary>
    public static NumberLine? Read(FileLine line)
    {
        int?[] numbers = [.. line.Words().Select(Parse)];
        return numbers.Contains(null) ? null : new NumberLine(line.Number, [.. numbers.OfType<int>()]);
    }

    public static NumberLine Expect(FileLine line, string what) =>
        Read(line)
        ?? throw line.Mistake($"Expected {what}, as whole numbers, but found '{Prose.Shorten(line.Text, 40)}'.");

    public InputException Mistake(string cause) => new(cause, Line);

    private static int? Parse(string word)
    {
        string text = word.Replace('−', '-');
        bool isNumber = int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number);
        return isNumber ? number : null;
    }
}
