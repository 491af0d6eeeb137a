namespace CspNotebooks;

// The course's plots. Every budget is in nodes or steps, never in time, so no count depends on the machine.
public sealed partial class Study
{
    private static readonly Backtracking Randomized = new() { Inference = Inference.ForwardChecking, VariableOrder = VariableOrder.MinimumRemainingValues, ValueOrder = ValueOrder.Random };

    /// <summary>The course's studies.</summary>
    public static IReadOnlyList<Study> All { get; } =
    [
        new("queens-work", "Counting the solutions of n queens", (1, 1), full =>
            from solver in new CompleteSolver[]
            {
                new Backtracking(), new Backjumping(), new ConflictDirectedBackjumping(), new Backtracking { Inference = Inference.ForwardChecking },
                new Backtracking { Inference = Inference.PartialLookAhead }, new Backtracking { Inference = Inference.FullLookAhead }, new Backtracking { Inference = Inference.ArcConsistency },
            }
            from n in Enumerable.Range(4, full ? 10 : 6)
            select Counting(solver, n, $"{n} queens", () => Problems.Queens(n)))
        {
            XAxis = "n", Measures = ["checks", "nodes"],
        },
        new("local-search", "Local searches", (30, 500), full => OnAGraph(
            full,
            10_000,
            new LocalSearch { Moves = MoveRule.BestImprovement() },
            new LocalSearch { Moves = MoveRule.BestImprovement(), Restarts = RestartRule.Every(200) },
            new LocalSearch { Moves = MoveRule.AnyConflict(byConflict: true) },
            new LocalSearch { Moves = MoveRule.MinConflicts.MixedWith(MoveRule.AnyConflict(bestValue: false), 0.05) },
            new LocalSearch { Moves = MoveRule.Tabu(5) },
            new LocalSearch { Moves = MoveRule.WeightedConflicts })),
        new("annealing", "Annealing schedules", (30, 300), full => OnAGraph(full, 20_000, [..
            new[] { Cooling.Geometric(10, 0.99), Cooling.Geometric(3, full ? 0.99997 : 0.9997), Cooling.Linear(0.5, full ? 200_000 : 20_000), Cooling.Constant(0.2), Cooling.Constant(0.5) }
                .Select(cooling => new LocalSearch { Moves = MoveRule.Annealing(cooling) })])),
        new("populations", "Populations", (10, 100), full => OnAGraph(
            full, 150, new BeamSearch { Size = 1 }, new BeamSearch { Size = 8 }, new StochasticBeamSearch { Size = 8, Temperature = Cooling.Constant(0.25) }, new GeneticAlgorithm())),
        new("restarts", "Restarts against a heavy tail", (100, 1000), full =>
            from solver in new Solver[] { Randomized, new RandomRestarts { Solver = Randomized, Cutoff = attempt => 300 + (10L * attempt) } }
            select Solving(solver, 0, "Latin square of order 14 with 30% given, drawn by seed 2", new Budget { Nodes = full ? 2_000_000 : 30_000 }, _ => Problems.RandomLatinSquare(14, 0.3, seed: 2))),
        new("latin-peak", "Completing random Latin squares", (15, 100), full =>
            from strength in new[] { AllDifferentStrength.Pairs, AllDifferentStrength.Matching }
            from percent in new[] { 10, 20, 30, 35, 40, 45, 50, 60, 70 }
            let order = full ? 24 : 14
            select Solving(new AutoSolver { Engine = new() { AllDifferent = strength } }, percent, $"order {order}", new Budget { Nodes = full ? 100_000 : 5000 }, seed => Problems.RandomLatinSquare(order, percent / 100.0, seed)))
        {
            XAxis = "cells given (%)", Measures = ["failures", "soluble"],
        },
        new("binary-peak", "Random binary problems", (20, 200), full =>
            from level in new[] { Inference.ForwardChecking, Inference.ArcConsistency }
            from percent in Enumerable.Range(2, 12).Select(i => 5 * i)
            let n = full ? 25 : 15
            let values = full ? 10 : 7
            select Solving(Randomized with { Inference = level, ValueOrder = ValueOrder.Input }, percent, $"{n} variables, {values} values, half of all pairs constrained", new Budget { Nodes = 1_000_000 }, seed => Problems.RandomBinary(n, values, 0.5, percent / 100.0, seed)))
        {
            XAxis = "pairs of values forbidden (%)", Measures = ["checks", "soluble"],
        },
        new("elimination-width", "Counting a grid's colourings by elimination", (1, 1), full =>
            from length in new[] { 20, 80 }
            from width in Enumerable.Range(1, full ? 11 : 7)
            select Counting(new VariableElimination { Order = EliminationOrder.Input }, width, "3 colours", () => Problems.GridColouring(length, width, 3)) with { Series = $"{length} rows" })
        {
            XAxis = "width", Measures = ["checks"],
        },
        new("soft-bounds", "Lower bounds on random costs", (5, 30), full =>
            from level in Enum.GetValues<SoftConsistency>()
            from n in Enumerable.Range(3, full ? 8 : 4).Select(i => 2 * i)
            select Solving(new BranchAndBound { Bound = level }, n, "3 values, twice as many tables as variables", Budget.Unlimited, seed => Problems.RandomCosts(n, 3, 2 * n, seed)) with { Series = $"{level}".ToLowerInvariant() })
        {
            XAxis = "variables",
        },
        new("min-conflicts", "Min-conflicts on n queens", (5, 5), full =>
            from greedy in new[] { false, true }
            from n in new[] { 30, 100, 300, 1000, 3000, 10_000, 100_000, 1_000_000 }.Take((greedy ? 6 : 4) + (full ? 2 : 0))
            select Solving(new LocalSearch { From = greedy ? StartRule.Greedy : StartRule.Random }, n, $"{n} queens", new Budget { Steps = 20_000 }, _ => Problems.QueensAllDifferent(n)) with { Series = greedy ? "greedy start" : "random start" })
        {
            XAxis = "n", LogX = true, Measures = ["steps"], OneAtATime = true,
        },
    ];

    private static Case Solving(Solver solver, double x, string problem, Budget budget, Func<long, Problem> build) => new(
        solver.Name,
        x,
        problem + (budget.Nodes is long nodes ? $"; at most {Prose.Plain(nodes)} nodes" : budget.Steps is long steps ? $"; at most {Prose.Plain(steps)} steps" : ""),
        (seed, stop) => (solver with { Seed = seed, Budget = budget }).Solve(build(seed), stop));

    private static Case Counting(CompleteSolver solver, double x, string problem, Func<Problem> build) =>
        new(solver.Name, x, $"{problem}; all solutions", (_, stop) => (solver with { Budget = Budget.Unlimited }).Count(build(), stop));

    private static IEnumerable<Case> OnAGraph(bool full, long steps, params Solver[] solvers)
    {
        int vertices = full ? 120 : 60;
        return solvers.Select(solver => Solving(
            solver, 0, $"3 colours, {vertices} vertices, {2 * vertices} edges, drawn by seed 1", new Budget { Steps = full ? 10 * steps : steps }, _ => Problems.RandomColouring(vertices, 2 * vertices, 3, seed: 1)));
    }
}
