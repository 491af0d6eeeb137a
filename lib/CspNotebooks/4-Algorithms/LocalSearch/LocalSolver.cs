namespace CspNotebooks;

/// <summary>An algorithm that repairs total assignments. It can find a solution, but never prove that there is none: giving up is "unknown".</summary>
public abstract record LocalSolver : Solver
{
    private protected LocalSolver()
    {
    }

    /// <summary>How much breaking each constraint counts when moves are compared. By default, 1.</summary>
    public Func<Constraint, double>? Weights { get; init; }

    /// <summary>When optimizing, an objective that is good enough to stop at.</summary>
    public double? Target { get; init; }

    /// <summary>
    /// Looks for a solution or, if the problem has an objective, for ever better ones, and keeps the best. A conflict then costs more than
    /// all costs together. With no time or steps in a budget of its own, it stops when the best has long stood still.
    /// </summary>
    public sealed override Result Solve(Problem problem, CancellationToken cancellation = default)
    {
        Run run = Start(problem, cancellation);
        run.RunsUserCode |= !IsBuiltIn;
        run.Incumbent = problem.Goal == Goal.Satisfy ? null : new Incumbent(run);
        Solution[] found = [];
        run.Attempt(run, run =>
        {
            run.Incumbent?.Start();
            var walk = new Walk(run, Weights) { Target = problem.Sign * Target ?? double.NegativeInfinity, GivesUp = Budget is not ({ Time: not null } or { Steps: not null }) };
            return walk.IsViable && (found = [new Solution(run.Problem, Search(walk))]) is not [];
        });
        return run.Incumbent is { } best ? new Result(run, Name, best) : new Result(run, Name, found, found.Length);
    }

    private protected abstract bool IsBuiltIn { get; }

    /// <summary>Goes on until the walk is done, or the budget stops it, and gives the last assignment.</summary>
    private protected abstract int[] Search(Walk walk);
}
