namespace CspNotebooks;

/// <summary>Gives a randomized search only so many nodes, and then starts it again. One unlucky early choice then costs little.</summary>
public sealed record RandomRestarts : Solver
{
    /// <summary>It needs a random order, or every try is the same. The budget and the seed are those of the whole.</summary>
    public CompleteSolver Solver { get; init; } = new Backtracking { Inference = Inference.ForwardChecking, VariableOrder = VariableOrder.MinimumRemainingValues, ValueOrder = ValueOrder.Random };

    /// <summary>From the number of a try, counted from 1, to its nodes. If those grow without end, the search stays complete.</summary>
    public Func<int, long> Cutoff { get; init; } = attempt => (long)Math.Min(1e18, 100 * Math.Pow(1.2, attempt - 1));

    /// <summary>What charts call the rule for the cutoff.</summary>
    internal string Label { get; init; } = "restarts";

    /// <inheritdoc/>
    public override string Name => $"{Solver.Name}, {Label}";

    /// <summary>The first solution, whatever its cost.</summary>
    public override Result Solve(Problem problem, CancellationToken cancellation = default)
    {
        Run run = Start(problem, cancellation);
        Solution[] found = [];
        run.Attempt(run, run =>
        {
            for (int attempt = 1; !run.EndsWithin(Nodes(attempt), () => found = [.. Solver.Search(run).Take(1).Select(world => new Solution(run.Problem, world))]); attempt++)
            {
                run.Observer?.Invoke(new Restarted());
            }

            return true;
        });
        return new Result(run, Name, found, found.Length);
    }

    private long Nodes(int attempt) => Cutoff(attempt) is > 0 and var nodes ? nodes : throw new ModelException($"Try {attempt} needs at least one node.");
}
