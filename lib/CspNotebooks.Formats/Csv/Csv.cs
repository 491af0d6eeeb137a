using nietras.SeparatedValues;

namespace CspNotebooks.Formats;

/// <summary>Tables for spreadsheets.</summary>
internal static class Csv
{
    /// <summary>A spreadsheet would run text that starts like a formula. A leading apostrophe keeps it text.</summary>
    public static string AsText(string text)
    {
        bool likeFormula = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..];
        return likeFormula ? $"'{text}" : text;
    }

    public static string Write(string[] header, IEnumerable<string[]> rows, bool withHeader = true)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var options = Sep.New(',').Writer() with { Escape = true, WriteHeader = false };
        using (SepWriter writer = options.To(text))
        {
            foreach (string[] cells in withHeader ? rows.Prepend(header) : rows)
            {
                using SepWriter.Row row = writer.NewRow();
                for (int column = 0; column < cells.Length; column++)
                {
                    row[column].Set(cells[column]);
                }
            }
        }

        return text.ToString();
    }

    /// <summary>The rows with their lines, the header included.</summary>
    public static List<(int Line, string[] Cells)> Read(string text, char separator)
    {
        var options = Sep.New(separator).Reader() with
        {
            Unescape = true,
            HasHeader = false,
            DisableColCountCheck = true,
        };
        using SepReader reader = options.FromText(text);
        List<(int, string[])> rows = [];
        foreach (SepReader.Row row in reader)
        {
            rows.Add((row.LineNumberFrom, row[..].ToStringsArray()));
        }

        return rows;
    }
}
