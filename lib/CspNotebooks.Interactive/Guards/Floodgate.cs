using System.Text;

namespace CspNotebooks.Interactive;

/// <summary>
/// Holds back a cell that prints without end. Each write is an event that the editor must draw, and under a flood of
/// them it would not get round to the stop button. So the first writes go straight through, later ones are gathered
/// until they are released, and at last they are dropped.
/// </summary>
internal sealed class Floodgate(TextWriter target) : TextWriter
{
    private const int DirectWrites = 300;
    private const int MostLetters = 1_000_000;
    private const string Enough = "This cell has printed over a million characters. The rest is not shown.";

    private readonly StringBuilder held = new();
    private long writes;
    private long letters;

    public TextWriter Target => target;

    public override Encoding Encoding => target.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        // On Unix the kernel needs the console's lock to send any event. Holding it here, while another thread
        // answers a hover or the stop button, would hang both for good.
        TextWriter console = Console.Out;
        int locks = 0;
        while (Monitor.IsEntered(console))
        {
            Monitor.Exit(console);
            locks++;
        }

        try
        {
            Take(value ?? "");
        }
        finally
        {
            for (int i = 0; i < locks; i++)
            {
                Monitor.Enter(console);
            }
        }
    }

    public void Release()
    {
        lock (held)
        {
            if (held.Length > 0)
            {
                string text = held.ToString();
                held.Clear();
                target.Write(text);
            }
        }
    }

    private void Take(string text)
    {
        lock (held)
        {
            if (letters > MostLetters)
            {
                return;
            }

            held.Append(text);
            letters += text.Length;
            if (letters > MostLetters)
            {
                held.AppendLine().AppendLine(Enough);
            }

            writes++;
            if (writes <= DirectWrites)
            {
                Release();
            }
        }
    }
}
