using System.Globalization;
using System.Text.RegularExpressions;

namespace CspNotebooks.Benchmarks;

/// <summary>A model in FlatZinc, and the command of the solver that it was compiled for.</summary>
internal sealed class FlatModel(string text, string[] command)
{
    private readonly string objective = Regex.Match(text, @"m..imize (\w+);").Groups[1].Value;

    public string Text => text;

    /// <summary>With nothing to optimize, the task is to count the solutions.</summary>
    public bool Counts => objective == "";

    /// <summary>
    /// Runs the solver as MiniZinc would, but leaves its output raw: formatting that would hold it up.
    /// </summary>
    public Lap Solve()
    {
        string output = Run();
        string end = output[^Math.Min(output.Length, 20_000)..];
        long? answer = null;
        if (end.Contains("==========") || end.Contains("UNSATISFIABLE"))
        {
            answer = (long)LastFigure(end, Counts ? "solutions" : objective);
        }

        return new Lap(answer, LastFigure(end, "solveTime"), (long)LastFigure(end, "nodes"));
    }

    private static double LastFigure(string output, string name)
    {
        Match last = Regex.Matches(output, $@"\b{name}\s*=\s*(-?[\d.e-]+)")[^1];
        return double.Parse(last.Groups[1].Value, CultureInfo.InvariantCulture);
    }

    private string Run()
    {
        string path = Path.Combine(Path.GetTempPath(), $"{Path.GetRandomFileName()}.fzn");
        File.WriteAllText(path, Counts ? text : WithObjectivePrinted());
        string[] all = Counts ? ["-a"] : [];
        string[] arguments = [.. command[1..], .. all, "-s", "-t", $"{1000 * Lap.SecondsAllowed}", path];
        try
        {
            return Command.Output(command[0], arguments);
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <summary>An objective that is an expression is not printed unless it is marked.</summary>
    private string WithObjectivePrinted()
    {
        string unmarked = $@"^(var .*: {objective})\b(?!.*output_var)";
        return Regex.Replace(text, unmarked, "$1 :: output_var", RegexOptions.Multiline);
    }
}
