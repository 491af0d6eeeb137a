using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>Measured numbers, such as the evidence of a counterexample.</summary>
internal static class Figures
{
    public static View Table(string[] header, IReadOnlyList<object[]> rows) =>
        new(() => Figure.Table(header, rows, "numbers"), () => Figure.TextTable(header, rows));

    /// <summary>The runs with the seeds from 1, each with a budget of so many steps.</summary>
    public static Sample Runs(Problem problem, LocalSolver solver, int runs, long steps)
    {
        Solver limited = solver with { Budget = new Budget { Steps = steps } };
        return Experiment.Run(problem, runs, [limited], threads: 1).Samples[0];
    }

    public static int Solved(Problem problem, LocalSolver solver, int runs, long steps) =>
        Runs(problem, solver, runs, steps).Trials.Count(trial => trial.Solved);
}
