using static CspNotebooks.Dual;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// Some hundredths of a second of work for each of the lectures' algorithms. It also runs on a released library, so it
/// may use only what is public there.
/// </summary>
internal static class LectureCases
{
    private static readonly Dictionary<string, Func<Func<string>>> Cases = new()
    {
        ["generate-and-test"] = () => Count(new GenerateAndTest(), Problems.Queens(7)),
        ["backtracking"] = () => Count(new Backtracking(), Problems.Queens(10)),
        ["forward-checking"] = () => CountWith(Inference.ForwardChecking, Problems.Queens(10)),
        ["partial-look-ahead"] = () => CountWith(Inference.PartialLookAhead, Problems.Queens(9)),
        ["full-look-ahead"] = () => CountWith(Inference.FullLookAhead, Problems.Queens(9)),
        ["ac-3"] = () => CountWith(Inference.ArcConsistency, Problems.Queens(9)),
        ["gac"] = () => CountWith(Inference.GeneralizedArcConsistency, Problems.QueensOnSquares(6)),
        ["path-consistency"] = () => CountWith(Inference.PathConsistency, Problems.Queens(7)),
        ["domain-splitting"] = () => Count(new DomainSplitting(), Problems.Queens(9)),
        ["backjumping"] = () => Count(new Backjumping(), Problems.Queens(10)),
        ["conflict-directed-backjumping"] = () => Count(new ConflictDirectedBackjumping(), Problems.Queens(10)),
        ["dynamic-backtracking"] = () => Count(new DynamicBacktracking(), Problems.Queens(9)),
        ["discrepancy-search"] = () => Count(new LimitedDiscrepancySearch(), Problems.Queens(8)),
        ["elimination"] = () => Count(new VariableElimination(), Problems.GridColouring(6, 12, 3)),
        ["branch-and-bound"] = () => Solve(new BranchAndBound(), Problems.RandomCosts(14, 4, 40, seed: 1)),
        ["best-improvement"] = () => Walk(MoveRule.BestImprovement(), 10_000),
        ["two-stage"] = () => Walk(MoveRule.TwoStage(), 20_000),
        ["min-conflicts"] = () => Walk(MoveRule.MinConflicts, 50_000),
        ["random-walk"] = () => Walk(MoveRule.RandomWalk(), 50_000),
        ["tabu"] = () => Walk(MoveRule.Tabu(5), 5000),
        ["annealing"] = () => Walk(MoveRule.Annealing(Cooling.Constant(0.25)), 100_000),
        ["beam"] = () => Solve(new BeamSearch { Budget = Steps(100) }, Uncolourable()),
        ["stochastic-beam"] = () => Solve(new StochasticBeamSearch { Budget = Steps(100) }, Uncolourable()),
        ["genetic"] = () => Solve(new GeneticAlgorithm { Budget = Steps(100) }, Uncolourable()),
        ["gradient-descent"] = DescendRosenbrocksValley,
    };

    public static IEnumerable<string> Names => Cases.Keys;

    /// <summary>
    /// Builds the case's problem. The function that it returns does the work, and describes the outcome.
    /// </summary>
    public static Func<string> Prepare(string name) => Cases[name]();

    private static Func<string> Count(CompleteSolver solver, Problem problem) => () => Describe(solver.Count(problem));

    private static Func<string> CountWith(Inference inference, Problem problem) =>
        Count(new Backtracking { Inference = inference }, problem);

    private static Func<string> Solve(Solver solver, Problem problem) => () => Describe(solver.Solve(problem));

    private static Func<string> Walk(MoveRule moves, long steps) =>
        Solve(new LocalSearch { Moves = moves, Budget = Steps(steps) }, Uncolourable());

    private static Budget Steps(long steps) => new() { Steps = steps };

    /// <summary>With no solution to find, a local search takes every step of its budget.</summary>
    private static Problem Uncolourable() => Problems.RandomColouring(100, 400, 3, seed: 1);

    private static Func<string> DescendRosenbrocksValley()
    {
        var valley = SmoothFunction.Of((x, y) => Pow(1 - x, 2) + (100 * Pow(y - (x * x), 2)));
        var algorithm = new GradientDescent { Step = 0.001, Budget = Steps(20_000) };
        return () =>
        {
            Descent descent = algorithm.Run(valley, -1.2, 1);
            return $"{descent.Outcome}, {descent.Value}, {descent.Steps:N0} steps";
        };
    }

    private static string Describe(Result result)
    {
        Statistics work = result.Statistics;
        string answer = $"{result.Status} {result.Count}{result.Objective}".TrimEnd();
        string tree = $"{work.Nodes:N0} nodes, {work.Failures:N0} failures";
        return $"{answer}, {tree}, {work.Steps:N0} steps, {work.Checks:N0} checks";
    }
}
