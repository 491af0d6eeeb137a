namespace CspNotebooks.Cli;

/// <summary>Why a kernel's process ended, as far as its exit code and its last words tell.</summary>
internal static class Obituary
{
    /// <summary>128 plus the signal with which Linux and macOS end a process when memory runs out.</summary>
    private const int Killed = 137;

    public static string Of(int exitCode, string errors)
    {
        string[] lines = errors.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (lines.Any(line => line.StartsWith("Stack overflow", StringComparison.Ordinal)))
        {
            string? frame = lines.FirstOrDefault(line => line.StartsWith("at ", StringComparison.Ordinal));
            string place = frame is null ? "" : $" in {Prose.Shorten(frame["at ".Length..], 120)}";
            return $"Its stack overflowed{place}: look for a recursion that never ends.";
        }

        if (exitCode == Killed)
        {
            return "It was killed from outside, most likely because the machine ran out of memory.";
        }

        return lines is []
            ? $"It exited with code {exitCode}, as it does when a cell calls Environment.Exit."
            : $"It exited with code {exitCode}: {Prose.Shorten(string.Join(' ', lines), 400)}";
    }
}
