using System.Text.RegularExpressions;
using CspNotebooks.Formats;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// Puts each question of a folder's answers.tsv to the default solver, once, under a time limit. It fails if any answer
/// is wrong.
/// </summary>
internal static class Instances
{
    private const string Wrong = "WRONG";

    private static readonly string[] Folders = ["jobshop/", "rcpsp/", "latin/", "cnf/", "wcsp/", "colouring/"];

    public static int Run(string folder, Filters filters)
    {
        bool anyWrong = false;
        foreach (string line in File.ReadLines(Path.Combine(folder, "answers.tsv")))
        {
            if (line.Split('\t') is not [var name, var question, var listed, ..])
            {
                continue;
            }

            if (!Folders.Any(name.StartsWith) || !filters.Choose(name))
            {
                continue;
            }

            string path = Path.Combine(folder, name);
            Result result = Ask(question, Problem.Load(path), name);
            string answer = Answer(question, result);
            string verdict = Verdict(result, answer, listed);
            anyWrong |= verdict == Wrong;

            string work = $"{result.Statistics.Seconds, 6:0.00} s {result.Statistics.Nodes, 10:N0} nodes";
            bool hasPeer = Path.GetExtension(name) == ".wcsp" && question == "optimum";
            string peer = hasPeer ? $"; toulbar2: {Toulbar2Seconds(path)} s" : "";
            Console.WriteLine($"{name, -34} {question, -14} {listed, 5} {answer, 5} {verdict} {work}{peer}");
        }

        return anyWrong ? 1 : 0;
    }

    private static Result Ask(string question, Problem problem, string name)
    {
        bool isTenByTenShop = name.StartsWith("jobshop/", StringComparison.Ordinal) && problem.Variables.Count >= 100;
        var solver = new AutoSolver { Budget = Budget.Seconds(isTenByTenShop ? 60 : 20) };
        return question switch
        {
            "solution-count" => solver.Count(problem),
            "zero-cost-solution-count" => solver.CountWithin(problem, 0),
            _ => solver.Solve(problem),
        };
    }

    private static string Answer(string question, Result result) =>
        question switch
        {
            "optimum" or "chromatic-number" => $"{result.Objective}",
            "solution-count" or "zero-cost-solution-count" => $"{result.Count}",
            _ => result.Solution is null ? "no" : "yes",
        };

    private static string Verdict(Result result, string answer, string listed)
    {
        if (result.StoppedBy is not null)
        {
            return "missed";
        }

        if (answer == listed)
        {
            return "proved";
        }

        bool sameWhenRounded = answer.Length > 17 && answer.Length == listed.Length && answer[..15] == listed[..15];
        return sameWhenRounded ? "proved (the listed figure is rounded)" : Wrong;
    }

    /// <summary>The time that toulbar2 reports.</summary>
    private static string Toulbar2Seconds(string path)
    {
        // The listed answers were computed with its tree decomposition, which it refuses beside a global.
        bool hasGlobal = File.ReadAllText(path).Contains("salldiff");
        string[] decomposition = hasGlobal ? [] : ["-B=1", "-O=-3"];
        string output = Command.Output("toulbar2", [path, "-timer=20", .. decomposition]);
        return Regex.Match(output, @"Optimum: \d+ .* ([\d.]+) seconds").Groups[1].Value;
    }
}
