namespace CspNotebooks.Views;

/// <summary>Time across the page, wide enough for some windows, with a margin for the names of the rows.</summary>
internal sealed class TimeAxis(IReadOnlyList<(long From, long To)> windows, IEnumerable<string> names, double width)
{
    public const int UsualWidth = 460;
    public const int Row = 24;

    private static readonly int[] RoundDigits = [1, 2, 5];

    private readonly long from = Math.Min(0, windows.Min(window => window.From));
    private readonly long to = Math.Max(1, windows.Max(window => window.To));

    public double Left { get; } = names.Append("≤ 00").Max(Figure.Width) + 16;

    public static Markup RowName(string name, int row) =>
        $"""<text class="lane" x="2" y="{(row + 0.5) * Row}">{name}</text>""";

    public Piece Between(long start, long end, double top, double height) => new(X(start), X(end), top, height);

    /// <summary>A stretch of time on a row, less a margin above and below.</summary>
    public Piece OnRow((long From, long To) time, int row, int inset) =>
        Between(time.From, time.To, (row * Row) + inset, Row - (2 * inset));

    /// <summary>The same, or nothing if the stretch is empty.</summary>
    public Piece[] Bar((long From, long To) time, int row, int inset) =>
        time.From < time.To ? [OnRow(time, row, inset)] : [];

    public Markup Frame(string label, double height, Markup content)
    {
        long pitch = Pitch();
        List<Markup> ticks = [];
        for (long time = from / pitch * pitch; time <= to; time += pitch)
        {
            ticks.Add($"""<path class="tick" d="M{X(time)} 0V{height + 3}"/>""");
            ticks.Add($"""<text class="axis" x="{X(time)}" y="{height + 12}">{time}</text>""");
        }

        return Figure.Svg("schedule", label, Left + width + 18, height + 26, $"{ticks}{content}");
    }

    private double X(long time) => Left + (width * Math.Clamp((time - from) / (double)(to - from), 0, 1));

    /// <summary>The least of 1, 2, 5, 10, 20 and so on that leaves room for the numbers.</summary>
    private long Pitch()
    {
        int mostTicks = to < 100 ? 20 : 10;
        var powers = Enumerable.Range(0, 18).Select(power => (long)Math.Pow(10, power));
        var pitches = powers.SelectMany(_ => RoundDigits, (power, digit) => digit * power);
        return pitches.First(pitch => (to - from) / pitch <= mostTicks);
    }
}
