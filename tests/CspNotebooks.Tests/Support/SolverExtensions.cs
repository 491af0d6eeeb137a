namespace CspNotebooks.Tests;

internal static class SolverExtensions
{
    /// <summary>The solutions as text, in the order in which they are found.</summary>
    public static IEnumerable<string> Listed(this CompleteSolver solver, Problem problem) =>
        solver.Enumerate(problem).Select(solution => RandomModel.List(solution.World));

    public static bool IsSatisfiedBy(this Problem problem, Solution solution) =>
        problem.Constraints.All(constraint => constraint.Holds(solution.World));

    /// <summary>The counts alone, which two runs can be expected to share.</summary>
    public static Statistics Timeless(this Statistics statistics) => statistics with { Seconds = 0 };
}
