namespace CspNotebooks;

/// <summary>
/// An algorithm that repairs total assignments. It can find a solution, but never prove that there is none: giving up
/// is "unknown".
/// </summary>
public abstract record LocalSolver : Solver
{
    private protected LocalSolver() { }

    /// <summary>How much breaking each constraint counts when moves are compared. By default, 1.</summary>
    public Func<Constraint, double>? Weights { get; init; }

    /// <summary>When optimizing, an objective that is good enough to stop at.</summary>
    public double? Target { get; init; }

    private protected virtual bool IsBuiltIn => true;

    /// <summary>
    /// Looks for a solution or, if the problem has an objective, for ever better ones, and keeps the best. A conflict
    /// then costs more than all costs together. With no time or steps in a budget of its own, it stops when the best
    /// has long stood still.
    /// </summary>
    public sealed override Result Solve(Problem problem, CancellationToken cancellation = default) =>
        Solve(problem, optimizes: problem.Goal != Goal.Satisfy, cancellation);

    private protected sealed override Result FindFirst(Problem problem, CancellationToken cancellation) =>
        Solve(problem, optimizes: false, cancellation);

    private Result Solve(Problem problem, bool optimizes, CancellationToken cancellation)
    {
        var run = Start(problem, cancellation);
        run.RunsUserCode |= !IsBuiltIn;
        run.Incumbent = optimizes ? new(run) : null;
        Solution[] found = run.Attempt(SetUpAndSearch) ?? [];
        return run.Incumbent is { } best ? new(run, Name, best) : new(run, Name, found, found.Length);

        Solution[] SetUpAndSearch()
        {
            run.Incumbent?.Start();
            bool givesUp = Budget is null or { Time: null, Steps: null };
            var walk = new Walk(run, Weights) { Stopping = new(run, problem.Sign * Target, givesUp) };
            return walk.IsViable ? [new(run.Problem, Search(walk))] : [];
        }
    }

    /// <summary>Goes on until the walk is done, or the budget stops it, and gives the last assignment.</summary>
    private protected abstract int[] Search(Walk walk);
}
