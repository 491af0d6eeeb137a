using System.Globalization;
using CspNotebooks.Exercises;
using CspNotebooks.Views;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;

namespace CspNotebooks.Interactive;

/// <summary>Joins the library to a running .NET Interactive kernel. setup.dib calls it.</summary>
public static class NotebookHost
{
    private const int DefaultSeconds = 5;

    private static bool started;

    /// <summary>Whether csp build or csp grade runs the notebook, with no editor and nobody to warn.</summary>
    internal static bool IsUnattended => Environment.GetEnvironmentVariable("CSP_UNATTENDED") == "1";

    /// <summary>Registers the formatters, and guards the cells that follow.</summary>
    public static void Start()
    {
        if (!started)
        {
            started = true;
            Join();
        }

        string seconds = Prose.Real(Budget.Default.Time?.TotalSeconds ?? double.PositiveInfinity);
        string ready = $"Ready. A search stops after {seconds} seconds unless you give it another budget.";
        new View(() => Figure.Note(ready), () => ready).Display();
        if (!IsUnattended)
        {
            WarnOfPolyglot();
        }
    }

    private static void Join()
    {
        Budget.Default = Budget.Seconds(DefaultSeconds);
        Experiment.HostProgress = () =>
            KernelInvocationContext.Current is { } cell ? new ProgressLine(cell).Report : null;
        ModelException.HideStackTrace = true;

        // The prose says 0.07, so the cells must, in every country.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        if (Environment.GetEnvironmentVariable("CSP_VERDICTS") is { Length: > 0 } log)
        {
            Scoreboard.Judged += verdict => Report(verdict, log);
        }

        Formatters.Register();
        NotebookCharts.Register();
        if (Kernel.Current is CSharpKernel kernel)
        {
            GuardedKernel.Guard(kernel);
        }
    }

    private static void WarnOfPolyglot()
    {
        EditorFolder[] usual = [.. EditorFolder.All()];
        EditorFolder?[] editors = [EditorFolder.OfThisKernel(), .. usual];
        EditorFolder? broken = editors.FirstOrDefault(folder => folder?.FailsAtNextStart == true);
        if (broken is not null)
        {
            string prefix = usual.Contains(broken) ? "" : $" --prefix \"{broken.UserData}\"";
            Console.Error.WriteLine(
                $"""
                Warning: Polyglot Notebooks will offer no kernel the next time that VS Code starts.
                To mend it, run this once in a terminal: csp install vscode{prefix}
                In a clone, csp stands for: dotnet run --project lib/CspNotebooks.Cli -c Release --
                """
            );
        }
    }

    /// <summary>csp grade reads this file, which outlasts a kernel that crashes.</summary>
    private static void Report(Verdict verdict, string log)
    {
        var shared = new FileStream(log, FileMode.Append, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        using var file = new StreamWriter(shared);
        file.Write($"{verdict.Id} {Verdict.Key(verdict.Outcome)}\n");
    }
}
